package dev.chokepoint.io.column;

import dev.chokepoint.io.text.ReadSettings;

/**
 * What the numbers of a column, or of a whole file, show about its decimal mark.
 *
 * <p>12,5 and 1.234,5 and 1.234.567 each show a comma. 1,234 shows nothing: it is read by what the
 * other cells show, and refused where they show nothing or both.
 */
final class DecimalMarks {
  /** No mark can be told. */
  static final char UNKNOWN = ReadSettings.DETECT;

  private boolean point;
  private boolean comma;

  /** Notes a number that can only have this decimal mark. */
  void saw(char mark) {
    point |= mark == '.';
    comma |= mark == ',';
  }

  /** Notes all that another column has shown. */
  void add(DecimalMarks other) {
    point |= other.point;
    comma |= other.comma;
  }

  /**
   * The decimal mark by which to read this column's cells like 1,234 or 1.234.
   *
   * @param written the mark that those cells hold
   * @param file what the file's columns with our names show; other columns may hold codes and lists
   */
  char decide(char written, DecimalMarks file, char separator) {
    DecimalMarks shown = point || comma ? this : file;
    if (shown.point && !shown.comma) {
      return '.';
    }
    if (shown.comma) {
      // Between commas, a bare 1.234 is too usual a decimal to be overruled.
      return shown.point || (written == '.' && separator == ',') ? UNKNOWN : ',';
    }
    // Semicolons are the sign of a spreadsheet that has the decimal comma.
    return written == '.' && separator != ';' ? '.' : UNKNOWN;
  }
}
