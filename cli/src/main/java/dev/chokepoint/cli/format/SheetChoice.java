package dev.chokepoint.cli.format;

/**
 * Which sheet to read, should a file be a workbook.
 *
 * @param name the sheet's name, in any case
 * @param required whether a workbook with no such sheet is refused; or else its first one serves
 * @param decimalComma whether the table's reader has been told to expect a decimal comma
 */
public record SheetChoice(String name, boolean required, boolean decimalComma) {
  /** The sheet of this name if there is one, or else the first. */
  public static SheetChoice preferring(String name) {
    return new SheetChoice(name, false, false);
  }
}
