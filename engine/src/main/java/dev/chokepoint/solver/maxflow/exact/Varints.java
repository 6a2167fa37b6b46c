package dev.chokepoint.solver.maxflow.exact;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Numbers as a certificate holds them: seven bits to a byte, lowest first. Not thread-safe. */
final class Varints {
  private static final int LONGEST = 10;

  private byte[] bytes;
  private int size;

  Varints() {
    this(LONGEST);
  }

  Varints(int expectedBytes) {
    bytes = new byte[expectedBytes + LONGEST];
  }

  Varints add(long number) {
    if (size + LONGEST > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  Varints text(String text) {
    add(text.length());
    text.chars().forEach(this::add);
    return this;
  }

  Varints texts(List<String> texts) {
    add(texts.size());
    texts.forEach(this::text);
    return this;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }
}
