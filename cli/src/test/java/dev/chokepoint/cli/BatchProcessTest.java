package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Batches as real processes, which can be killed and talked to. */
@Timeout(value = Processes.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchProcessTest {
  private static final int JOBS = 600;

  @TempDir private Path folder;

  @Test
  void killedBatchResumesWithEachIdExactlyOnce() throws Exception {
    List<String> jobs = IntStream.range(0, JOBS).mapToObj(BatchTest::job).toList();
    Path results = folder.resolve("results.jsonl");
    Process process = Processes.chokepoint("batch", "-", "-o", results, "--resume").start();
    try {
      // The list's end is held back, so the kill falls midway however fast the machine is.
      Writer input = process.outputWriter(UTF_8);
      input.write(String.join("\n", jobs.subList(0, JOBS - 1)) + "\n");
      input.flush();
      while (process.isAlive() && (!Files.exists(results) || Files.size(results) < 50_000)) {
        Thread.sleep(2);
      }
      Run.of("batch", "-", "-o", results, "--resume").assertRefused("another batch");
    } finally {
      process.destroyForcibly().waitFor();
    }
    String written = Files.readString(results);
    String finished = written.substring(0, written.lastIndexOf('\n') + 1);
    assertTrue(finished.lines().count() > 0 && finished.lines().count() < JOBS);

    Run.of("batch", Files.write(folder.resolve("jobs.jsonl"), jobs), "-o", results, "--resume")
        .succeeded();

    assertTrue(Files.readString(results).startsWith(finished));
    assertEquals(IntStream.range(0, JOBS).boxed().toList(), BatchTest.ids(results));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void streamAnswersEachJobBeforeTheNextAndEndsOnASignal() throws Exception {
    Process process = Processes.chokepoint("batch", "-").start();
    try {
      Writer input = process.outputWriter(UTF_8);
      BufferedReader output = process.inputReader(UTF_8);
      for (int id = 0; id < 3; id++) {
        input.write(BatchTest.job(id) + "\n");
        input.flush();
        assertEquals("" + id, Run.parse(output.readLine()).get("id").toString());
      }
      process.toHandle().destroy(); // leaves standard input open
      assertEquals(143, Processes.await(process));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void jobThatExhaustsTheHeapFailsAlone() throws IOException, InterruptedException {
    String huge =
        "{\"id\": 9, \"args\": [\"generate\", \"grid\", \"--size\", \"1500\", \"-o\", \"%s\"]}"
            .formatted(folder.resolve("grid.csv").toString().replace('\\', '/'));
    Path jobs = Files.write(folder.resolve("jobs"), List.of(huge, BatchTest.job(1)));
    ProcessBuilder builder = Processes.chokepoint("batch", jobs);
    builder.command().add(1, "-Xmx32m");
    Run run = Processes.run(builder, folder);
    assertEquals(2, run.jsonLines().size());
    assertTrue(run.out().contains("-Xmx") && run.out().contains("\"optimal\""), run.out());
  }
}
