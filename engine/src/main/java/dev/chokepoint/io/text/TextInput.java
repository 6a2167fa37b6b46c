package dev.chokepoint.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** An input as a reader sees it: unpacked, decoded, and with first lines to look at. Read once. */
public final class TextInput {
  /** The format must show, and a table's header must start, within this many bytes. */
  private static final int HEAD_BYTES = 1 << 18;

  private final String name;
  private final ReadSettings options;
  private final Utf8Stream decoded;
  private final Lookahead text;
  private final List<String> notes = new ArrayList<>();

  /** Reads the first lines of a stream, which messages call by this name. */
  public TextInput(InputStream bytes, String name, ReadSettings options) throws IOException {
    this.name = name;
    this.options = options;
    decoded = Utf8Stream.of(Unpacked.of(bytes, name), name, options.encoding());
    text = new Lookahead(decoded, HEAD_BYTES);
  }

  /** The name for messages. */
  public String name() {
    return name;
  }

  /** The name of the encoding, as far as the input has been read. */
  public String encoding() {
    return decoded.encoding();
  }

  /** Records a way in which the file was understood that its owner may not expect. */
  public void note(String note) {
    notes.add(note);
  }

  /** What was noted so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The content as UTF-8, with no byte-order mark. */
  public InputStream stream() {
    return text;
  }

  public ReadSettings options() {
    return options;
  }

  public boolean isEncodingGuessed() {
    return decoded.guessed();
  }

  /** The first lines, which leaves the content unread. */
  public Records sample() {
    return new Records(new ByteArrayInputStream(text.wholeLines()), name, Records.BLANKS);
  }

  /** Like {@link #sample}, but it holds whole any line within the limit that starts in there. */
  public Records longSample() {
    boolean isBinary = text.head().length > 0 && text.head()[text.head().length - 1] == 0;
    int most = isBinary ? HEAD_BYTES : 2 * HEAD_BYTES + Limits.LINE_BYTES;
    return new Records(text.preview(most), name, Records.BLANKS);
  }

  /** The content, split at blanks until told otherwise. */
  public Records records() {
    return new Records(text, name, Records.BLANKS);
  }

  /** Like {@link #records}, for a format of numbers in which any kind of space is a blank. */
  public Records numberRecords() {
    return new Records(new PlainSpaces(text), name, Records.BLANKS);
  }
}
