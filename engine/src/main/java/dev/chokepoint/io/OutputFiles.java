package dev.chokepoint.io;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.network.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all. */
public final class OutputFiles {
  private static final int BUFFER = 1 << 16;

  private OutputFiles() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, and flushes any writer that it puts around it. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes a draft beside the file, then renames it, so that a failure leaves the old file as it
   * was. A name that ends in {@code .gz} is packed. A link is followed, even to a file that is not
   * there yet. A pipe, a device or an open descriptor, such as {@code /dev/stdout}, is added to and
   * never replaced.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      Destination destination = Destination.of(file);
      if (destination.isReplaced()) {
        replace(destination.path(), packed, content);
      } else {
        fill(destination.open(), packed, content);
      }
    } catch (IOException cause) {
      throw unwritable(file, cause);
    }
  }

  /**
   * The real path of the file that {@link #write} would create or replace for this name; empty for
   * a pipe, a device or an open descriptor.
   *
   * @throws InputException if the name leads nowhere that can be written
   */
  public static Optional<Path> target(Path file) {
    try {
      Destination destination = Destination.of(file);
      return destination.isReplaced() ? Optional.of(destination.path()) : Optional.empty();
    } catch (IOException cause) {
      throw unwritable(file, cause);
    }
  }

  private static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        file + ": cannot write it: " + Excerpts.reason(cause) + "; choose another place", cause);
  }

  /**
   * Text as a cell of a CSV file. It is quoted where a reader needs that, and follows an apostrophe
   * if a spreadsheet would run it as a formula. Our readers undo both.
   */
  public static String csvCell(String text) {
    return Spreadsheets.cell(text, false);
  }

  private static void replace(Path file, boolean packed, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new FileSystemException(file.toString(), null, "it is read-only");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".chokepoint-" + unique + ".part");
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        fill(out, packed, content);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(OutputStream file, boolean packed, Content content) throws IOException {
    try (file;
        OutputStream out =
            new BufferedOutputStream(packed ? new GZIPOutputStream(file, BUFFER) : file, BUFFER)) {
      content.writeTo(out);
    }
  }
}
