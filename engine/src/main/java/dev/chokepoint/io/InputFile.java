package dev.chokepoint.io;

import dev.chokepoint.io.text.Lookahead;
import dev.chokepoint.io.text.PlainSpaces;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.Unpacked;
import dev.chokepoint.io.text.Utf8Stream;
import dev.chokepoint.network.InputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * An open file or stream, unpacked and decoded, whose format is known before it is read. It can be
 * read once. Every failure is an {@link InputException}. Not thread-safe.
 */
public final class InputFile implements Closeable {
  /** The format, a table's header and its separator must show within this many bytes. */
  private static final int HEAD_BYTES = 1 << 18;

  private final String name;
  private final ReadOptions options;
  private final Utf8Stream decoded;
  private final Lookahead text;

  private InputFile(InputStream bytes, String name, ReadOptions options) throws IOException {
    this.name = name;
    this.options = options;
    decoded = Utf8Stream.of(Unpacked.of(bytes, name), name, options.encoding());
    text = new Lookahead(decoded, HEAD_BYTES);
  }

  /** Opens a file. */
  public static InputFile open(Path file) {
    return open(file, ReadOptions.defaults());
  }

  /** Opens a file with settings for what it cannot tell about itself. */
  public static InputFile open(Path file, ReadOptions options) {
    try {
      InputStream bytes = Files.newInputStream(file);
      try {
        return new InputFile(bytes, file.toString(), options);
      } catch (IOException | InputException failure) {
        bytes.close();
        throw failure;
      }
    } catch (IOException cause) {
      throw Unpacked.failure(file.toString(), cause);
    }
  }

  /** Takes a stream, which messages call by this name, and which {@link #close} closes. */
  public static InputFile of(InputStream bytes, String name, ReadOptions options) {
    try {
      return new InputFile(bytes, name, options);
    } catch (IOException cause) {
      throw Unpacked.failure(name, cause);
    }
  }

  /** The name for messages. */
  public String name() {
    return name;
  }

  /** The format, told from the content. What looks like no other is taken for a table. */
  public FileFormat format() {
    return options.header().isEmpty() ? Formats.tell(sample()) : FileFormat.CSV;
  }

  /** The name of the encoding, as far as the input has been read. */
  public String encoding() {
    return decoded.encoding();
  }

  /** The content as UTF-8, with no byte-order mark. */
  public InputStream stream() {
    return text;
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException cause) {
      throw Unpacked.failure(name, cause);
    }
  }

  ReadOptions options() {
    return options;
  }

  boolean isEncodingGuessed() {
    return decoded.guessed();
  }

  /** The first lines, which leaves the content unread. */
  Records sample() {
    return new Records(new ByteArrayInputStream(text.wholeLines()), name, Records.BLANKS);
  }

  /** The content, split at blanks until told otherwise. */
  Records records() {
    return new Records(text, name, Records.BLANKS);
  }

  /** Like {@link #records}, for a format of numbers in which any kind of space is a blank. */
  Records numberRecords() {
    return new Records(new PlainSpaces(text), name, Records.BLANKS);
  }
}
