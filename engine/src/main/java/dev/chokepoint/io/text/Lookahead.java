package dev.chokepoint.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before it is read, to tell what it holds. */
public final class Lookahead extends BlockStream {
  private byte[] head;
  private boolean whole;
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

  /**
   * The input from its start, for a look that needs more than the head. The head grows as it is
   * read, up to {@code most} bytes. For use before anything is handed out.
   */
  InputStream preview(int most) {
    return new BlockStream(this) {
      private int seen;

      @Override
      int readBlock(byte[] target, int offset, int length) throws IOException {
        if (seen == head.length && !whole && seen < most) {
          grow(Math.min(seen, most - seen));
        }
        int read = Math.min(length, head.length - seen);
        System.arraycopy(head, seen, target, offset, read);
        seen += read;
        return read > 0 ? read : -1;
      }
    };
  }

  private void grow(int more) throws IOException {
    byte[] added = source.readNBytes(more);
    whole = added.length < more;
    head = Arrays.copyOf(head, head.length + added.length);
    System.arraycopy(added, 0, head, head.length - added.length, added.length);
  }

  /** The number of bytes handed out. */
  long count() {
    return count;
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
