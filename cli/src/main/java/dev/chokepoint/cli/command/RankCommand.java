package dev.chokepoint.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.format.MapWriter;
import dev.chokepoint.cli.option.Provenance;
import dev.chokepoint.cli.option.Question;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.NetworkOutcome;
import dev.chokepoint.cli.output.RankingTable;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.model.Task;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Values each arc or node alone. */
final class RankCommand extends SolvingCommand {
  private final Value<String> top = own.text("--top", "N", "Keep the first N rows. Default: all.");

  RankCommand() {
    super(Task.RANK);
    syntax
        .description(
            "Attack each arc alone: one row each, the most harmful first, as CSV or JSON lines.",
            "With --nodes-only, each node.")
        .example("rank roads.csv --top 20 --report ranking.html");
  }

  @Override
  boolean writesMaps() {
    return true;
  }

  @Override
  void run(Session session) throws IOException {
    int most = top.isGiven() ? Values.count("--top", top.get()) : Integer.MAX_VALUE;
    Question question = open(session).question();
    NetworkOutcome.checkMap(output, question.network());
    Ranking whole = question.problem().rank(options(session, question));
    warnOfGaps(session, whole);
    List<Ranking.Entry> kept = whole.entries().stream().limit(most).toList();
    Ranking ranking =
        new Ranking(whole.status(), whole.baseline(), whole.ofNodes(), kept, whole.time());
    RankingTable table = new RankingTable(question.network(), ranking);
    Path file = output.file();
    boolean toFile = file != null && !file.toString().equals("-");
    if (file != null && toFile) {
      write(session, file, table, Provenance.fields(syntax, question.input()));
    }
    if (output.json(session)) {
      for (Ranking.Entry entry : kept) {
        session.printRow(table.json(entry));
      }
    } else if (!toFile) {
      session.print(table.csv());
    }
    report.write(session, question, page -> page.ofRanking(question.model().name(), whole, most));
  }

  private static void warnOfGaps(Session session, Ranking ranking) {
    long unknown = ranking.entries().stream().filter(e -> Double.isNaN(e.objective())).count();
    if (unknown > 0) {
      session.warn(
          "the ranking lacks the value of %s (%s), so the order may be wrong"
              .formatted(
                  Text.count(unknown, ranking.ofNodes() ? "node" : "arc"),
                  Text.words(ranking.status().label())));
    } else if (ranking.status() == Status.ESTIMATED) {
      session.warn("the values are sampled, not computed, so small changes may be noise");
    } else if (ranking.entries().isEmpty()) {
      session.warn("nothing can be attacked, since every resource is inf");
    }
  }

  private static void write(Session session, Path file, RankingTable table, Json.Fields provenance)
      throws IOException {
    if (MapWriter.isWanted(file)) {
      Json.Fields members =
          json -> {
            table.common().write(json);
            provenance.write(json);
          };
      new MapWriter(table.network()).write(session, file, table.features(), members);
    } else if (OutputPaths.hasExtension(file, ".csv")) {
      session.write(file, out -> out.write(table.csv().getBytes(UTF_8)));
    } else {
      session.write(
          file,
          out -> {
            for (Ranking.Entry entry : table.ranking().entries()) {
              Json.writeLine(out, table.json(entry));
            }
          });
    }
  }
}
