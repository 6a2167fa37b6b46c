package dev.chokepoint.io;

import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.io.text.Unpacked;
import dev.chokepoint.network.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open file or stream, unpacked and decoded, whose format is known before it is read. It can be
 * read once. Every failure is an {@link InputException}. Not thread-safe.
 */
public final class InputFile implements Closeable {
  private final TextInput text;
  private @Nullable FileFormat format;

  private InputFile(InputStream bytes, String name, ReadOptions options) throws IOException {
    text = new TextInput(bytes, name, options.settings());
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
    return text.name();
  }

  /** The format, told from the content. What looks like no other is taken for a table. */
  public FileFormat format() {
    if (format == null) {
      format = text.options().header().isEmpty() ? Formats.tell(text) : FileFormat.CSV;
    }
    return format;
  }

  /** The name of the encoding, as far as the input has been read. */
  public String encoding() {
    return text.encoding();
  }

  /**
   * What the reader has made of the file that its owner should know, such as a capacity that was
   * multiplied by the lanes. Each note is a sentence fit to show. Ask after reading.
   */
  public List<String> notes() {
    return text.notes();
  }

  /** The content as UTF-8, with no byte-order mark. */
  public InputStream stream() {
    return text.stream();
  }

  @Override
  public void close() {
    try {
      text.stream().close();
    } catch (IOException cause) {
      throw Unpacked.failure(name(), cause);
    }
  }

  TextInput text() {
    return text;
  }
}
