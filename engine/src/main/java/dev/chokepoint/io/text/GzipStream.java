package dev.chokepoint.io.text;

import dev.chokepoint.network.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952), member after member, and accounts for every byte.
 *
 * <p>The JDK's stream takes a damaged second member, or text after the last, for the end, and so
 * would lose rows without a word. Here only zeros may follow, with which tapes and some archivers
 * pad a file.
 */
final class GzipStream extends BlockStream {
  private static final int BUFFER = 1 << 15;
  private static final int DEFLATE = 8;

  /** The time, the extra flags and the system, none of which matters here. */
  private static final int IDLE_HEADER_BYTES = 6;

  private static final int HAS_HEADER_CHECK = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final String name;
  private final byte[] packed = new byte[BUFFER];
  private final Inflater inflater = new Inflater(true);
  private final CRC32 check = new CRC32();
  private int position;
  private int limit;
  private boolean inMember;
  private boolean ended;

  GzipStream(InputStream source, String name) {
    super(source);
    this.name = name;
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    while (!ended && (inMember || startMember())) {
      int read = inflate(target, offset, length);
      if (read > 0) {
        check.update(target, offset, read);
        return read;
      }
      endMember();
    }
    ended = true;
    inflater.end();
    return -1;
  }

  /** Returns 0 at the member's end only. */
  private int inflate(byte[] target, int offset, int length) throws IOException {
    try {
      while (!inflater.finished()) {
        if (inflater.needsInput()) {
          if (!hasByte()) {
            throw new EOFException();
          }
          inflater.setInput(packed, position, limit - position);
        }
        int read = inflater.inflate(target, offset, length);
        position = limit - inflater.getRemaining();
        if (read > 0) {
          return read;
        }
      }
      return 0;
    } catch (DataFormatException damage) {
      throw new ZipException(damage.getMessage());
    }
  }

  /** Reads a member's header, or else the padding, and then returns false. */
  private boolean startMember() throws IOException {
    while (hasByte() && packed[position] == 0) {
      position++;
    }
    if (!hasByte()) {
      return false;
    }
    if (number(1) != 0x1F || number(1) != 0x8B) {
      throw new InputException(
          name + ": other bytes stand after the gzip data; unpack it, add them, and pack it again");
    }
    if (number(1) != DEFLATE) {
      throw new ZipException("unknown method");
    }
    int flags = number(1);
    skipBytes(IDLE_HEADER_BYTES);
    skipBytes((flags & HAS_EXTRA) == 0 ? 0 : number(2));
    skipText((flags & HAS_NAME) != 0);
    skipText((flags & HAS_COMMENT) != 0);
    skipBytes((flags & HAS_HEADER_CHECK) == 0 ? 0 : 2);
    inflater.reset();
    check.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    if (number(4) != (int) check.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("wrong checksum");
    }
    inMember = false;
  }

  private void skipBytes(int count) throws IOException {
    for (int skipped = 0; skipped < count; skipped++) {
      number(1);
    }
  }

  private void skipText(boolean isThere) throws IOException {
    boolean inText = isThere;
    while (inText) {
      inText = number(1) != 0;
    }
  }

  /** Reads a number whose lowest byte comes first. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int index = 0; index < bytes; index++) {
      if (!hasByte()) {
        throw new EOFException();
      }
      value |= (packed[position++] & 0xFF) << (Byte.SIZE * index);
    }
    return value;
  }

  private boolean hasByte() throws IOException {
    if (position == limit) {
      limit = Math.max(0, source.read(packed, 0, packed.length));
      position = 0;
    }
    return position < limit;
  }
}
