package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.PlanFiles;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.Setting;
import dev.chokepoint.cli.option.SettingOptions;
import dev.chokepoint.cli.option.SolverOptions;
import dev.chokepoint.cli.output.NetworkOutcome;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Computes the value of a given plan. */
@Command(
    name = "evaluate",
    description = "Compute the value of a given plan.",
    footer = {"Example:", "  chokepoint evaluate roads.csv --plan result.json --gamma 40"})
final class EvaluateCommand implements Subcommand {
  /** The engine sums resources in decimals; this forgives only their rounding to a double. */
  private static final double BUDGET_TOLERANCE = 1e-12;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A network; - is standard input.")
  private String file = "";

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description =
          "A result's JSON, or a CSV table with the column arc, id, from and to, or node.")
  private String planFile = "";

  @Mixin private SettingOptions settingOptions;
  @Mixin private ProblemOptions problemOptions;
  @Mixin private SolverOptions solverOptions;
  @Mixin private OutputOptions output;
  @Mixin private ReportOption report;

  @Override
  public void run(Session session) throws IOException {
    long start = System.nanoTime();
    solverOptions.check(session);
    Setting setting = settingOptions.setting();
    Input input = session.input(file);
    Network network = problemOptions.network(session, input);
    List<String> leftOut = new ArrayList<>();
    Plan plan =
        PlanFiles.read(
            session,
            planFile,
            network,
            input,
            stored -> leftOut.addAll(Provenance.leftOut(command, stored)));
    session.checkOutput(output.file());
    session.checkOutput(report.file());
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    Result result =
        problemOptions.problem(network, setting).evaluate(plan, solverOptions.options(session));
    boolean affordable = checkBudgets(session, setting, result);
    new NetworkOutcome(problemOptions.model(), network, result, true, leftOut, read)
        .deliver(
            session,
            output,
            json -> {
              if (!setting.budgets().isEmpty()) {
                json.writeBooleanField("within_budget", affordable);
              }
              Provenance.fields(command, input).write(json);
            });
    report.write(session, problemOptions, network, page -> page.ofSolve(result));
  }

  /** Warns of each budget that the plan passes, and returns whether it passes none. */
  private static boolean checkBudgets(Session session, Setting setting, Result result) {
    boolean affordable = true;
    for (Map.Entry<String, Double> budget : setting.budgets().entrySet()) {
      boolean named = !budget.getKey().equals(Setting.UNNAMED);
      String figure = "resource_used" + (named ? ":" + budget.getKey() : "");
      double used = result.figures().getOrDefault(figure, 0.0);
      if (used > budget.getValue() * (1 + BUDGET_TOLERANCE)) {
        affordable = false;
        session.warn(
            "the plan takes %s%s, which is over the budget of %s"
                .formatted(
                    Text.number(used),
                    named ? " of " + budget.getKey() : "",
                    Text.number(budget.getValue())));
      }
    }
    return affordable;
  }
}
