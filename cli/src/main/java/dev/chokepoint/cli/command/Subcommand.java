package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Heading;
import dev.chokepoint.cli.option.Section;
import dev.chokepoint.cli.option.Syntax;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.model.ModelType;
import java.io.IOException;
import java.util.List;

/**
 * One command of the program. A batch reuses a command object from job to job, so it keeps no state
 * but its options, and it reaches the outside only through its session.
 */
abstract class Subcommand {
  final Syntax syntax = new Syntax(this);

  /** Where a command adds the options that are its own. */
  final Section own = syntax.section(Heading.NONE);

  /** Takes the program's models, before anything is parsed. */
  void declare(List<ModelType> models) {}

  /** Does the work. Bad input is an {@link dev.chokepoint.network.InputException}. */
  abstract void run(Session session) throws IOException;

  /** The options, or the labels of parameters, that name files to write. Other files are inputs. */
  List<String> outputs() {
    return List.of("--output", "--report");
  }

  /** Whether an output may be GeoJSON. */
  boolean writesMaps() {
    return false;
  }
}
