package dev.chokepoint.bench.io;

import com.sun.management.ThreadMXBean;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads one file, by our reader and by the loop that one would write without it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 12)
@Measurement(iterations = 7)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
public class ReadBench {
  /** The file to read. */
  @Param("grid.csv")
  public String file = "";

  /** What a read costs its thread. Unlike the time on the clock, it ignores other processes. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Costs {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private long startNanos;
    private long startBytes;

    /** Starts to count. */
    @Setup(Level.Iteration)
    public void start() {
      startNanos = THREADS.getCurrentThreadCpuTime();
      startBytes = THREADS.getCurrentThreadAllocatedBytes();
    }

    /** The thread's processor time. */
    public double cpuSeconds() {
      return (THREADS.getCurrentThreadCpuTime() - startNanos) / 1e9;
    }

    /** All that the thread has allocated, which bounds its peak from above. */
    public double allocatedBytes() {
      return (double) (THREADS.getCurrentThreadAllocatedBytes() - startBytes);
    }
  }

  /** Our reader. */
  @Benchmark
  public Network read(Costs costs) {
    return NetworkFiles.read(Path.of(file));
  }

  /** Splits each line of a clean CSV, numbers the nodes and parses the rest, but keeps no arc. */
  @Benchmark
  public double split(Costs costs) throws IOException {
    Map<String, Integer> nodes = new HashMap<>();
    double sum = 0;
    try (BufferedReader lines = Files.newBufferedReader(Path.of(file))) {
      lines.readLine();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split(",", -1);
        sum += nodes.computeIfAbsent(cells[0], name -> nodes.size());
        sum += nodes.computeIfAbsent(cells[1], name -> nodes.size());
        for (int cell = 2; cell < cells.length; cell++) {
          sum += cells[cell].equals("inf") ? 0 : Double.parseDouble(cells[cell]);
        }
      }
    }
    return sum;
  }
}
