package dev.chokepoint.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Text in any encoding, as valid UTF-8 with no byte-order mark.
 *
 * <p>The encoding is that of the byte-order mark, else the one asked for, else the one that an XML
 * declaration or the zero bytes of UTF-16 show. Failing those it is UTF-8, in which a byte that
 * fits no sequence is taken as Windows-1252.
 */
public final class Utf8Stream extends BlockStream {
  private static final int HEAD_BYTES = 256;
  private static final int FIRST_BLOCK = 1 << 11;
  private static final int LARGEST_BLOCK = 1 << 16;

  private final String name;
  private final CharsetDecoder decoder;
  private final boolean isUtf8;
  private final boolean mayGuess;
  private ByteBuffer raw = ByteBuffer.allocate(FIRST_BLOCK).limit(0);
  private ByteBuffer ready = raw.duplicate();
  private boolean ended;
  private boolean guessed;

  private Utf8Stream(InputStream source, String name, Charset charset, boolean mayGuess) {
    super(source);
    this.name = name;
    this.decoder = charset.newDecoder();
    this.isUtf8 = charset.equals(UTF_8);
    this.mayGuess = mayGuess;
  }

  /** Starts to decode, in the encoding that was asked for, if any. */
  public static Utf8Stream of(InputStream bytes, String name, @Nullable Charset asked)
      throws IOException {
    Lookahead start = new Lookahead(bytes, HEAD_BYTES);
    refuseArchives(start, name);
    Charset charset = marked(start);
    if (charset != null) {
      start.skipNBytes("\uFEFF".getBytes(charset).length);
    } else {
      charset = asked != null ? asked : shown(start.head(), name);
    }
    return new Utf8Stream(start, name, charset, asked == null && charset.equals(UTF_8));
  }

  /** Whether any byte so far was taken as Windows-1252 for want of a declared encoding. */
  public boolean guessed() {
    return guessed;
  }

  /** The name of the encoding, as far as the input has been read. */
  public String encoding() {
    return guessed ? "windows-1252" : decoder.charset().name();
  }

  private static void refuseArchives(Lookahead start, String name) {
    if (start.startsWith('P', 'K', 3, 4) || start.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          name
              + ": this is a workbook or a zip archive, of which only the command line reads a plain .xlsx; save the sheet as CSV, or unzip it");
    }
    if (start.startsWith(0xFD, '7', 'z', 'X', 'Z')
        || start.startsWith(0x28, 0xB5, 0x2F, 0xFD)
        || start.startsWith('B', 'Z', 'h', '9')
        || start.startsWith(0x1F, 0x8B)) {
      throw new InputException(
          name + ": it is packed with xz, zstd or bzip2, or packed twice; unpack it first");
    }
  }

  private static @Nullable Charset marked(Lookahead start) {
    if (start.startsWith(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (start.startsWith(0xFF, 0xFE)) {
      return start.startsWith(0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (start.startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    return start.startsWith(0xFE, 0xFF) ? UTF_16BE : null;
  }

  private static Charset shown(byte[] head, String name) {
    int[] zeros = new int[2];
    for (int index = 0; index < head.length; index++) {
      zeros[index & 1] += head[index] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    String text = new String(head, ISO_8859_1).stripLeading();
    int at = text.indexOf("encoding");
    if (!text.startsWith("<?xml") || at < 0 || at > text.indexOf("?>")) {
      return UTF_8;
    }
    String[] parts = text.substring(at).split("[\"']", -1);
    String declared = parts.length > 1 ? parts[1] : "";
    try {
      // The declaration was legible as ASCII, so a claim of UTF-16 dates from before a conversion.
      return declared.regionMatches(true, 0, "UTF", 0, 3) ? UTF_8 : Charset.forName(declared);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          name + ":1: the encoding " + Excerpts.quote(declared) + " is unknown; give --encoding",
          unknown);
    }
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
      ready = isUtf8 && isAscii() ? passOn() : decode();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  private void fill() throws IOException {
    if (raw.limit() == raw.capacity() && raw.capacity() < LARGEST_BLOCK) {
      raw = ByteBuffer.allocate(2 * raw.capacity()).put(raw);
    } else {
      raw.compact();
    }
    int read = source.readNBytes(raw.array(), raw.position(), raw.remaining());
    ended = read < raw.remaining();
    raw.limit(raw.position() + read).position(0);
  }

  private boolean isAscii() {
    byte[] bytes = raw.array();
    int end = raw.limit();
    int bits = 0;
    int index = 0;
    for (; index + 4 <= end; index += 4) {
      bits |= bytes[index] | bytes[index + 1] | bytes[index + 2] | bytes[index + 3];
    }
    for (; index < end; index++) {
      bits |= bytes[index];
    }
    return bits >= 0;
  }

  private ByteBuffer passOn() {
    ByteBuffer block = raw.duplicate();
    raw.position(raw.limit());
    return block;
  }

  /** Leaves the start of a character that the block cuts through for the next block. */
  private ByteBuffer decode() {
    CharBuffer text = CharBuffer.allocate(2 * raw.remaining() + 2);
    CoderResult result = decoder.decode(raw, text, ended);
    while (result.isError()) {
      if (!mayGuess) {
        throw new InputException(
            "%s: the text is not valid %s, or is cut short; name its encoding with --encoding"
                .formatted(name, encoding()));
      }
      guessed = true;
      text.put(new String(new byte[] {raw.get()}, Charset.forName("windows-1252")));
      result = decoder.decode(raw, text, ended);
    }
    return ByteBuffer.wrap(text.flip().toString().getBytes(UTF_8));
  }
}
