package dev.chokepoint.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts UTF-8 text into records, and records into cells, without copying them.
 *
 * <p>A record is a line, ended by LF, CRLF or CR, or several lines where a quoted cell spans them.
 * Blanks around a cell are dropped; what stands in quotes is kept as it is. The separator does not
 * split a belief such as {@code L(6,10)} or a pair such as {@code (0, 1)}.
 *
 * <p>Invariant: a line feed stands at {@code buffer[limit]}, so no scan tests for the buffer's end.
 * A record that reaches it is scanned again once more text is read. Not thread-safe.
 */
public final class Records {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final int FIRST_BUFFER = 1 << 11;
  private static final int USUAL_BUFFER = 1 << 16;
  private static final int INCOMPLETE = -1;
  private static final int MOST_DIGITS = 18;

  private final InputStream source;
  private final String name;
  private final boolean[] stops = new boolean[256];
  private final AsciiCell view = new AsciiCell();
  private byte separator;
  private byte[] buffer = new byte[FIRST_BUFFER + 1];
  private int limit;
  private boolean ended;
  private int recordStart;
  private int recordEnd;
  private int position;
  private int line;
  private int nextLine = 1;
  private int innerLines;
  private int count;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private boolean[] quoted = new boolean[16];
  private long[] numerals = new long[16];

  /** Starts before the first record of a text, which messages call by this name. */
  public Records(InputStream source, String name, char separator) {
    this.source = source;
    this.name = name;
    buffer[0] = '\n';
    separateBy(separator);
  }

  /** Sets the separator for the records that follow. */
  public void separateBy(char separator) {
    if (this.separator == separator) {
      return;
    }
    this.separator = (byte) separator;
    Arrays.fill(stops, false);
    stops[separator] = true;
    stops['\t'] |= separator == BLANKS;
    stops['\n'] = true;
    stops['\r'] = true;
    stops['('] = true;
  }

  /** The first byte of the next record that is no space, or -1 if there is no record. */
  public int peek() {
    int at = position;
    while (buffer[at] == ' ' || (at == limit && !ended)) {
      if (at == limit) {
        refill();
        at = position;
      } else {
        at++;
      }
    }
    return position == limit ? -1 : buffer[at] & 0xFF;
  }

  /** Moves to the next record, and tells whether there is one. An empty line has one empty cell. */
  public boolean next() {
    return advance(true);
  }

  /** Moves to the next line and takes it as one cell, in which quotes mean nothing. */
  public boolean nextLine() {
    return advance(false);
  }

  /** Goes back to before the current record, so that it can be read in another way. */
  public void rewind() {
    position = recordStart;
    nextLine = line;
  }

  /**
   * Splits the current record again by a separator, and tells whether its quotes allow that. If
   * they do not, the record is its first line as one cell.
   */
  public boolean trySplit(char separator) {
    separateBy(separator);
    rewind();
    try {
      return next();
    } catch (InputException unsplittable) {
      rewind();
      nextLine();
      return false;
    }
  }

  /** The line that the record starts on, from 1. */
  public int line() {
    return line;
  }

  /** The file and line, for messages. */
  public String place() {
    return name + ":" + line;
  }

  /** An input error at this record. */
  public InputException error(String fault) {
    return new InputException(place() + ": " + fault);
  }

  /** The error for a record past the limit on columns. */
  public InputException tooManyCells() {
    return error("the line has more than " + Limits.COLUMNS + " cells, the limit; remove columns");
  }

  /** The number of cells. */
  public int count() {
    return count;
  }

  /** The number of cells up to the last one that is not empty. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Whether a cell is empty, or past the record's end. */
  public boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  /** Whether a cell stands in quotes. */
  public boolean isQuoted(int cell) {
    return cell < count && quoted[cell];
  }

  /** A cell's text; empty past the record's end. */
  public String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    String text = new String(buffer, starts[cell], ends[cell] - starts[cell], UTF_8);
    return quoted[cell] ? text.replace("\"\"", "\"") : text;
  }

  /** The texts of all cells. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int cell = 0; cell < count; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** The record as it stands in the file. */
  public String whole() {
    return new String(buffer, recordStart, recordEnd - recordStart, UTF_8);
  }

  /** A cell's text, without allocation if it is ASCII. Valid until the next call on this object. */
  public CharSequence chars(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    int bits = 0;
    for (int at = starts[cell]; at < ends[cell]; at++) {
      bits |= buffer[at];
    }
    if (bits < 0 || quoted[cell]) {
      return text(cell);
    }
    view.start = starts[cell];
    view.length = ends[cell] - starts[cell];
    return view;
  }

  /**
   * A shortcut to the value of a cell that is a bare whole number with no leading zero. It is -1
   * for all other cells, and may be for such a number with blanks around it.
   */
  public long numeral(int cell) {
    return cell < count ? numerals[cell] : -1;
  }

  /** A cell's value if it is 1 to 18 digits and nothing else, or else -1. */
  public long wholeNumber(int cell) {
    if (numeral(cell) >= 0) {
      return numerals[cell];
    }
    if (isEmpty(cell) || ends[cell] - starts[cell] > MOST_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int at = starts[cell]; at < ends[cell]; at++) {
      int digit = buffer[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Drops a semicolon that ends the record, alone or on its last cell; tells if there was one. */
  public boolean dropSemicolon() {
    int last = filledCount() - 1;
    if (last < 0 || buffer[ends[last] - 1] != ';') {
      return false;
    }
    ends[last] = trimEnd(starts[last], ends[last] - 1);
    count = isEmpty(last) ? last : last + 1;
    return true;
  }

  private boolean advance(boolean split) {
    while (position < limit || !ended) {
      recordStart = position;
      line = nextLine;
      count = 0;
      innerLines = 0;
      int end = split ? scanCells() : scanLine();
      // A CR at the buffer's end may be half of a CRLF.
      if (end != INCOMPLETE && (ended || end + 1 < limit)) {
        recordEnd = end;
        position = Math.min(limit, end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1));
        nextLine = line + innerLines + 1;
        if (nextLine < 0) {
          throw error("the file has more lines than the limit; remove the empty ones");
        }
        return true;
      }
      refill();
    }
    return false;
  }

  private int scanLine() {
    int at = position;
    while (buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    addPlain(position, at);
    return at;
  }

  private int scanCells() {
    int at = position;
    while (true) {
      at = scanNumerals(at);
      if (isLineEnd(at) && count > 0 && ends[count - 1] == at) {
        return at;
      }
      at = skipBlanks(at);
      if (separator == BLANKS && count > 0 && isLineEnd(at)) {
        return at;
      }
      at = buffer[at] == '"' ? scanQuoted(at) : scanPlain(at);
      if (at == INCOMPLETE || isLineEnd(at)) {
        return at;
      }
      at++;
    }
  }

  /**
   * Takes cells for as long as they are numerals, as most cells of a large file are, and finds
   * their values in the same pass. Returns the start of the first other cell, or the line's end.
   */
  private int scanNumerals(int from) {
    byte[] bytes = buffer;
    int start = from;
    while (true) {
      int at = start;
      long value = 0;
      int next = bytes[at];
      while (next >= '0' && next <= '9') {
        value = 10 * value + (next - '0');
        next = bytes[++at];
      }
      int digits = at - start;
      boolean isLast = next == '\n' || next == '\r';
      if (digits == 0
          || digits > MOST_DIGITS
          || (next != separator && !isLast)
          || (digits > 1 && bytes[start] == '0')) {
        return start;
      }
      add(start, at, false);
      numerals[count - 1] = value;
      if (isLast) {
        return at;
      }
      start = at + 1;
    }
  }

  private int scanPlain(int start) {
    byte[] bytes = buffer;
    int at = start;
    while (true) {
      while (!stops[bytes[at] & 0xFF]) {
        at++;
      }
      if (bytes[at] != '(') {
        addPlain(start, at);
        return at;
      }
      at = pastBrackets(start, at);
    }
  }

  /** Steps over the brackets of a belief or a pair, or else over the opening one alone. */
  private int pastBrackets(int start, int open) {
    int letters = trimEnd(start, open) - start;
    int first = buffer[start] | 0x20;
    boolean belief =
        letters == 1
            ? first == 'l' || first == 'z' || first == 't'
            : letters == 2 && first == 't' && (buffer[start + 1] | 0x20) == 's';
    if (!belief && open > start) {
      return open + 1;
    }
    int at = open + 1;
    while (!isLineEnd(at) && buffer[at] != '(' && buffer[at] != ')') {
      at++;
    }
    return buffer[at] == ')' ? at + 1 : open + 1;
  }

  private int scanQuoted(int open) {
    int lines = 0;
    int at = open + 1;
    while (at < limit && (buffer[at] != '"' || buffer[at + 1] == '"')) {
      lines += buffer[at] == '\n' || (buffer[at] == '\r' && buffer[at + 1] != '\n') ? 1 : 0;
      at += buffer[at] == '"' ? 2 : 1;
    }
    if (at >= limit && !ended) {
      return INCOMPLETE;
    }
    if (at < limit) {
      int after = separator == BLANKS ? at + 1 : skipBlanks(at + 1);
      if (stops[buffer[after] & 0xFF] && buffer[after] != '(') {
        add(open + 1, at, true);
        innerLines += lines;
        return after;
      }
      if (lines == 0) {
        return scanPlain(open); // such as: "Old" Bridge
      }
    }
    throw error("a quote opens here and is not closed; close it, or remove it");
  }

  private boolean isLineEnd(int at) {
    return buffer[at] == '\n' || buffer[at] == '\r';
  }

  private int skipBlanks(int from) {
    int at = from;
    while (buffer[at] == ' ' || (buffer[at] == '\t' && separator != '\t')) {
      at++;
    }
    return at;
  }

  private void addPlain(int start, int end) {
    if (start == end || (buffer[start] > ' ' && buffer[end - 1] > ' ')) {
      add(start, end, false);
      return;
    }
    int last = trimEnd(start, end);
    int first = start;
    while (first < last && blankWidth(first, last) > 0) {
      first += blankWidth(first, last);
    }
    add(first, last, false);
  }

  private int trimEnd(int start, int end) {
    int last = end;
    int width = 1;
    while (width <= 3 && last - width >= start) {
      if (blankWidth(last - width, last) == width) {
        last -= width;
        width = 1;
      } else {
        width++;
      }
    }
    return last;
  }

  /** The bytes of the control, space, no-break space or zero-width mark here; 0 for all else. */
  private int blankWidth(int at, int end) {
    int first = buffer[at] & 0xFF;
    if (first < 0xC2 || at + 1 == end) {
      return first <= ' ' ? 1 : 0;
    }
    int two = first << 8 | (buffer[at + 1] & 0xFF);
    if (two == 0xC2A0) {
      return 2;
    }
    int three = at + 2 < end ? two << 8 | (buffer[at + 2] & 0xFF) : 0;
    return three == 0xEFBBBF || three == 0xE2808B || three == 0xE38080 ? 3 : 0;
  }

  private void add(int start, int end, boolean inQuotes) {
    if (count == starts.length) {
      widen();
    }
    starts[count] = start;
    ends[count] = end;
    quoted[count] = inQuotes;
    numerals[count] = -1;
    count++;
  }

  private void widen() {
    if (count >= Limits.COLUMNS) {
      throw tooManyCells();
    }
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
    quoted = Arrays.copyOf(quoted, 2 * count);
    numerals = Arrays.copyOf(numerals, 2 * count);
  }

  private void refill() {
    int kept = limit - position;
    int capacity = buffer.length - 1;
    if (kept >= Limits.LINE_BYTES) {
      line = nextLine;
      throw error(
          "the line is longer than %d MB, the limit; look for an open quote or lost line ends"
              .formatted(Limits.LINE_BYTES >> 20));
    }
    byte[] old = buffer;
    if (kept == capacity || (limit == capacity && capacity < USUAL_BUFFER)) {
      capacity *= 2;
      buffer = new byte[capacity + 1];
    }
    System.arraycopy(old, position, buffer, 0, kept);
    try {
      limit = kept + source.readNBytes(buffer, kept, capacity - kept);
    } catch (IOException cause) {
      throw Unpacked.failure(name, cause);
    }
    position = 0;
    ended = limit < capacity;
    buffer[limit] = '\n';
  }

  /** A window on the buffer. */
  private final class AsciiCell implements CharSequence {
    int start;
    int length;

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      return (char) buffer[start + index];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return toString().substring(from, to);
    }

    @Override
    public String toString() {
      return new String(buffer, start, length, ISO_8859_1);
    }
  }
}
