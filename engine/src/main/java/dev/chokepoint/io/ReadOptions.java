package dev.chokepoint.io;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.ReadSettings;
import dev.chokepoint.network.InputException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a file cannot tell about itself. By default all is told from its content. Immutable. */
public final class ReadOptions {
  private final Map<String, String> columns;
  private final Map<String, String> missing;
  private final @Nullable ListRule lists;
  private final List<String> header;
  private final @Nullable Charset encoding;
  private final char separator;
  private final char decimalMark;

  /** How a cell that holds a list, such as OSMnx's {@code ['2', '3']}, becomes a number. */
  public enum ListRule {
    /** The smallest item. */
    MIN,
    /** The largest item. */
    MAX,
    /** The sum of the items. */
    SUM;

    private BigDecimal combine(BigDecimal first, BigDecimal second) {
      return switch (this) {
        case MIN -> first.min(second);
        case MAX -> first.max(second);
        case SUM -> first.add(second);
      };
    }
  }

  private ReadOptions(
      Map<String, String> columns,
      Map<String, String> missing,
      @Nullable ListRule lists,
      List<String> header,
      @Nullable Charset encoding,
      char separator,
      char decimalMark) {
    this.columns = columns;
    this.missing = missing;
    this.lists = lists;
    this.header = header;
    this.encoding = encoding;
    this.separator = separator;
    this.decimalMark = decimalMark;
  }

  /** No setting given. */
  public static ReadOptions defaults() {
    return new ReadOptions(
        Map.of(), Map.of(), null, List.of(), null, ReadSettings.DETECT, ReadSettings.DETECT);
  }

  /**
   * Lets the file's column or attribute {@code theirs} serve as {@code ours}: {@code from}, {@code
   * to}, a column that models read, or for nodes {@code node}, {@code node:x}, {@code node:y} or
   * {@code node:resource}. Where the file has no column of that name, {@code theirs} may be a
   * product of columns and numbers, such as {@code lanes*900} or {@code 1}.
   */
  public ReadOptions withColumn(String ours, String theirs) {
    Map<String, String> changed = new LinkedHashMap<>(columns);
    changed.put(Vocabulary.settable(ours), theirs.strip());
    return new ReadOptions(changed, missing, lists, header, encoding, separator, decimalMark);
  }

  /**
   * Gives a value, such as {@code 1} or {@code inf}, to the empty cells of a column. The column
   * goes by our name or by the file's, after {@code node:} if it is one of the nodes.
   */
  public ReadOptions withMissing(String column, String value) {
    Map<String, String> changed = new LinkedHashMap<>(missing);
    changed.put(column.strip(), value.strip());
    return new ReadOptions(columns, changed, lists, header, encoding, separator, decimalMark);
  }

  /** Sets how lists become numbers. Without a rule, a model that reads such a cell refuses it. */
  public ReadOptions withLists(ListRule rule) {
    return new ReadOptions(columns, missing, rule, header, encoding, separator, decimalMark);
  }

  /** Names the columns of a table of arcs that has no header. */
  public ReadOptions withHeader(List<String> names) {
    return new ReadOptions(
        columns, missing, lists, List.copyOf(names), encoding, separator, decimalMark);
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(columns, missing, lists, header, charset, separator, decimalMark);
  }

  /** Sets a table's separator: a tab, a punctuation mark, or a space for any run of blanks. */
  public ReadOptions withSeparator(char mark) {
    if (!ReadSettings.canSeparate(mark)) {
      throw new InputException(
          Excerpts.quote(String.valueOf(mark))
              + " cannot separate cells; give a comma, semicolon, bar, tab or space");
    }
    return new ReadOptions(columns, missing, lists, header, encoding, mark, decimalMark);
  }

  /** Sets the decimal mark, a point or a comma. The other of the two then groups thousands. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          Excerpts.quote(String.valueOf(mark)) + " is no decimal mark; give a point or a comma");
    }
    return new ReadOptions(columns, missing, lists, header, encoding, separator, mark);
  }

  ReadSettings settings() {
    return new ReadSettings(
        columns,
        missing,
        lists == null ? null : lists::combine,
        header,
        encoding,
        separator,
        decimalMark);
  }
}
