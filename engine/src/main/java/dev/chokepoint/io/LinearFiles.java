package dev.chokepoint.io;

import dev.chokepoint.io.lp.LpReader;
import dev.chokepoint.io.lp.LpWriter;
import dev.chokepoint.io.mps.MpsReader;
import dev.chokepoint.io.mps.MpsWriter;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;

/** Reads and writes linear programs, in MPS and in the LP format of CPLEX. */
public final class LinearFiles {
  private LinearFiles() {}

  /**
   * Reads an LP file, or an MPS file in fixed or free form, plain or gzipped.
   *
   * @throws InputException if the file is unreadable, broken, or more than a linear program
   */
  public static LinearProgram read(Path file) {
    try (InputFile input = InputFile.open(file)) {
      return read(input);
    }
  }

  /** Reads as {@link #read(Path)} does, and leaves the stream open. Messages use the name. */
  public static LinearProgram read(InputStream in, String name) {
    return read(InputFile.of(in, name, ReadOptions.defaults()));
  }

  /**
   * Reads an open input, whose {@link InputFile#notes} then tell of the conventions that served.
   */
  public static LinearProgram read(InputFile input) {
    try {
      return input.format() == FileFormat.LP
          ? LpReader.read(input.text())
          : MpsReader.read(input.text());
    } catch (OutOfMemoryError full) {
      throw Limits.heapTooSmall(input.name(), "this program");
    }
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
