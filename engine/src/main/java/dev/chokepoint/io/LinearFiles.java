package dev.chokepoint.io;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads linear programs from MPS, and writes them as MPS or LP. */
public final class LinearFiles {
  private LinearFiles() {}

  /**
   * Reads an MPS file in fixed or free form, plain or gzipped.
   *
   * @throws InputException if the file is unreadable, broken, or more than a linear program
   */
  public static LinearProgram read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read", e);
    }
  }

  /** Reads MPS as {@link #read(Path)} does, and leaves the stream open. Messages use the name. */
  public static LinearProgram read(InputStream in, String name) {
    try {
      InputStream bytes = new BufferedInputStream(in);
      bytes.mark(2);
      boolean zipped = bytes.read() == 0x1f && bytes.read() == 0x8b;
      bytes.reset();
      return new MpsReader(new MpsLines(zipped ? new GZIPInputStream(bytes) : bytes, name)).read();
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Whether the first bytes of a text, a few thousand if it has them, look like MPS. */
  public static boolean isMps(byte[] head) {
    return MpsReader.looksLikeMps(new String(head, StandardCharsets.UTF_8));
  }

  /** Writes free-form MPS. Names that other solvers would refuse are changed. */
  public static void writeMps(LinearProgram program, Writer out) throws IOException {
    new MpsWriter(program, out).write();
  }

  /** Writes the LP format of CPLEX. Names that other solvers would refuse are changed. */
  public static void writeLp(LinearProgram program, Writer out) throws IOException {
    new LpWriter(program, out).write();
  }
}
