package dev.chokepoint.cli.command;

import dev.chokepoint.Problem;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.Setting;
import dev.chokepoint.cli.option.SettingOptions;
import dev.chokepoint.cli.option.SolverOptions;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.LinearOutcome;
import dev.chokepoint.cli.output.NetworkOutcome;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the best plan for a network, or the optimum of a linear program. */
@Command(
    name = "solve",
    description = "Find the best plan and prove it, or solve a linear program in MPS form.",
    footer = {"Example:", "  chokepoint solve roads.csv --budget 2000 --gamma 20 --pi 2 --json"})
final class SolveCommand implements Subcommand {
  private static final List<String> LINEAR_OPTIONS =
      List.of("--method", "--time-limit", "--gap", "--threads", "--seed", "--json", "--output");

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "A network or an MPS file, packed with gzip or not; - is standard input.")
  private String file = "";

  @Mixin private SettingOptions settingOptions;
  @Mixin private ProblemOptions problemOptions;
  @Mixin private SolverOptions solverOptions;
  @Mixin private OutputOptions output;
  @Mixin private ReportOption report;

  @Override
  public void run(Session session) throws IOException {
    long start = System.nanoTime();
    solverOptions.check(session);
    Input input = session.input(file);
    session.checkOutput(output.file());
    session.checkOutput(report.file());
    Object loaded = problemOptions.networkOrProgram(session, input);
    Duration read = Duration.ofNanos(System.nanoTime() - start);
    if (loaded instanceof LinearProgram program) {
      solve(session, input, program, read);
    } else {
      solve(session, input, (Network) loaded, read);
    }
  }

  private void solve(Session session, Input input, Network network, Duration read)
      throws IOException {
    Setting setting = settingOptions.setting();
    Problem problem = problemOptions.problem(network, setting.withBudgetRequired());
    Result result = problem.solve(solverOptions.options(session));
    new NetworkOutcome(problemOptions.model(), network, result, false, List.of(), read)
        .deliver(session, output, Provenance.fields(command, input));
    report.write(session, problemOptions, network, page -> page.ofSolve(result));
  }

  private void solve(Session session, Input input, LinearProgram program, Duration read)
      throws IOException {
    problemOptions.refuseForProgram(input, LINEAR_OPTIONS);
    Options options = solverOptions.options(session);
    Method method = options.method();
    if (method != Method.AUTO && method != Method.MIP) {
      throw Values.bad("--method", method.label(), "a linear program takes auto or mip");
    }
    LinearSolution solution = program.solve(options);
    new LinearOutcome(input.name(), program, method, solution, read)
        .deliver(session, output, Provenance.fields(command, input));
  }
}
