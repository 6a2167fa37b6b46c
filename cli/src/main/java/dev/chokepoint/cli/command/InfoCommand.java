package dev.chokepoint.cli.command;

import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.TerminalOptions;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.output.Facts;
import dev.chokepoint.cli.output.NetworkSummary;
import dev.chokepoint.cli.output.Notes;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.Locale;

/** Tells what was read from a file. */
final class InfoCommand extends Subcommand {
  private final Value<String> file =
      syntax.parameter(
          String.class,
          "FILE",
          "A network or a linear program, compressed with gzip or not; - is standard input.");

  private final Value<Boolean> json =
      own.flag("--json", "Print JSON and nothing else on standard output.");

  private final TerminalOptions terminals = new TerminalOptions(syntax);
  private final NetworkOptions networkOptions = new NetworkOptions(syntax);
  private String format = "";

  InfoCommand() {
    syntax
        .description(
            "Tell what a file holds: size, columns, ranges, and if the sink can be reached.")
        .example("info roads.csv --source depot --sink port");
  }

  @Override
  void run(Session session) throws IOException {
    Input input = session.input(file.get());
    boolean isWorkbook = input.isZip();
    try (InputFile opened = networkOptions.open(session, input)) {
      format = isWorkbook ? "xlsx" : Values.label(opened.format());
      if (Inputs.isProgram(opened)) {
        show(session, opened, Inputs.program(session, opened));
      } else {
        show(session, opened, terminals.declare(networkOptions.load(session, opened)));
      }
    }
  }

  private void show(Session session, InputFile input, Network network) throws IOException {
    NetworkSummary summary = new NetworkSummary(network);
    show(session, input, summary::write, summary.addTo(facts(input)) + summary.tables());
  }

  private void show(Session session, InputFile input, LinearProgram program) throws IOException {
    Facts facts =
        facts(input)
            .add("variables", Integer.toString(program.variableCount()))
            .add("constraints", Integer.toString(program.constraintCount()))
            .add("terms", Long.toString(program.termCount()));
    Json.Fields fields =
        out -> {
          out.writeNumberField("variables", program.variableCount());
          out.writeNumberField("constraints", program.constraintCount());
          out.writeNumberField("terms", program.termCount());
        };
    show(session, input, fields, facts.toString());
  }

  private void show(Session session, InputFile input, Json.Fields fields, String text)
      throws IOException {
    Notes notes = new Notes(session.takeNotes());
    if (!json.get() && !session.inBatch()) {
      session.print(text + notes);
      return;
    }
    session.printJson(
        out -> {
          out.writeStringField("file", input.name());
          out.writeStringField("format", format);
          out.writeStringField("encoding", encoding(input));
          fields.write(out);
          notes.write(out);
        });
  }

  private Facts facts(InputFile input) {
    return new Facts().add("file", input.name()).add("format", format + ", " + encoding(input));
  }

  private static String encoding(InputFile input) {
    return input.encoding().toLowerCase(Locale.ROOT);
  }
}
