package dev.chokepoint.io.text;

/**
 * Keeps text from being run as a formula when a spreadsheet opens a table that we wrote.
 *
 * <p>Such text gets an apostrophe in front. So does text that already has apostrophes in front of a
 * formula's sign, which lets {@link #unguard} undo exactly what {@link #guard} did.
 */
public final class Spreadsheets {
  private Spreadsheets() {}

  /**
   * Text as a cell of a CSV file, which reads back as it was.
   *
   * @param literal whether to quote it even without need, which marks it as meant to the letter
   */
  public static String cell(String text, boolean literal) {
    String guarded = guard(text);
    return literal || needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
  }

  /** Text as a table should hold it. */
  public static String guard(String text) {
    return startsFormula(text) && Double.isNaN(Numerals.parse(text, '.')) ? "'" + text : text;
  }

  /** The text that a table's cell stands for. */
  public static CharSequence unguard(CharSequence cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && startsFormula(cell)
        ? cell.subSequence(1, cell.length())
        : cell;
  }

  /** Whether text starts with what a spreadsheet leaves of a failed formula. */
  public static boolean startsWithError(String text) {
    return text.startsWith("#N/A")
        || text.startsWith("#REF!")
        || text.startsWith("#VALUE!")
        || text.startsWith("#NAME?")
        || text.startsWith("#DIV/0!");
  }

  private static boolean startsFormula(CharSequence text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
      at++;
    }
    return at < text.length() && "=+-@\t\r\n".indexOf(text.charAt(at)) >= 0;
  }

  /** Also quotes what a spreadsheet with another separator would split, and a comment's sign. */
  private static boolean needsQuotes(String text) {
    int last = text.length() - 1;
    for (int at = 0; at <= last; at++) {
      char letter = text.charAt(at);
      boolean trimmed =
          Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT;
      if (letter < ' '
          || ",;\"(".indexOf(letter) >= 0
          || (trimmed && (at == 0 || at == last))
          || (at == 0 && "#%/`".indexOf(letter) >= 0)) {
        return true;
      }
    }
    return false;
  }
}
