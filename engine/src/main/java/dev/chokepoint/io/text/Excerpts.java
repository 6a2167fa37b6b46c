package dev.chokepoint.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;

/** Puts a file's text and the system's failures into messages. */
public final class Excerpts {
  private static final int MOST_CHARACTERS = 60;

  private Excerpts() {}

  /** The start of a text in quotes, on one line and with no control characters. */
  public static String quote(String text) {
    return '"' + shorten(text, MOST_CHARACTERS) + '"';
  }

  /** The start of another program's message, on one line. */
  public static String line(String message) {
    return shorten(message.strip(), 3 * MOST_CHARACTERS);
  }

  /** The start of a list, on one line. */
  public static String list(List<String> items) {
    return shorten(String.join(", ", items), 5 * MOST_CHARACTERS);
  }

  private static String shorten(String text, int most) {
    StringBuilder shown = new StringBuilder();
    for (int index = 0; index < Math.min(text.length(), most); index++) {
      char next = text.charAt(index);
      shown.append(Character.isISOControl(next) ? ' ' : next);
    }
    return shown.append(text.length() > most ? "..." : "").toString();
  }

  /** Why a file operation failed, in a few words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
  }
}
