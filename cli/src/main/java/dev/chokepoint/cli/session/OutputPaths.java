package dev.chokepoint.cli.session;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What can be told about an output before there is anything to write. */
public final class OutputPaths {
  private OutputPaths() {}

  /** Whether a file's name ends in this extension, such as {@code .csv}, packed or not. */
  public static boolean hasExtension(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(extension) || name.endsWith(extension + ".gz");
  }

  /** Refuses a file that cannot be written, or that is one of the inputs. */
  public static void check(Path file, List<Input> inputs) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file to write");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": there is no folder " + folder + "; create it first");
    }
    boolean exists = Files.exists(file);
    if (!Files.isWritable(exists ? file : folder)) {
      throw new InputException(file + ": cannot be written: permission denied; name another file");
    }
    for (Input input : inputs) {
      if (exists && input.path().filter(path -> isSame(path, file)).isPresent()) {
        throw new InputException(file + ": the output would replace an input; name another file");
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // one of them has gone
    }
  }
}
