package dev.chokepoint.solver.maxflow.exact;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.chokepoint.column.Cells;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.Resource;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a search as a certificate, in the format that the manual specifies. A failure to write is
 * thrown as an {@link UncheckedIOException}.
 */
public final class CertificateWriter extends SearchLog implements AutoCloseable {
  private static final String FIRST_LINE = "chokepoint certificate 1\n";
  private static final int BUFFER = 1 << 16;

  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final DeflaterOutputStream out;
  private long partCount;

  /** Writes the settings. The stream is left open. */
  public CertificateWriter(
      OutputStream file,
      List<String> readingOptions,
      MaxFlowSettings settings,
      MaxFlowInstance instance) {
    // Flows hardly repeat, so looking for repeats would take most of the time and gain little.
    deflater.setStrategy(Deflater.HUFFMAN_ONLY);
    out = new DeflaterOutputStream(file, deflater, BUFFER);
    Varints head = new Varints().texts(readingOptions);
    head.texts(names(instance, Wiring.sources(instance.network(), settings.sources())));
    head.texts(names(instance, Wiring.sinks(instance.network(), settings.sinks())));
    head.text(Double.isNaN(settings.confidence()) ? "" : plain(settings.confidence()));
    head.add(instance.gamma()).add(instance.resources().size());
    for (Resource resource : instance.resources()) {
      head.text(resource.name()).text(plain(resource.budget())).add(resource.pi());
    }
    try {
      file.write(FIRST_LINE.getBytes(US_ASCII));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    write(head);
  }

  @Override
  public void finish(Solution solution) {
    Varints plan = new Varints().add(0).add(solution.size());
    for (int index = 0; index < solution.size(); index++) {
      plan.add(solution.link(index)).add(solution.choice(index));
    }
    write(plan);
    try {
      out.finish();
      out.flush();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public void close() {
    deflater.end();
  }

  @Override
  boolean isProof() {
    return true;
  }

  @Override
  void begin(ScaledInstance data, Node root) {
    Varints units =
        new Varints().add(1).add(root.graph.size()).add(data.places()).add(data.ceiling());
    data.budgets().forEach(budget -> units.add(budget.places()));
    write(units);
    partCount = 1;
    root.number = partCount;
  }

  @Override
  Entry open(Node node) {
    return new CertifiedNode(node, this);
  }

  @Override
  void end(long bound) {
    write(new Varints().add(0).add(bound));
  }

  /** Writes the steps of a part, and numbers the parts that they make. */
  void write(Node node, List<Varints> steps, List<Node> children) {
    write(new Varints().add(node.number));
    steps.forEach(this::write);
    children.forEach(child -> child.number = ++partCount);
  }

  private void write(Varints numbers) {
    try {
      numbers.writeTo(out);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static List<String> names(MaxFlowInstance instance, int[] nodes) {
    return Arrays.stream(nodes).mapToObj(instance.network()::nodeName).toList();
  }

  private static String plain(double value) {
    return Double.isInfinite(value) ? "inf" : new BigDecimal(Cells.format(value)).toPlainString();
  }
}
