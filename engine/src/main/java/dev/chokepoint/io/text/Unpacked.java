package dev.chokepoint.io.text;

import dev.chokepoint.network.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** An input's bytes, unpacked if it is gzip, within the limits. Fails with input errors only. */
public final class Unpacked extends BlockStream {
  private final Lookahead raw;
  private final String name;
  private long count;

  /** Kept, so that a reader which tries a line in another way cannot read past the damage. */
  private @Nullable InputException failure;

  private Unpacked(InputStream source, Lookahead raw, String name) {
    super(source);
    this.raw = raw;
    this.name = name;
  }

  /** Opens an input, which its first two bytes show to be gzip or not. */
  public static InputStream of(InputStream input, String name) throws IOException {
    Lookahead raw = new Lookahead(input, 2);
    return new Unpacked(raw.startsWith(0x1F, 0x8B) ? new GzipStream(raw, name) : raw, raw, name);
  }

  /** The input error for a failure to open or read. */
  public static InputException failure(String name, IOException cause) {
    String fault =
        cause instanceof ZipException || cause instanceof EOFException
            ? "the gzip data is damaged or cut short; fetch or pack the file again"
            : "cannot read it: " + Excerpts.reason(cause) + "; check the name and the file";
    return new InputException(name + ": " + fault, cause);
  }

  @Override
  int readBlock(byte[] target, int offset, int length) {
    if (failure != null) {
      throw failure;
    }
    try {
      return readWithinLimits(target, offset, length);
    } catch (InputException first) {
      failure = first;
      throw first;
    }
  }

  private int readWithinLimits(byte[] target, int offset, int length) {
    int read;
    try {
      read = source.read(target, offset, length);
    } catch (IOException cause) {
      throw failure(name, cause);
    }
    count += Math.max(read, 0);
    if (count > Limits.FILE_BYTES) {
      throw new InputException(
          "%s: the input is larger than %d GB, the limit; leave out columns or arcs"
              .formatted(name, Limits.FILE_BYTES >> 30));
    }
    if (count > Limits.FREELY_UNPACKED && count > Limits.PACKING_RATIO * raw.count()) {
      throw new InputException(
          "%s: it unpacks to more than %d times its size, the limit; if it is sound, gunzip it first"
              .formatted(name, Limits.PACKING_RATIO));
    }
    return read;
  }
}
