package dev.chokepoint.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes lines of UTF-8 in blocks, without the lock that a writer takes for each small piece. */
public final class TextSink {
  private static final int BLOCK = 1 << 15;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  /** Starts to write to a stream, which stays open. */
  public TextSink(OutputStream out) {
    this.out = out;
  }

  /** The text that the current line is appended to. */
  public StringBuilder line() {
    return text;
  }

  /** Ends the current line. */
  public void endLine() throws IOException {
    text.append('\n');
    if (text.length() >= BLOCK) {
      drain();
    }
  }

  /** Writes a whole line. */
  public void writeLine(String line) throws IOException {
    text.append(line);
    endLine();
  }

  /** Hands all lines to the stream, and flushes it. */
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }
}
