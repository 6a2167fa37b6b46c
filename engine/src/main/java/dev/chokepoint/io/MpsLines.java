package dev.chokepoint.io;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of an MPS file that carry data, cut into fields in either of the format's two ways. */
final class MpsLines {
  private static final int LONGEST_LINE = 1 << 16;
  private static final int LONGEST_QUOTE = 60;

  /** Where each field of the fixed form starts and ends. Past the last lie card numbers. */
  private static final int[] FIELD_START = {1, 4, 14, 24, 39, 49};

  private static final int[] FIELD_END = {3, 12, 22, 37, 47, 71};

  private final InputStream in;
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private byte[] bytes = new byte[128];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;
  private String line = "";
  private List<String> words = List.of();

  MpsLines(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end. */
  boolean next() throws IOException {
    while (readLine()) {
      words = line.startsWith("*") ? List.of() : split(line);
      if (!words.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the line starts with a blank, which no section's heading does. */
  boolean indented() {
    return line.charAt(0) <= ' ';
  }

  /** The fields of the free form. */
  List<String> words() {
    return words;
  }

  /** The filled fields of the fixed form, in which names may hold blanks; none if it is not met. */
  List<String> fixedFields() {
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int field = 0; field < FIELD_START.length && end < line.length(); field++) {
      int start = Math.min(FIELD_START[field], line.length());
      if (!line.substring(end, start).isBlank()) {
        return List.of();
      }
      end = Math.min(FIELD_END[field], line.length());
      String text = line.substring(start, end).trim();
      if (!text.isEmpty()) {
        fields.add(text);
      }
    }
    return fields;
  }

  /** An error at the current line. Each argument is quoted, and cut short if it is long. */
  InputException error(String format, String... quoted) {
    Object[] shown = new Object[quoted.length];
    Arrays.setAll(shown, i -> quote(quoted[i]));
    return new InputException(name + ":" + Math.max(number, 1) + ": " + format.formatted(shown));
  }

  static List<String> split(String text) {
    List<String> words = new ArrayList<>(5);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  private static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  private boolean readLine() throws IOException {
    int next = readByte();
    if (afterReturn && next == '\n') {
      next = readByte();
    }
    if (next < 0) {
      return false;
    }
    number++;
    int length = 0;
    for (; next >= 0 && next != '\n' && next != '\r'; next = readByte()) {
      if (length == bytes.length) {
        if (length == LONGEST_LINE) {
          throw error("the line is longer than " + LONGEST_LINE + " bytes; is this an MPS file?");
        }
        bytes = Arrays.copyOf(bytes, 2 * length);
      }
      bytes[length++] = (byte) next;
    }
    afterReturn = next == '\r';
    line = new String(bytes, 0, length, StandardCharsets.UTF_8);
    if (line.indexOf('\uFFFD') >= 0) { // not UTF-8: keep names apart that differ in such bytes
      line = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    } else if (line.startsWith("\uFEFF")) {
      line = line.substring(1);
    }
    return true;
  }

  private int readByte() throws IOException {
    while (position == limit) {
      int count = in.read(buffer);
      if (count < 0) {
        return -1;
      }
      position = 0;
      limit = count;
    }
    return buffer[position++] & 0xff;
  }
}
