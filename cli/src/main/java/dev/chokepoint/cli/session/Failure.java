package dev.chokepoint.cli.session;

import dev.chokepoint.certificate.InvalidProofException;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Why a command ended without a result.
 *
 * @param message one line for the user; empty if there is nobody left to tell
 * @param exitCode the process's exit code
 * @param outOfMemory whether the heap was too small
 */
public record Failure(String message, int exitCode, boolean outOfMemory) {
  public static final int OUR_FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_PROVED = 3;
  public static final int INTERRUPTED = 130;

  /** What a shell reports for any program whose reader has gone, as in {@code | head}. */
  public static final int CLOSED_PIPE = 141;

  public Failure(String message, int exitCode) {
    this(message, exitCode, false);
  }

  /** Explains anything that a command can throw. */
  public static Failure of(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return heapTooSmall();
      } else if (cause instanceof ParameterException usage) {
        return new Failure(usageMessage(usage), BAD_INPUT);
      } else if (cause instanceof InputException input) {
        return new Failure(input.commandLineMessage(), BAD_INPUT);
      } else if (cause instanceof InvalidProofException) {
        return new Failure(String.valueOf(cause.getMessage()), NOT_PROVED);
      } else if (cause instanceof InvalidPathException) {
        return new Failure(String.valueOf(cause.getMessage()), BAD_INPUT);
      } else if (cause instanceof Silent silent) {
        return new Failure("", silent.exitCode);
      } else if (cause instanceof IOException failure) {
        String file = failure instanceof FileSystemException f ? f.getFile() + ": " : "";
        return new Failure(file + reason(failure), BAD_INPUT);
      }
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Failure(
        "internal error: "
            + thrown
            + (trace.length == 0 ? "" : " in " + trace[0])
            + "; this is a fault in Chokepoint, so please report it with the command and its input",
        OUR_FAULT);
  }

  /** Why a file could not be read or written, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed").toLowerCase(Locale.ROOT);
  }

  private static Failure heapTooSmall() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new Failure(
        ("the job does not fit in the memory of %d MB that Java may use; give it more, as in"
                + " CHOKEPOINT_OPTS=-Xmx%dg")
            .formatted(megabytes, megabytes / 512 + 1),
        BAD_INPUT,
        true);
  }

  private static String usageMessage(ParameterException usage) {
    Set<String> kinds = usage.getCommandLine().getSubcommands().keySet();
    if (usage instanceof UnmatchedArgumentException unmatched && !kinds.isEmpty()) {
      return "\"%s\" is no kind of network; name one of %s, and then its options"
          .formatted(unmatched.getUnmatched().get(0), String.join(", ", kinds));
    }
    List<String> near =
        usage instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()
            ? nearest(unmatched.getUnmatched().get(0), unmatched.getSuggestions())
            : List.of();
    String message = String.valueOf(usage.getMessage());
    return message.substring(0, 1).toLowerCase(Locale.ROOT)
        + message.substring(1).replaceFirst("is not (a long|an int)$", "is not a whole number")
        + (near.isEmpty() ? "; see " : "; try " + String.join(" or ", near) + ", or see ")
        + usage.getCommandLine().getCommandSpec().qualifiedName()
        + " --help";
  }

  /** The options that share the longest start with a misspelt one. */
  private static List<String> nearest(String misspelt, List<String> options) {
    for (int length = misspelt.length(); length > 0; length--) {
      String start = misspelt.substring(0, length);
      List<String> alike = options.stream().filter(option -> option.startsWith(start)).toList();
      if (!alike.isEmpty()) {
        return alike;
      }
    }
    return options;
  }

  /** Ends a command that has nothing to explain. */
  static final class Silent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    Silent(int exitCode) {
      this.exitCode = exitCode;
    }
  }
}
