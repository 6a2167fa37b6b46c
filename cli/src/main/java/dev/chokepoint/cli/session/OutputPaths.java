package dev.chokepoint.cli.session;

import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What can be told about an output before there is anything to write. */
public final class OutputPaths {
  /** The bits of a Unix file mode that give its type, and their value for a terminal. */
  private static final int TYPE_BITS = 0xF000;

  private static final int CHARACTER_DEVICE = 0x2000;

  private OutputPaths() {}

  /** Whether a file's name ends in this extension, such as {@code .csv}, packed or not. */
  public static boolean hasExtension(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(extension) || name.endsWith(extension + ".gz");
  }

  /** Refuses an output that cannot be written, and returns the file that it replaces or creates. */
  static Optional<Path> checkedTarget(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file to write");
    }
    Path folder = folderOf(file);
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": there is no folder " + folder + "; create it first");
    }
    Optional<Path> target = OutputFiles.target(file);
    if (target.isPresent()
        && !Files.isWritable(Files.exists(file) ? file : folderOf(target.get()))) {
      throw new InputException(file + ": cannot be written: permission denied; name another file");
    }
    return target;
  }

  /** Whether two names lead to one pipe, terminal or file, and what is written there is kept. */
  static boolean isSameStream(Path one, Path other) {
    try {
      return Files.isSameFile(one, other) && !Files.isSameFile(one, Path.of("/dev/null"));
    } catch (IOException e) {
      return false; // one of them is not there
    }
  }

  /**
   * Whether a name leads to a terminal, which here is any character device that keeps its input.
   */
  static boolean isTerminal(Path file) {
    try {
      int mode = (Integer) Files.getAttribute(file, "unix:mode");
      return (mode & TYPE_BITS) == CHARACTER_DEVICE && isSameStream(file, file);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false; // it is not there, or this is not Unix
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
