package dev.chokepoint.io.text;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has said about a file, for its reader. Immutable.
 *
 * @param columns for each of our names, the file's column or the product that serves as it
 * @param missing for a column's name, the text that its empty cells take
 * @param lists what makes a number of a list, if anything
 * @param header the labels of a table that has none
 * @param separator a table's separator, or {@link #DETECT}
 * @param decimalMark a point, a comma, or {@link #DETECT}
 */
public record ReadSettings(
    Map<String, String> columns,
    Map<String, String> missing,
    @Nullable BinaryOperator<BigDecimal> lists,
    List<String> header,
    @Nullable Charset encoding,
    char separator,
    char decimalMark) {
  /** The separator or decimal mark that is left to the reader. */
  public static final char DETECT = 0;

  /** Whether a mark can stand between the cells of a table. */
  public static boolean canSeparate(char mark) {
    return "\t ,;|:~^!/\\&*".indexOf(mark) >= 0;
  }
}
