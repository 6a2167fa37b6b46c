package dev.chokepoint.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before it is read, to tell what it holds. */
public final class Lookahead extends BlockStream {
  private final byte[] head;
  private final boolean whole;
  private int position;
  private long count;

  /** Reads up to {@code size} bytes ahead. A short input takes only the memory it needs. */
  public Lookahead(InputStream source, int size) throws IOException {
    super(source);
    head = source.readNBytes(size);
    whole = head.length < size;
  }

  /** The first bytes. Shared: must not be changed. */
  public byte[] head() {
    return head;
  }

  /** Whether the head is all there is. */
  public boolean isWhole() {
    return whole;
  }

  /** Whether the input starts with these bytes. */
  public boolean startsWith(int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index == head.length || head[index] != (byte) mark[index]) {
        return false;
      }
    }
    return true;
  }

  /** The head without the line that its end cuts through. */
  public byte[] wholeLines() {
    if (whole) {
      return head;
    }
    int end = head.length;
    while (end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
      end--;
    }
    return end == 0 ? head : Arrays.copyOf(head, end);
  }

  /** The number of bytes handed out. */
  long count() {
    return count;
  }

  /** Never 0, since gzip would take that for the end after a member that a pipe was slow with. */
  @Override
  public int available() {
    return Math.max(1, head.length - position);
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    int read = Math.min(length, head.length - position);
    if (read > 0) {
      System.arraycopy(head, position, target, offset, read);
      position += read;
    } else {
      read = whole ? -1 : source.read(target, offset, length);
    }
    count += Math.max(read, 0);
    return read;
  }
}
