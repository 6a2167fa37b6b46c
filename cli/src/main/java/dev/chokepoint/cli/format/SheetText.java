package dev.chokepoint.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.io.OutputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/**
 * The rows of a sheet as CSV, made as they are read, so that the reader of tables treats a workbook
 * like any other table. Each row stands on the line of its number, which is what messages name.
 *
 * <p>A cell gives what its owner sees: a formula its stored result, a percentage its sign, and a
 * date a text that no model takes for an amount.
 */
final class SheetText extends InputStream {
  /** A sheet's size in Excel. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int MOST_COLUMNS = 1 << 14;

  /** Spreadsheets show 15 digits, which hides the noise of sums such as 0.1 + 0.2. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** A header gets this many nameless columns, for the remarks that people write beside a table. */
  private static final int SPARE_COLUMNS = 64;

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|h+:m|m+:s|mmm");

  private final Iterator<Row> rows;
  private final String name;
  private final boolean decimalComma;
  private final Consumer<String> notes;
  private final Map<String, Look> looks = new HashMap<>();
  private InputStream pending = InputStream.nullInputStream();
  private int line;
  private boolean hasHiddenRows;

  /** How a format shows a number. */
  private enum Look {
    PLAIN,
    PERCENTAGE,
    DATE
  }

  SheetText(Iterator<Row> rows, String name, boolean decimalComma, Consumer<String> notes) {
    this.rows = rows;
    this.name = name;
    this.decimalComma = decimalComma;
    this.notes = notes;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      while (pending.available() == 0 && rows.hasNext()) {
        pending = new ByteArrayInputStream(text(rows.next()).getBytes(UTF_8));
      }
    } catch (RuntimeException damage) {
      throw Workbook.damaged(name + ":" + (line + 1), damage);
    }
    return length == 0 ? 0 : pending.read(target, offset, length);
  }

  private String text(Row row) {
    if (row.getRowNum() > MOST_ROWS || row.getCellCount() > MOST_COLUMNS) {
      throw new IllegalArgumentException("the row lies outside the sheet");
    }
    String gap = "\n".repeat(Math.max(0, row.getRowNum() - line - 1));
    line += gap.length() + 1;
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.getCellCount(); column++) {
      cells.add(row.getOptionalCell(column).map(this::text).orElse(""));
    }
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    if (row.isHidden() && filled > 0 && !hasHiddenRows) {
      hasHiddenRows = true;
      notes.accept(
          "hidden and filtered rows of " + name + ", such as row " + line + ", are read too");
    }
    boolean mayBeHeader =
        filled > 1
            && cells.size() + SPARE_COLUMNS < MOST_COLUMNS
            && row.stream()
                .noneMatch(cell -> cell != null && cell.getValue() instanceof BigDecimal);
    if (filled == 1 && cells.get(0).startsWith("\"#")) {
      return gap + "#\n"; // a comment
    }
    return gap + String.join(",", cells) + ",".repeat(mayBeHeader ? SPARE_COLUMNS : 0) + "\n";
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number);
    }
    String text = value == null ? "" : value.toString();
    if (value == null && cell.getFormula() != null) {
      text = "=" + cell.getFormula(); // written by a program, and never calculated
    }
    boolean isError = cell.getType() != CellType.STRING && text.matches("#[A-Z0-9/]+[!?]?");
    return isError ? text : OutputFiles.csvCell(text.replace('\n', ' ').replace('\r', ' ').strip());
  }

  private String number(Cell cell, BigDecimal number) {
    String format = cell.getDataFormatString();
    Look look = format == null ? Look.PLAIN : looks.computeIfAbsent(format, SheetText::look);
    if (look == Look.DATE) {
      return cell.asDate().toString().replaceFirst("T00:00$", "");
    }
    BigDecimal shown = number.scale() == 0 ? number : number.round(SHOWN_DIGITS);
    String text =
        look == Look.PERCENTAGE
            ? Text.number(shown.scaleByPowerOfTen(2).doubleValue()) + "%"
            : shown.scale() == 0 ? shown.toString() : Text.number(shown.doubleValue());
    return decimalComma ? OutputFiles.csvCell(text.replace('.', ',')) : text;
  }

  private static Look look(String format) {
    String codes = FORMAT_LITERALS.matcher(format).replaceAll("");
    if (codes.contains("%")) {
      return Look.PERCENTAGE;
    }
    return !codes.equalsIgnoreCase("standard") && DATE_CODES.matcher(codes).find()
        ? Look.DATE
        : Look.PLAIN;
  }
}
