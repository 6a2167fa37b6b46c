package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.gzip;
import static dev.chokepoint.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Unpacked;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final String HEADER = "from,to,capacity\n";

  @ParameterizedTest
  @ValueSource(strings = {HEADER + "s,t,1\n", HEADER + "s,t,\"", "<graphml><graph id='"})
  void endlessLineIsRefused(String start) {
    assertRefused(() -> readEndless(start, (byte) 'x'), "16 MB, the limit");
  }

  @Test
  void endlessBinaryInputIsRefused() {
    assertRefused(() -> readEndless("", (byte) 0), "no text");
  }

  @Test
  void tooManyCellsAreRefused() {
    assertRefused(() -> read(HEADER + "s,t" + ",1".repeat(Limits.COLUMNS)), "in:2", "the limit");
  }

  @Test
  void deepNestingIsRefused() {
    String nested = "<graph><node id='a'>".repeat(Limits.NESTING);
    assertRefused(() -> read("<graphml>" + nested), "nest more than");
  }

  @Test
  void gzipThatUnpacksToFarMoreThanItsSizeIsRefused() throws IOException {
    byte[] member = gzip(new byte[1 << 22]);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (long size = 0; size <= Limits.FREELY_UNPACKED; size += 1 << 22) {
      packed.write(member);
    }
    InputStream bytes = Unpacked.of(new ByteArrayInputStream(packed.toByteArray()), "in");
    assertRefused(() -> bytes.transferTo(OutputStream.nullOutputStream()), "gunzip it first");
  }

  @Test
  void gzipCutShortIsRefused() throws IOException {
    byte[] packed = gzip((HEADER + "s,t,1\n").getBytes(UTF_8));
    assertRefused(() -> read(Arrays.copyOf(packed, packed.length - 4)), "cut short");
  }

  @Test
  void workbookIsNamed() {
    assertRefused(() -> read(new byte[] {'P', 'K', 3, 4, 0}), "save the sheet as CSV");
  }

  private static void readEndless(String start, byte filler) {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return filler;
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, filler);
            return length;
          }
        };
    InputStream whole =
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), endless);
    NetworkFiles.read(whole, "in", ReadOptions.defaults());
  }
}
