package dev.chokepoint.cli.command;

import dev.chokepoint.certificate.Certificate;
import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.StoredReading;
import dev.chokepoint.cli.option.Value;
import dev.chokepoint.cli.output.VerdictSummary;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Checks a certificate against a network. */
final class VerifyCommand extends Subcommand {
  private final Value<String> file =
      syntax.parameter(
          String.class, "FILE", "The network, compressed with gzip or not; - is standard input.");

  private final Value<String> certificateFile =
      own.required(String.class, "--certificate", "FILE", "The proof to check.");

  private final Value<Boolean> json =
      own.flag("--json", "Print JSON and nothing else on standard output.");

  VerifyCommand() {
    new NetworkOptions(syntax); // their values are read with the stored ones
    syntax
        .description("Check the proof that solve --certificate wrote, with no code of the solver.")
        .note(
            "The certificate holds the problem's settings, and how the network was read. The exit code is 3 if a step fails.")
        .example("verify roads.csv --certificate roads.proof");
  }

  @Override
  void run(Session session) throws IOException {
    Input input = session.input(file.get());
    Input proof = session.input(certificateFile.get());
    try (InputStream in = proof.open()) {
      Certificate certificate = Certificate.open(in, proof.name());
      List<String> reading = StoredReading.merged(certificate.readingOptions(), syntax);
      Network network = read(session, input, StoredReading.parse(reading, proof.name()));
      VerdictSummary summary = new VerdictSummary(network, reading, certificate.verify(network));
      if (json.get() || session.inBatch()) {
        session.printJson(summary);
      } else {
        session.print(summary.toString());
      }
    }
  }

  private static Network read(Session session, Input input, NetworkOptions options) {
    try (InputFile opened = options.open(session, input)) {
      if (Inputs.isProgram(opened)) {
        throw new InputException(
            input.name() + ": this is a linear program, and verify needs a network");
      }
      return options.load(session, opened);
    }
  }
}
