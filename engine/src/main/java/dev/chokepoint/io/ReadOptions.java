package dev.chokepoint.io;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.ReadSettings;
import dev.chokepoint.network.InputException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a file cannot tell about itself. By default all is told from its content. Immutable. */
public final class ReadOptions {
  private final Map<String, String> columns;
  private final List<String> header;
  private final @Nullable Charset encoding;
  private final char separator;
  private final char decimalMark;

  private ReadOptions(
      Map<String, String> columns,
      List<String> header,
      @Nullable Charset encoding,
      char separator,
      char decimalMark) {
    this.columns = columns;
    this.header = header;
    this.encoding = encoding;
    this.separator = separator;
    this.decimalMark = decimalMark;
  }

  /** No setting given. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of(), List.of(), null, ReadSettings.DETECT, ReadSettings.DETECT);
  }

  /**
   * Lets the file's column or attribute {@code theirs} serve as {@code ours}: {@code from}, {@code
   * to}, a column that models read, or for nodes {@code node}, {@code node:x}, {@code node:y} or
   * {@code node:resource}.
   */
  public ReadOptions withColumn(String ours, String theirs) {
    Map<String, String> changed = new LinkedHashMap<>(columns);
    changed.put(Vocabulary.settable(ours), theirs.strip());
    return new ReadOptions(changed, header, encoding, separator, decimalMark);
  }

  /** Names the columns of a table of arcs that has no header. */
  public ReadOptions withHeader(List<String> names) {
    return new ReadOptions(columns, List.copyOf(names), encoding, separator, decimalMark);
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(columns, header, charset, separator, decimalMark);
  }

  /** Sets a table's separator: a tab, a punctuation mark, or a space for any run of blanks. */
  public ReadOptions withSeparator(char mark) {
    if (!ReadSettings.canSeparate(mark)) {
      throw new InputException(
          Excerpts.quote(String.valueOf(mark))
              + " cannot separate cells; give a comma, semicolon, bar, tab or space");
    }
    return new ReadOptions(columns, header, encoding, mark, decimalMark);
  }

  /** Sets the decimal mark, a point or a comma. The other of the two then groups thousands. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          Excerpts.quote(String.valueOf(mark)) + " is no decimal mark; give a point or a comma");
    }
    return new ReadOptions(columns, header, encoding, separator, mark);
  }

  ReadSettings settings() {
    return new ReadSettings(columns, header, encoding, separator, decimalMark);
  }
}
