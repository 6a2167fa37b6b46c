package dev.chokepoint.cli.command;

import dev.chokepoint.Problem;
import dev.chokepoint.cli.option.PlanFiles;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.output.NetworkOutcome;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.model.Defendable;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Task;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Computes the value of a given plan. */
final class EvaluateCommand extends SolvingCommand {
  /** The engine sums resources in decimals; this forgives only their rounding to a double. */
  private static final double BUDGET_TOLERANCE = 1e-12;

  private final Value<String> planFile =
      own.required(
          String.class,
          "--plan",
          "FILE",
          "A result's JSON, or a CSV table with the column arc, id, from and to, or node.");

  EvaluateCommand() {
    super(Task.EVALUATE);
    syntax
        .description("Compute the value of a given plan, or with --defend of a given defence.")
        .example("evaluate roads.csv --plan result.json --gamma 40");
  }

  @Override
  boolean writesMaps() {
    return true;
  }

  @Override
  void run(Session session) throws IOException {
    Question question = open(session).question();
    NetworkOutcome.checkMap(output, question.network());
    List<String> leftOut = new ArrayList<>();
    boolean defended = question.arguments().has(Defendable.DEFEND);
    Plan plan =
        PlanFiles.read(
            session,
            planFile.get(),
            question.network(),
            question.input(),
            stored -> leftOut.addAll(Provenance.leftOut(syntax, question.model(), stored)),
            defended ? Field.PROTECTED.name() : "plan");
    Duration read = elapsed();
    Problem problem = (defended ? question.withBudgetRequired() : question).problem();
    Result result = problem.evaluate(plan, options(session, question));
    Map<String, Double> budgets = question.arguments().byResource(Parameter.BUDGET);
    boolean affordable =
        defended
            ? checkDefence(session, question.arguments().number(Defendable.DEFEND), result)
            : checkBudgets(session, budgets, result);
    new NetworkOutcome(question.model(), question.network(), result, true, leftOut, read)
        .deliver(
            session,
            output,
            json -> {
              if (!budgets.isEmpty()) {
                json.writeBooleanField("within_budget", affordable);
              }
              Provenance.fields(syntax, question.input()).write(json);
            });
    report.write(session, question, page -> page.ofSolve(result));
  }

  /** Warns if a defence takes more than its amount, and returns whether it does not. */
  private static boolean checkDefence(Session session, double amount, Result result) {
    double used = result.get(Field.DEFENCE_USED).orElseThrow();
    boolean affordable = used <= amount * (1 + BUDGET_TOLERANCE);
    if (!affordable) {
      session.warn(
          "the defence takes %s, which is over --defend %s"
              .formatted(Text.number(used), Text.number(amount)));
    }
    return affordable;
  }

  /** Warns of each budget that the plan passes, and returns whether it passes none. */
  private static boolean checkBudgets(Session session, Map<String, Double> budgets, Result result) {
    boolean affordable = true;
    for (Map.Entry<String, Double> budget : budgets.entrySet()) {
      boolean named = !budget.getKey().isEmpty();
      double used = result.get(Field.resourceUsed(budget.getKey())).orElse(0.0);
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
