package dev.chokepoint.cli;

import dev.chokepoint.cli.command.Runner;
import dev.chokepoint.cli.session.ConsoleSession;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.session.Shutdown;
import dev.chokepoint.model.Models;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs each model's examples and the usual commands on small networks. The launcher notes which
 * classes this loads, and saves them in a class-data archive that shortens every later start.
 */
final class Rehearsal {
  private static final String FILE = "network.csv";
  private static final List<String> COMMANDS =
      List.of(
          // Large enough for threads, and for the flows that large networks keep.
          "generate grid --size 70x70 -o network.csv",
          "solve network.csv --budget 2000 --gamma 20 --pi 2 --threads 2 --json",
          "solve network.csv --budget 2000 --gamma 20 --pi 2 --certificate plan.proof",
          "verify network.csv --certificate plan.proof",
          "generate grid --size 5x5 --mixed-resources -o network.csv",
          "solve network.csv --budget 250 --source s --sink t --time-limit 10",
          "solve network.csv --budget 250 --gamma 2 --pi 1 --json",
          "solve network.csv --budget 250 --method mip",
          "evaluate network.csv --plan - --json",
          "batch -");

  private Rehearsal() {}

  /** Takes the name of a scratch file. */
  public static void main(String[] arguments) {
    run(arguments[0]);
    WarmUp.solve();
    new WarmUp().run();
    Main.main(new String[] {"--version"});
  }

  /** Returns the commands' highest exit code. */
  static int run(String scratchFile) {
    int worst = 0;
    List<String> commands = new ArrayList<>();
    Models.ALL.forEach(model -> commands.addAll(model.examples()));
    commands.addAll(COMMANDS);
    for (String command : commands) {
      List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
      arguments.replaceAll(word -> scratchName(word, scratchFile));
      byte[] input = "{\"plan\": [], \"args\": [\"--version\"]}".getBytes(StandardCharsets.UTF_8);
      OutputStream nowhere = OutputStream.nullOutputStream();
      Session session =
          new ConsoleSession(
              new ByteArrayInputStream(input), nowhere, nowhere, true, new Shutdown());
      worst = Math.max(worst, new Runner().run(arguments, session));
    }
    commands.stream()
        .flatMap(command -> Arrays.stream(command.split(" ", -1)))
        .filter(Rehearsal::isSideFile)
        .forEach(word -> new File(scratchName(word, scratchFile)).delete());
    return worst;
  }

  /** Every file of an example goes beside the scratch file, never into the user's folder. */
  private static String scratchName(String word, String scratchFile) {
    return word.equals(FILE) ? scratchFile : isSideFile(word) ? scratchFile + "." + word : word;
  }

  private static boolean isSideFile(String word) {
    return (word.endsWith(".csv") || word.endsWith(".proof")) && !word.equals(FILE);
  }
}
