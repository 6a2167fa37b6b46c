package dev.chokepoint.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.Problem;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.SweepAxes;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.output.SweepTables;
import dev.chokepoint.cli.report.Report;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.model.Task;
import dev.chokepoint.result.Options;
import dev.chokepoint.study.Axis;
import dev.chokepoint.study.ChoiceCounts;
import dev.chokepoint.study.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Solves a problem at many settings. */
final class SweepCommand extends SolvingCommand {
  private final Value<Boolean> frontier =
      own.flag(
          "--frontier", "One row for each budget at which the optimum improves, up to --budget.");

  private final Value<Path> countsFile =
      own.file("--arc-counts", "Also write a CSV table of how many rows choose each arc.");

  SweepCommand() {
    super(Task.SWEEP);
    syntax
        .description(
            "Solve at every combination of some settings: one row each, as CSV or JSON lines.",
            "A LIST is numbers such as 5,10, or a range FIRST:LAST:STEP with both ends included.")
        .example("sweep roads.csv --budget 0:2000:100 --gamma 20,30,40");
  }

  @Override
  List<String> outputs() {
    return List.of("--output", "--report", "--arc-counts");
  }

  @Override
  void run(Session session) throws IOException {
    ProblemOptions.Opened opened = open(session);
    List<Axis> axes = opened.axes(frontier.get());
    Question question = opened.question();
    SweepTables tables =
        new SweepTables(
            question.model(),
            question.network(),
            elapsed(),
            Provenance.fields(syntax, question.input()));
    ChoiceCounts counts = new ChoiceCounts();
    List<Sweep.Row> kept = new ArrayList<>();
    try {
      sweep(
          axes,
          question,
          options(session, question),
          row -> {
            print(session, tables, row, counts.plans() == 0);
            counts.add(row.result().plan());
            if (writesFile() || report.file() != null) {
              kept.add(row);
            }
          });
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    writeRows(session, tables, kept);
    if (countsFile.isGiven()) {
      session.write(countsFile.get(), out -> out.write(tables.counts(counts).getBytes(UTF_8)));
    }
    report.write(
        session,
        question,
        page ->
            page.ofSweep(
                kept.stream().map(r -> new Report.Row(r.setting().values(), r.result())).toList()));
  }

  private void sweep(
      List<Axis> axes, Question question, Options options, Consumer<Sweep.Row> rows) {
    Sweep sweep = Sweep.over(axes.toArray(new Axis[0]));
    Function<Sweep.Setting, Problem> problems =
        point ->
            question.model().create(question.network(), question.arguments().with(point.values()));
    if (frontier.get()) {
      sweep.frontier(SweepAxes.frontierBudget(axes), problems, options, rows);
    } else {
      sweep.run(problems, options, rows);
    }
  }

  private boolean writesFile() {
    return output.file() != null && !output.file().toString().equals("-");
  }

  /** Rows are printed as they come, so that a long sweep shows its progress. */
  private void print(Session session, SweepTables tables, Sweep.Row row, boolean first) {
    try {
      if (output.json(session)) {
        session.printRow(tables.json(row));
      } else if (!writesFile()) {
        session.print(tables.csv(row, first));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void writeRows(Session session, SweepTables tables, List<Sweep.Row> rows)
      throws IOException {
    Path target = output.file();
    if (target == null || !writesFile()) {
      return;
    }
    boolean csv = OutputPaths.hasExtension(target, ".csv");
    session.write(
        target,
        out -> {
          for (int index = 0; index < rows.size(); index++) {
            if (csv) {
              out.write(tables.csv(rows.get(index), index == 0).getBytes(UTF_8));
            } else {
              Json.writeLine(out, tables.json(rows.get(index)));
            }
          }
        });
  }
}
