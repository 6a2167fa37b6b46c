package dev.chokepoint.cli.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits bytes at line feeds, in bounded memory, and never waits for more than one line. */
final class LineReader {
  private final InputStream in;
  private final int longest;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;

  /**
   * One line.
   *
   * @param bytes its bytes without the line feed; of a line that is too long, the first ones
   * @param ended whether a line feed ends it, and not the end of the input
   * @param tooLong whether bytes were dropped
   */
  @SuppressWarnings("ArrayRecordComponent") // handed on at once, and never compared
  record Line(byte[] bytes, boolean ended, boolean tooLong) {
    boolean isBlank() {
      for (byte value : bytes) {
        if (value != ' ' && value != '\t' && value != '\r') {
          return false;
        }
      }
      return !tooLong;
    }
  }

  LineReader(InputStream in, int longest) {
    this.in = in;
    this.longest = longest;
  }

  /** The next line, or null at the end. */
  @Nullable Line next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    boolean tooLong = false;
    while (position < limit || fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      int kept = Math.min(position - start, longest - line.size());
      line.write(buffer, start, kept);
      tooLong |= kept < position - start;
      if (position < limit) {
        position++;
        return new Line(line.toByteArray(), true, tooLong);
      }
    }
    return line.size() == 0 ? null : new Line(line.toByteArray(), false, tooLong);
  }

  private boolean fill() throws IOException {
    if (limit >= 0) { // a terminal would wait for a second end of input
      position = 0;
      limit = in.read(buffer);
    }
    return limit > 0;
  }
}
