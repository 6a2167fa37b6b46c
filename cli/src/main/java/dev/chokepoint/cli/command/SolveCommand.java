package dev.chokepoint.cli.command;

import dev.chokepoint.cli.format.MapWriter;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.StoredReading;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.LinearOutcome;
import dev.chokepoint.cli.output.NetworkOutcome;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Task;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Finds the best plan for a network, or the optimum of a linear program. */
final class SolveCommand extends SolvingCommand {
  private static final List<String> LINEAR_OPTIONS =
      List.of("--method", "--time-limit", "--gap", "--threads", "--seed", "--json", "--output");

  private final Value<Path> certificate =
      own.file("--certificate", "Write a proof of the result, which verify checks. For max-flow.");

  SolveCommand() {
    super(Task.SOLVE);
    syntax
        .description("Find the best plan and prove it, or solve a linear program in MPS or LP.")
        .example("solve roads.csv --budget 2000 --gamma 20 --pi 2 --json");
  }

  @Override
  List<String> outputs() {
    return List.of("--output", "--report", "--certificate");
  }

  @Override
  boolean writesMaps() {
    return true;
  }

  @Override
  void run(Session session) throws IOException {
    ProblemOptions.Opened opened = open(session);
    Object loaded = opened.read();
    if (loaded instanceof LinearProgram program) {
      solve(session, opened.input(), program, elapsed());
    } else {
      solve(session, (Question) loaded, elapsed());
    }
  }

  private void solve(Session session, Question question, Duration read) throws IOException {
    NetworkOutcome.checkMap(output, question.network());
    Options options = options(session, question.withBudgetRequired());
    Result result =
        certificate.isGiven()
            ? certify(session, question, options, certificate.get())
            : question.problem().solve(options);
    new NetworkOutcome(question.model(), question.network(), result, false, List.of(), read)
        .deliver(session, output, Provenance.fields(syntax, question.input()));
    report.write(session, question, page -> page.ofSolve(result));
  }

  private Result certify(Session session, Question question, Options options, Path file)
      throws IOException {
    if (!(question.model() instanceof ModelType.Certifiable model)) {
      throw new InputException(
          "--certificate cannot serve the " + question.model().name() + " model; leave it out");
    }
    if (file.toString().equals("-")) {
      throw Values.bad("--certificate", "-", "standard output takes the result; name a file");
    }
    List<String> reading = StoredReading.of(syntax);
    List<Result> solved = new ArrayList<>();
    session.write(
        file,
        out ->
            solved.add(
                model.certify(question.network(), question.arguments(), options, out, reading)));
    return solved.get(0);
  }

  private void solve(Session session, Input input, LinearProgram program, Duration read)
      throws IOException {
    problemOptions.refuseForProgram(input, LINEAR_OPTIONS);
    if (MapWriter.isWanted(output.file())) {
      throw new InputException(
          output.file() + ": a linear program has no map; write .json or .csv");
    }
    Options options = solverOptions.options(session);
    Method method = options.method();
    if (method != Method.AUTO && method != Method.MIP) {
      throw Values.bad("--method", method.label(), "a linear program takes auto or mip");
    }
    LinearSolution solution = program.solve(options);
    new LinearOutcome(input.name(), program, method, solution, read)
        .deliver(session, output, Provenance.fields(syntax, input));
  }
}
