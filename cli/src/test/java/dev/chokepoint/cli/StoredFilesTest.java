package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 0.1.0 wrote, in format version 1. They must never be edited or remade. */
class StoredFilesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-1");

  @TempDir private Path folder;

  private static Run evaluate(String plan) {
    return Run.of(
        "evaluate",
        SAMPLES.resolve("network.csv"),
        "--plan",
        SAMPLES.resolve(plan),
        "--gamma",
        1,
        "--node-resource",
        3,
        "--json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "plan.csv"})
  void storedPlanKeepsItsMeaning(String file) throws IOException {
    Map<?, ?> stored = Run.parse(Files.readString(SAMPLES.resolve("result.json")));
    Run run = evaluate(file);
    assertEquals(stored.get("plan"), run.json().get("plan"));
    assertEquals(stored.get("objective"), run.json().get("objective"));
    assertEquals("", run.err());
  }

  @Test
  void storedBatchResumesAndItsFieldsStillAppear() throws IOException {
    Path results = Files.copy(SAMPLES.resolve("results.jsonl"), folder.resolve("results.jsonl"));
    List<String> stored = Files.readAllLines(results);
    Run.of("batch", SAMPLES.resolve("jobs.jsonl"), "-o", results, "--resume").succeeded();
    List<String> resumed = Files.readAllLines(results);
    assertEquals(stored, resumed.subList(0, resumed.size() - 1));

    Map<?, ?> then = Run.parse(stored.get(0));
    Map<?, ?> now = Run.parse(resumed.get(stored.size()));
    assertEquals("again", now.get("id"));
    assertTrue(now.keySet().containsAll(then.keySet()), now.toString());
    for (String field : List.of("status", "objective", "bound", "baseline", "options", "input")) {
      assertEquals(then.get(field), now.get(field), field);
    }
  }
}
