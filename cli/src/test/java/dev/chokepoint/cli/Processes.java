package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the program, and other things, as processes of their own. */
final class Processes {
  /** Far above what any test needs; it only keeps a hang from blocking the build. */
  static final long PATIENCE_SECONDS = 180;

  private Processes() {}

  /** The tests' class path, with absolute paths. */
  static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }

  /** The command that starts a JVM, tuned for short runs, on the tests' class path and more. */
  static List<String> java(Path... more) {
    List<Path> entries = new ArrayList<>(classPath());
    entries.addAll(List.of(more));
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            String.join(File.pathSeparator, entries.stream().map(Path::toString).toList())));
  }

  /** A process of the program with these arguments. */
  static ProcessBuilder chokepoint(Object... arguments) {
    List<String> command = java();
    command.add(Main.class.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  /** Runs a process to its end, with its output kept in files of a scratch folder. */
  static Run run(ProcessBuilder builder, Path scratch) throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    return new Run(await(process), Files.readString(out), Files.readString(err));
  }

  /** Waits for a process to end, and returns its exit code. */
  static int await(Process process) throws InterruptedException {
    try {
      assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the process hangs");
      return process.exitValue();
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  /** Writes an executable shell script. */
  static void writeScript(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }
}
