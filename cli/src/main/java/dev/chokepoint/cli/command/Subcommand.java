package dev.chokepoint.cli.command;

import dev.chokepoint.cli.session.Session;
import java.io.IOException;

/**
 * One command of the program. A batch reuses a command object from job to job, so it keeps no state
 * but its options, and it reaches the outside only through its session.
 */
interface Subcommand {
  /** Does the work. Bad input is an {@link dev.chokepoint.network.InputException}. */
  void run(Session session) throws IOException;
}
