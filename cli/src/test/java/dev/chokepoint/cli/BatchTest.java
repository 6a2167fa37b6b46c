package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir private Path folder;

  static String job(int id) {
    return job(id, "solve " + Run.EXAMPLE + " --budget " + id % 12);
  }

  private static String job(int id, String command) {
    String arguments = command.replace('\\', '/').replace(" ", "\", \"");
    return "{\"id\": " + id + ", \"args\": [\"" + arguments + "\"]}";
  }

  private static String jobs(int count) {
    return IntStream.range(0, count).mapToObj(BatchTest::job).collect(Collectors.joining("\n"));
  }

  /** The ids of a result file in ascending order. */
  static List<Integer> ids(Path results) throws IOException {
    return Files.readAllLines(results).stream()
        .map(line -> Integer.valueOf(Run.parse(line).get("id").toString()))
        .sorted()
        .toList();
  }

  private static List<Map<?, ?>> inOrder(String... lines) {
    return Run.withInput(String.join("\n", lines), "batch", "-", "--threads", 1).jsonLines();
  }

  @Test
  void jobsGiveWhatTheirCommandsGiveAlone() {
    List<Map<?, ?>> lines = Run.withInput(jobs(24), "batch", "-", "--threads", 4).jsonLines();
    assertEquals(24, lines.size());
    for (Map<?, ?> line : lines) {
      int budget = Integer.parseInt(line.get("id").toString()) % 12;
      Map<?, ?> alone = Run.of("solve", Run.EXAMPLE, "--budget", budget, "--json").json();
      for (String field : List.of("status", "objective", "plan", "options", "input")) {
        assertEquals(alone.get(field), line.get(field), field);
      }
    }
  }

  @Test
  void optionsOfOneJobDoNotLeakIntoTheNext() {
    String plain = "solve " + Run.EXAMPLE + " --budget 9";
    List<Map<?, ?>> lines =
        inOrder(
            job(0, plain),
            job(1, plain + " --undirected --source 1 --gamma 2 --capacity-dev 50% --gap 0.5"),
            job(2, plain + " --undirected --method benders --no-such-option"),
            job(3, plain));
    assertFalse(lines.get(0).get("objective").equals(lines.get(1).get("objective")));
    for (String field : List.of("method", "objective", "options", "cut")) {
      assertEquals(lines.get(0).get(field), lines.get(3).get(field), field);
    }
  }

  @Test
  void badJobsGiveErrorLinesAndTheOthersGoOn() {
    List<Map<?, ?>> lines =
        inOrder(
            "not json",
            "[1]",
            "{\"id\": \"a\"}",
            "{\"id\": \"b\", \"args\": [null]}",
            "{\"id\": \"c\", \"args\": []}",
            "x".repeat(5 << 20),
            job(1, "solve missing.csv --budget 1"),
            job(2, "solve - --budget 1"),
            job(3, "batch -"),
            job(4, "generate grid --size 2"),
            "",
            job(9));
    assertEquals(11, lines.size());
    for (Map<?, ?> line : lines.subList(0, 10)) {
      assertTrue(line.containsKey("error"), line.toString());
      assertEquals("2", line.get("exit_code").toString(), line.toString());
    }
    assertNull(lines.get(1).get("id"));
    assertEquals("2", lines.get(1).get("line").toString());
    assertEquals("29", lines.get(10).get("objective").toString());
  }

  @Test
  void rewrittenNetworkIsReadAgain() {
    Path grid = folder.resolve("grid.csv");
    List<String> jobs = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      jobs.add(job(seed, "generate grid --size 2 --seed " + seed + " -o " + grid));
      jobs.add(job(seed, "solve " + grid + " --budget 0"));
    }
    List<Map<?, ?>> lines = inOrder(jobs.toArray(String[]::new));
    for (int seed = 0; seed < 6; seed++) {
      String network = Run.of("generate", "grid", "--size", 2, "--seed", seed).out();
      assertEquals(
          Run.withInput(network, "solve", "-", "--budget", 0, "--json").field("objective"),
          lines.get(2 * seed + 1).get("objective").toString());
    }
  }

  @Test
  void shardsSplitTheListWithNothingLostOrRepeated() throws IOException {
    StringBuilder all = new StringBuilder();
    for (int shard = 1; shard <= 3; shard++) {
      Run run = Run.withInput(jobs(10), "batch", "-", "--shard", shard + "/3");
      assertEquals(shard == 1 ? 4 : 3, run.jsonLines().size());
      all.append(run.out());
    }
    Path merged = Files.writeString(folder.resolve("all"), all);
    assertEquals(IntStream.range(0, 10).boxed().toList(), ids(merged));
    Run.of("batch", "-", "--shard", "0/3").assertRefused("--shard", "from 1 to N");
  }

  @Test
  void resumeMendsAFileCutAtAnyByte() throws IOException {
    String jobs = job(0, "--version") + "\n" + job(1, "--version") + "\n" + job(2, "--version");
    String whole = Run.withInput(jobs, "batch", "-", "--threads", 1).out();
    Path results = folder.resolve("results.jsonl");
    for (int length = 0; length <= whole.length(); length += length < 50 ? 1 : 7) {
      Files.writeString(results, whole.substring(0, length));
      Run.withInput(jobs, "batch", "-", "-o", results, "--resume", "--threads", 1).succeeded();
      assertEquals(whole, Files.readString(results));
    }
  }

  @Test
  void resumeRepeatsNeitherErrorsNorJobsWithoutOrWithATakenId() throws IOException {
    String jobs = String.join("\n", job(1), "oops", "{\"args\": [\"-V\"]}", job(1));
    Path results = folder.resolve("results.jsonl");
    Run.withInput(jobs, "batch", "-", "-o", results).succeeded();
    String first = Files.readString(results);
    assertEquals(4, first.lines().count());
    assertTrue(first.contains("an earlier job has the id 1"), first);
    Run.withInput(jobs, "batch", "-", "-o", results, "--resume").succeeded();
    assertEquals(first, Files.readString(results));
  }

  @Test
  void filesThatHoldSomethingElseAreLeftAlone() throws IOException {
    Path file = folder.resolve("notes.txt");
    for (String content : List.of("my notes", "my notes\n", job(1) + "\n")) {
      Files.writeString(file, content);
      Run.of("batch", "-", "-o", file).assertRefused("--resume");
      Run.of("batch", "-", "-o", file, "--resume").assertRefused("notes.txt:1");
      assertEquals(content, Files.readString(file));
    }
    Run.of("batch", file, "-o", file, "--resume").assertRefused("replace an input");
    Run.of("batch", "-", "--resume").assertRefused("-o FILE");
  }

  @Test
  void sweepRowsAreCollectedInOneLine() {
    Map<?, ?> line = inOrder(job(0, "sweep " + Run.EXAMPLE + " --budget 0:9:3")).get(0);
    assertEquals(4, ((List<?>) line.get("rows")).size());
  }
}
