package dev.chokepoint.io.mps;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of an MPS file that carry data, cut into fields in either of the format's two ways. */
final class MpsLines {
  /** Where each field of the fixed form starts and ends. Past the last lie card numbers. */
  private static final int[] FIELD_START = {1, 4, 14, 24, 39, 49};

  private static final int[] FIELD_END = {3, 12, 22, 37, 47, 71};

  private static final String SENSE_COMMENT = "*SENSE:";

  private final Records records;
  private String commentedSense = "";
  private final String name;
  private int number = 1;
  private String line = "";
  private List<String> words = List.of();

  MpsLines(Records records, String name) {
    this.records = records;
    this.name = name;
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end. */
  boolean next() {
    while (records.nextLine()) {
      number = records.line();
      line = records.whole().replace('\u00A0', ' ');
      if (line.regionMatches(true, 0, SENSE_COMMENT, 0, SENSE_COMMENT.length())) {
        commentedSense = line.substring(SENSE_COMMENT.length()).strip();
      }
      words = line.startsWith("*") ? List.of() : split(line);
      if (!words.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The sense in the comment that is PuLP's only record of it, or empty. */
  String commentedSense() {
    return commentedSense;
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
    Arrays.setAll(shown, i -> Excerpts.quote(quoted[i]));
    return new InputException(name + ":" + number + ": " + format.formatted(shown));
  }

  private static List<String> split(String text) {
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
}
