package dev.chokepoint.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;

/**
 * Opens and reads inputs in every format: the engine's, and the two that need a library. The
 * classes for workbooks and for JSON are loaded only when such a file comes.
 */
public final class Inputs {
  private Inputs() {}

  /** Opens an input. A workbook's sheet comes as a table. */
  public static InputFile open(
      Session session, Input input, ReadOptions options, SheetChoice sheet) {
    if (input.isZip()) {
      return InputFile.of(
          Workbook.open(input, sheet, session::note),
          input.name(),
          options.withSeparator(',').withEncoding(UTF_8));
    }
    if (sheet.required()) {
      throw new InputException(
          "--sheet is for workbooks, and " + input.name() + " is none; leave it out");
    }
    return InputFile.of(input.open(), input.name(), options);
  }

  /** Whether an open input holds a linear program. */
  public static boolean isProgram(InputFile file) {
    FileFormat format = file.format();
    return format == FileFormat.MPS || format == FileFormat.LP;
  }

  /** Reads a network, and passes its reader's notes to the session. */
  public static Network network(Session session, InputFile file) {
    Network network =
        file.format() == FileFormat.JSON ? JsonNetwork.read(file) : NetworkFiles.read(file);
    session.noteAll(file);
    return network;
  }

  /** Reads a linear program, and passes its reader's notes to the session. */
  public static LinearProgram program(Session session, InputFile file) {
    LinearProgram program = LinearFiles.read(file);
    session.noteAll(file);
    return program;
  }
}
