package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportOptionTest {
  private static final String NETWORK =
      """
      from,to,capacity,length,p,q
      s,a,4,1,0.2,0.6
      a,t,3,1,0.2,0.6
      s,t,2,5,0.2,0.6
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max-flow",
        "multicommodity --commodity s=t --commodity a=t",
        "shortest-path --delay 2",
        "detection --penalty 1",
        "survival --penalty 9 --protect"
      })
  void solveAndSweepDrawEveryModel(String model) throws IOException {
    assertTrue(page("solve", model + " --budget 1").contains("plan: 1 arc"));
    assertTrue(page("sweep", model + " --budget 0:2").contains("objective by budget"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-flow", "detection --penalty 1", "survival --penalty 9 --protect"})
  void simulateDrawsAHistogram(String model) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "from,to\na,t\n");
    assertTrue(page("simulate", model + " --runs 50", "--plan", plan).contains("share of draws"));
  }

  @Test
  void defenceLeadsWithWhatItSavesAndListsNoShapes() throws IOException {
    Path page = folder.resolve("defence.html");
    String map = "../testdata/valley.geojson";
    Run.of("solve", map, "--budget", 3, "--defend", 1, "--report", page).succeeded();
    String html = Files.readString(page);
    int start = html.indexOf("<dl class=\"headline\">");
    String headline = html.substring(start, html.indexOf("</dl>", start));
    double attacked =
        Double.parseDouble(Run.of("solve", map, "--budget", 3, "--json").field("objective"));
    String shown = headline.replaceFirst(".*<dt>undefended</dt><dd>([^<]*).*", "$1");
    assertEquals(attacked, Double.parseDouble(shown.replace(",", "")), headline);
    assertTrue(html.contains(">capacity<"));
    assertFalse(html.contains("LINESTRING"));
  }

  private String page(String command, String options, Object... more) throws IOException {
    Path network = Files.writeString(folder.resolve("net.csv"), NETWORK);
    Path page = folder.resolve(command + ".html");
    Object[] start = {command, network, "--report", page, "--model"};
    Run run = Run.of(Stream.of(start, options.split(" "), more).flatMap(Stream::of).toArray());
    assertEquals(0, run.exitCode(), run.err());
    return Files.readString(page);
  }
}
