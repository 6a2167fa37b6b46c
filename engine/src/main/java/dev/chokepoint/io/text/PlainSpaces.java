package dev.chokepoint.io.text;

import java.io.IOException;
import java.io.InputStream;

/**
 * The UTF-8 text of a format that is all ASCII, with plain spaces for the no-break ones that a copy
 * from a web page has. Other letters, which only comments may hold, can be damaged.
 */
public final class PlainSpaces extends BlockStream {
  /** Wraps a stream. */
  public PlainSpaces(InputStream source) {
    super(source);
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    int read = source.read(target, offset, length);
    for (int at = offset; at < offset + read; at++) {
      if (target[at] == (byte) 0xC2 || target[at] == (byte) 0xA0) {
        target[at] = ' ';
      }
    }
    return read;
  }
}
