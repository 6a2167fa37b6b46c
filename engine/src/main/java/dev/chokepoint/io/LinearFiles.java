package dev.chokepoint.io;

import dev.chokepoint.io.lp.LpWriter;
import dev.chokepoint.io.mps.MpsReader;
import dev.chokepoint.io.mps.MpsWriter;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;

/** Reads linear programs from MPS, and writes them as MPS or LP. */
public final class LinearFiles {
  private LinearFiles() {}

  /**
   * Reads an MPS file in fixed or free form, plain or gzipped.
   *
   * @throws InputException if the file is unreadable, broken, or more than a linear program
   */
  public static LinearProgram read(Path file) {
    try (InputFile input = InputFile.open(file)) {
      return read(input);
    }
  }

  /** Reads MPS as {@link #read(Path)} does, and leaves the stream open. Messages use the name. */
  public static LinearProgram read(InputStream in, String name) {
    return read(InputFile.of(in, name, ReadOptions.defaults()));
  }

  private static LinearProgram read(InputFile input) {
    return MpsReader.read(input.text());
  }

  /**
   * Writes free-form MPS. Names that other solvers would refuse are changed.
   *
   * @throws InputException if a constraint's lower limit exceeds its upper, which MPS cannot say
   */
  public static void writeMps(LinearProgram program, Writer out) throws IOException {
    new MpsWriter(program, out).write();
  }

  /** Writes the LP format of CPLEX. Names that other solvers would refuse are changed. */
  public static void writeLp(LinearProgram program, Writer out) throws IOException {
    new LpWriter(program, out).write();
  }
}
