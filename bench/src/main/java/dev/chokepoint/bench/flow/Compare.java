package dev.chokepoint.bench.flow;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares two runs of {@link Targets} by their ratios, which hold up on a noisy machine. */
@Command(
    name = "flow.Compare",
    mixinStandardHelpOptions = true,
    description = "Compares two files of flow.Targets --json. Exits with 1 if a row is slower.")
public final class Compare implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "BEFORE")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "AFTER")
  private Path after = Path.of("");

  @Option(names = "--tolerance", description = "The share by which a ratio may rise (0.2).")
  private double tolerance = 0.2;

  /** Prints the comparison. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Compare()).execute(args));
  }

  @Override
  public Integer call() {
    Map<String, Double> old = ratios(before);
    Map<String, Double> current = ratios(after);
    PrintWriter out = spec.commandLine().getOut();
    out.println("| work | before | after | change | |");
    out.println("|---|--:|--:|--:|---|");
    boolean slower = false;
    for (Map.Entry<String, Double> row : old.entrySet()) {
      Double ratio = current.remove(row.getKey());
      if (ratio == null) {
        out.printf(Locale.ROOT, "| %s | %.2f | | | not run |%n", row.getKey(), row.getValue());
        continue;
      }
      double change = ratio / row.getValue() - 1;
      slower |= change > tolerance;
      out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %+.0f%% | %s |%n",
          row.getKey(),
          row.getValue(),
          ratio,
          100 * change,
          change > tolerance ? "REGRESSION" : "");
    }
    current.forEach(
        (name, ratio) -> out.printf(Locale.ROOT, "| %s | | %.2f | | new |%n", name, ratio));
    out.flush();
    return slower ? 1 : 0;
  }

  private Map<String, Double> ratios(Path file) {
    Map<String, Double> ratios = new LinkedHashMap<>();
    try {
      Measurement.read(file).forEach(row -> ratios.put(row.name(), row.timing().ratio()));
    } catch (IOException failure) {
      throw new ParameterException(
          spec.commandLine(),
          file + ": " + failure.getMessage() + "; give a file from flow.Targets --json",
          failure);
    }
    return ratios;
  }
}
