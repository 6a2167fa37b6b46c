package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a program at both pipes of a batch can do: watch jobs, cancel them and read infinities. */
@Timeout(value = Processes.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InteractiveBatchTest {
  @TempDir private Path folder;

  /** A job that takes hours: the general solver on a robust grid. */
  private String endlessJob(String id, boolean progress) {
    Path grid = folder.resolve("grid.csv");
    if (!Files.exists(grid)) {
      Run.of("generate", "grid", "--size", "40x40", "-o", grid).succeeded();
    }
    return ("{\"id\": \"%s\", \"progress\": %s, \"args\": [\"solve\", \"%s\", \"--budget\", 2000,"
            + " \"--gamma\", 20, \"--pi\", 2, \"--method\", \"mip\"]}\n")
        .formatted(id, progress, grid.toString().replace("\\", "/"));
  }

  private static Map<?, ?> nextResult(BufferedReader output) throws IOException {
    Map<?, ?> line = Run.parse(output.readLine());
    while (line.containsKey("progress")) {
      assertEquals("watched", line.get("id"));
      line = Run.parse(output.readLine());
    }
    return line;
  }

  @Test
  void cancellingStopsOneJobWhileAllThreadsAreBusyAndTheEndStopsTheRest() throws Exception {
    Process process = Processes.chokepoint("batch", "--interactive", "--threads", 2).start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      Writer input = process.outputWriter(UTF_8);
      input.append(endlessJob("watched", true)).append(endlessJob("silent", false)).flush();
      Map<?, ?> progress = (Map<?, ?>) Run.parse(output.readLine()).get("progress");
      assertTrue(progress.keySet().containsAll(List.of("seconds", "objective", "bound", "gap")));

      input.append("{\"cancel\": \"nobody\"}\n{\"cancel\": \"watched\"}\n").flush();
      Map<?, ?> stopped = nextResult(output);
      assertEquals(
          List.of("watched", "interrupted"), List.of(stopped.get("id"), stopped.get("status")));

      input.append(BatchTest.job(1)).append("\n").flush();
      assertEquals("optimal", Run.parse(output.readLine()).get("status"));

      input.close();
      Map<?, ?> last = Run.parse(output.readLine());
      assertEquals(List.of("silent", "interrupted"), List.of(last.get("id"), last.get("status")));
      assertNull(output.readLine());
      assertEquals(0, Processes.await(process));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void plainBatchTellsNoProgressAndRefusesToCancel() {
    String job = endlessJob("a", true).replace("]}", ", \"--time-limit\", 0.5]}");
    List<Map<?, ?>> lines =
        Run.withInput(job + "{\"cancel\": \"a\"}\n", "batch", "--threads", 1).jsonLines();
    assertEquals(2, lines.size());
    assertEquals("time_limit", lines.get(0).get("status"));
    assertTrue(lines.get(1).get("error").toString().contains("--interactive"));
  }

  @Test
  void interactiveBatchTakesNoFiles() {
    Run.of("batch", "../testdata/jobs.jsonl", "--interactive").assertRefused("--interactive");
    Run.of("batch", "--interactive", "-o", folder.resolve("out")).assertRefused("--interactive");
  }

  @Test
  void infiniteNumbersHaveASignAndUnknownOnesHaveNone() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "arc\n1\n");
    Map<?, ?> result =
        Run.withInput("from,to,capacity\ns,t,inf\n", "evaluate", "-", "--plan", plan, "--json")
            .json();
    assertNull(result.get("baseline"));
    assertEquals("1", result.get("baseline_infinite").toString());
    assertNull(result.get("bound"));
    assertFalse(result.containsKey("bound_infinite") || result.containsKey("gap_infinite"));
  }
}
