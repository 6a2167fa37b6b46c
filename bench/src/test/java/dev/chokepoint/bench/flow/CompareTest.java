package dev.chokepoint.bench.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CompareTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @Test
  void higherRatioIsARegression() {
    assertEquals(1, compare(file("a", 10, 100), file("b", 13, 100)));
    assertTrue(printed.toString().contains("| cut | 0.10 | 0.13 | +30% | REGRESSION |"));
  }

  @Test
  void slowerMachineIsNone() {
    assertEquals(0, compare(file("a", 10, 100), file("b", 30, 300)));
  }

  @Test
  void otherFileIsRefused() throws IOException {
    assertEquals(2, compare(file("a", 1, 1), Files.writeString(folder.resolve("b"), "{}")));
    assertTrue(printed.toString().contains("holds no rows"));
  }

  private Path file(String name, double ours, double peer) {
    Path file = folder.resolve(name);
    Measurement.write(List.of(new Measurement("cut", new Timing(ours, peer), 1)), file);
    return file;
  }

  private int compare(Path before, Path after) {
    PrintWriter out = new PrintWriter(printed);
    return new CommandLine(new Compare())
        .setOut(out)
        .setErr(out)
        .execute(before.toString(), after.toString());
  }
}
