package dev.chokepoint.cli.report;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, where that is installed. */
class BrowserTest {
  /** Works the page from a frame around it, since its own policy admits no further script. */
  private static final String DRIVER =
      """
      <!DOCTYPE html><meta charset="utf-8">
      <script>
      function work(page) {
        const scale = () => page.querySelector("#scene").transform.baseVal[1].matrix.a.toFixed(1);
        const seen = ["start " + scale()];
        page.querySelector("button[title='Zoom in']").click();
        seen.push("zoomed " + scale());
        page.querySelector("button[title='Show all']").click();
        seen.push("fitted " + scale());
        page.querySelector("table.plan tbody tr").click();
        seen.push("focused " + scale(), "injected " + page.querySelectorAll("b, i").length);
        document.body.textContent = seen.join(", ");
      }
      </script>
      <iframe src="report.html" onload="work(this.contentDocument)"></iframe>
      """;

  @Test
  void pageZoomsAndKeepsNamesAsText(@TempDir Path folder) throws Exception {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    String report = Pages.report(Pages.diamond()).ofSolve(Pages.result(3, 1).build());
    Files.writeString(folder.resolve("report.html"), report);
    Path driver = Files.writeString(folder.resolve("driver.html"), DRIVER);

    String seen = open(chromium.orElseThrow(), driver);

    assertTrue(seen.contains("start 1.0, zoomed 1.6, fitted 1.0, focused 2.0, injected 0"), seen);
  }

  private static Optional<Path> findChromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Returns the document once the page has loaded. */
  private static String open(Path chromium, Path page) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // Chromium does not start as root with its sandbox
    }
    command.add(page.toUri().toString());
    Path output = page.resolveSibling("document.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "chromium hangs");
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    return Files.readString(output);
  }
}
