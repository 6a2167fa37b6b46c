package dev.chokepoint.cli.format;

import dev.chokepoint.cli.session.Input;
import dev.chokepoint.network.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens an {@code .xlsx} workbook within the limits, and picks its sheet. */
final class Workbook {
  /**
   * The same limits as for gzip: any file may unpack to this, and past it to so many times its
   * size.
   */
  private static final long FREELY_UNPACKED = 256L << 20;

  private static final int PACKING_RATIO = 200;

  private Workbook() {}

  /** A sheet as CSV, in which each row stands on the line of its number. */
  static InputStream open(Input input, SheetChoice choice, Consumer<String> notes) {
    try (InputStream in = input.open()) {
      byte[] bytes = in.readAllBytes();
      checkUnpackedSize(bytes, input.name());
      Sheet sheet = sheet(workbook(bytes), choice, input.name(), notes);
      return new SheetText(
          sheet.openStream().iterator(), input.name(), choice.decimalComma(), notes);
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw damaged(input.name(), damage);
    }
  }

  /** The library tells of a broken file by whichever exception it happens to meet. */
  static InputException damaged(String place, Exception cause) {
    return new InputException(
        place
            + ": this zip archive is no .xlsx workbook, or is damaged; save the sheet as .xlsx or CSV, or unzip it",
        cause);
  }

  /** Unpacks all parts once, into nothing, since the sizes that an archive states may be false. */
  private static void checkUnpackedSize(byte[] bytes, String name) throws IOException {
    long left = Math.max(FREELY_UNPACKED, (long) PACKING_RATIO * bytes.length);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        left -= entry.getSize() > left ? entry.getSize() : unpackedSize(zip, entry, left);
        if (left < 0) {
          throw new InputException(
              "%s: it unpacks to more than %s times its size, the limit; if it is sound, save the sheet as CSV"
                  .formatted(name, PACKING_RATIO));
        }
      }
    }
  }

  /** An entry's size, or a number above {@code most}. */
  private static long unpackedSize(ZipFile zip, ZipArchiveEntry entry, long most)
      throws IOException {
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] block = new byte[1 << 14];
      for (int read = 0; read >= 0 && size <= most; read = in.read(block)) {
        size += read;
      }
    }
    return size;
  }

  private static ReadableWorkbook workbook(byte[] bytes) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
    } catch (ExcelReaderException noStyles) {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes));
    }
  }

  private static Sheet sheet(
      ReadableWorkbook workbook, SheetChoice choice, String file, Consumer<String> notes) {
    List<Sheet> sheets = workbook.getSheets().toList();
    Optional<Sheet> named =
        sheets.stream()
            .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(choice.name().strip()))
            .findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    if (choice.required()) {
      throw new InputException(
          "%s: there is no sheet \"%s\", only %s; correct --sheet"
              .formatted(
                  file,
                  choice.name(),
                  String.join(", ", sheets.stream().map(Sheet::getName).toList())));
    }
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet first = visible.isEmpty() ? sheets.get(0) : visible.get(0);
    if (visible.size() > 1) {
      notes.accept(
          "the first sheet of %s, \"%s\", is the one that is read"
              .formatted(file, first.getName()));
    }
    return first;
  }
}
