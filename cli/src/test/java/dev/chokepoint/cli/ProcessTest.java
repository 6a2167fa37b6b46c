package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.cli.session.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, the heap's limit, closed pipes and progress. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = Processes.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir private Path folder;

  @Test
  void progressShowsOnATerminalAndCtrlCPrintsTheBestPlan() throws Exception {
    Path grid = folder.resolve("grid.csv");
    Run.of("generate", "grid", "--size", 60, "-o", grid).succeeded();
    Path result = folder.resolve("result.json");
    // Branch-and-bound needs hours for this grid.
    ProcessBuilder builder =
        Processes.chokepoint(
            "solve",
            grid,
            "--budget",
            2000,
            "--gamma",
            20,
            "--pi",
            2,
            "--method",
            "mip",
            "--json",
            "-o",
            result);
    builder.command().add(1, "-Dchokepoint.terminal=true");
    Process process = builder.start();
    try {
      assertEquals('\r', process.getErrorStream().read());
      // A shell's background job ignores SIGINT, and so would the solver; SIGTERM acts alike.
      boolean interruptible = new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() != 0;
      String signal = interruptible ? "-INT " : "-TERM ";
      new ProcessBuilder("sh", "-c", "kill " + signal + process.pid()).start().waitFor();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(interruptible ? Failure.INTERRUPTED : 143, Processes.await(process));
      assertEquals("interrupted", Run.parse(out).get("status"));
      assertEquals(out, Files.readString(result));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void heapThatIsTooSmallGivesAdvice() throws Exception {
    Path grid = folder.resolve("grid.csv");
    Run.of("generate", "grid", "--size", 250, "-o", grid).succeeded();
    ProcessBuilder builder = Processes.chokepoint("solve", grid, "--budget", 2000);
    builder.command().add(1, "-Xmx16m");
    Processes.run(builder, folder).assertRefused("memory", "-Xmx");
  }

  @Test
  void readerThatLeavesEndsTheRunQuietly() throws Exception {
    Process process = Processes.chokepoint("generate", "grid", "--size", 100).start();
    process.getInputStream().close();
    assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    assertEquals(Failure.CLOSED_PIPE, Processes.await(process));
  }
}
