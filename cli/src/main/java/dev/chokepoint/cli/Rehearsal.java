package dev.chokepoint.cli;

import dev.chokepoint.cli.command.Runner;
import dev.chokepoint.cli.session.ConsoleSession;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.session.Shutdown;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands on tiny networks. The launcher notes which classes this loads, and saves
 * them in a class-data archive that shortens every later start.
 */
final class Rehearsal {
  private static final String FILE = "FILE";
  private static final List<String> COMMANDS =
      List.of(
          "generate shortest-path --size 2x2 -o FILE",
          "solve FILE --model shortest-path --budget 4",
          "generate survival --size 2x2 -o FILE",
          "solve FILE --model survival --penalty 50 --budget 1",
          "generate detection --size 2x2 -o FILE",
          "solve FILE --model detection --penalty 5 --budget 1",
          "generate multicommodity --nodes 12 --commodities 2 -o FILE",
          "solve FILE --model multicommodity --budget 2",
          "generate grid --size 5x5 --mixed-resources -o FILE",
          "solve FILE --budget 250 --source s --sink t --time-limit 10",
          "solve FILE --budget 250 --gamma 2 --pi 1 --json",
          "evaluate FILE --plan - --json",
          "batch -");

  private Rehearsal() {}

  /** Takes the name of a scratch file. */
  public static void main(String[] arguments) {
    run(arguments[0]);
    Main.main(new String[] {"--version"});
  }

  /** Returns the commands' highest exit code. */
  static int run(String scratchFile) {
    int worst = 0;
    for (String command : COMMANDS) {
      List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
      arguments.replaceAll(word -> word.equals(FILE) ? scratchFile : word);
      byte[] input = "{\"plan\": [], \"args\": [\"--version\"]}".getBytes(StandardCharsets.UTF_8);
      OutputStream nowhere = OutputStream.nullOutputStream();
      Session session =
          new ConsoleSession(
              new ByteArrayInputStream(input), nowhere, nowhere, true, new Shutdown());
      worst = Math.max(worst, new Runner().run(arguments, session));
    }
    return worst;
  }
}
