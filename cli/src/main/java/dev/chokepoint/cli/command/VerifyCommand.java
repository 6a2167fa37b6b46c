package dev.chokepoint.cli.command;

import dev.chokepoint.certificate.Certificate;
import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.StoredReading;
import dev.chokepoint.cli.output.VerdictSummary;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a certificate against a network. */
@Command(
    name = "verify",
    description = "Check the proof that solve --certificate wrote, with no code of the solver.",
    footer = {
      "The certificate holds the problem's settings, and how the network was read. The exit code is 3 if a step fails.",
      "",
      "Example:",
      "  chokepoint verify roads.csv --certificate roads.proof"
    })
final class VerifyCommand implements Subcommand {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "The network, compressed with gzip or not; - is standard input.")
  private String file = "";

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      required = true,
      description = "The proof to check.")
  private String certificateFile = "";

  @Option(names = "--json", description = "Print JSON and nothing else on standard output.")
  private boolean json;

  @Mixin
  @SuppressWarnings("UnusedVariable") // declares the options, which are read with the stored ones
  private NetworkOptions networkOptions;

  @Override
  public void run(Session session) throws IOException {
    Input input = session.input(file);
    Input proof = session.input(certificateFile);
    try (InputStream in = proof.open()) {
      Certificate certificate = Certificate.open(in, proof.name());
      List<String> reading = StoredReading.merged(certificate.readingOptions(), command);
      Network network = read(session, input, StoredReading.parse(reading, proof.name()));
      VerdictSummary summary = new VerdictSummary(network, reading, certificate.verify(network));
      if (json || session.inBatch()) {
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
