package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.SolverOptions;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.Task;
import dev.chokepoint.result.Options;
import java.time.Duration;

/** A command that works on a problem under a time limit, and writes a result and a report. */
abstract class SolvingCommand extends ModelCommand {
  final SolverOptions solverOptions = new SolverOptions(syntax);
  final OutputOptions output = new OutputOptions(syntax);
  final ReportOption report = new ReportOption(syntax);

  private long start;

  SolvingCommand(Task task) {
    super(task);
  }

  /** Starts the clock, and refuses what can be refused before the input is read. */
  final ProblemOptions.Opened open(Session session) {
    start = System.nanoTime();
    solverOptions.check(session);
    return problemOptions.open(session, file.get());
  }

  /** The time since {@link #open}. */
  final Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** The engine's options for a question. */
  final Options options(Session session, Question question) {
    return question.model().configure(solverOptions.options(session), question.arguments());
  }
}
