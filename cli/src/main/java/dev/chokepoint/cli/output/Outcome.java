package dev.chokepoint.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import java.io.IOException;
import java.nio.file.Path;

/** What a solve or an evaluation found, in each of the forms that can be asked for. */
interface Outcome {
  /** A short summary and a table, for people. */
  String summary();

  /** The plan, or the variables' values, as a CSV table. */
  String csv();

  /** Writes the result's fields into an open object. */
  void writeFields(JsonGenerator json) throws IOException;

  /** Writes the result's fields as a file. */
  default void writeJson(Session session, Path file, Json.Fields fields) throws IOException {
    session.write(file, out -> Json.writeLine(out, fields));
  }

  /** Writes the file that the options name, and prints the form that they ask for. */
  default void deliver(Session session, OutputOptions output, Json.Fields more) throws IOException {
    Notes notes = new Notes(session.takeNotes());
    Json.Fields fields =
        json -> {
          writeFields(json);
          notes.write(json);
          more.write(json);
        };
    Path file = output.file();
    boolean toStandardOutput = file != null && file.toString().equals("-");
    try {
      if (file != null && OutputPaths.hasExtension(file, ".csv")) {
        session.write(file, out -> out.write(csv().getBytes(UTF_8)));
      } else if (file != null && !toStandardOutput) {
        writeJson(session, file, fields);
      }
    } finally { // a long solve is not lost to a full disk
      if (toStandardOutput || output.json(session)) {
        session.printJson(fields);
      } else {
        session.print(summary() + notes);
      }
    }
  }
}
