package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.bound.Box;
import dev.chokepoint.solver.maxflow.bound.Contraction;
import dev.chokepoint.solver.maxflow.bound.Decision;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of one node in a certificate. Of its flows, only the best and the last are kept. */
final class CertifiedNode extends SearchLog.Entry {
  private static final int CLOSE = 1;
  private static final int FLOW = 2;
  private static final int ENUMERATE = 3;
  private static final int SPLIT = 4;
  private static final int CONTRACT = 5;
  private static final int BRANCH_ON_NODE = 6;
  private static final int BRANCH_ON_ITEM = 7;

  /**
   * Raises a price past the rounding of a product in doubles, so that the checker's exact weights
   * are no lower than ours; and by less than the margin on the price of the limits.
   */
  private static final double PRICE_LIFT = 1 + 0x1p-49;

  private final Node node;
  private final CertificateWriter writer;
  private final List<Varints> steps = new ArrayList<>();
  private List<Node> children = List.of();
  private long bestBound;
  private boolean contracted;

  /** Encodes the last flow, unless that is among the steps. */
  private @Nullable Runnable lastFlow;

  CertifiedNode(Node node, CertificateWriter writer) {
    this.node = node;
    this.writer = writer;
    bestBound = node.bound;
  }

  @Override
  void bounded(Pricing pricing, MinCut flow, long bound) {
    lastFlow = () -> steps.add(flowStep(pricing, flow, bound));
    if (bound > bestBound) {
      bestBound = bound;
      steps.clear();
      addLastFlow();
    }
  }

  @Override
  void eliminated(long value, IntList order) {
    addLastFlow();
    Varints step = new Varints().add(ENUMERATE).add(value);
    order.forEach(step::add);
    steps.add(step);
  }

  @Override
  void contracted(long value, List<Decision> decisions, List<Optional<Contraction.Result>> parts) {
    addLastFlow();
    Decision first = decisions.get(0);
    Varints step = new Varints();
    if (first.item() != Decision.NONE) {
      step.add(BRANCH_ON_ITEM).add(value).add(first.item()).add(first.choices());
    } else if (first.sourceNode() != Decision.NONE) {
      step.add(BRANCH_ON_NODE).add(value).add(first.sourceNode());
    } else {
      step.add(CONTRACT).add(value);
    }
    for (Optional<Contraction.Result> part : parts) {
      step.add(part.map(Contraction.Result::groupCount).orElse(0));
      part.ifPresent(result -> result.groups().forEach(step::add));
      part.ifPresent(result -> result.fates().forEach(step::add));
    }
    steps.add(step);
    contracted = true;
  }

  @Override
  void close(List<Node> replacements, long wanted) {
    // A node that the deadline has stopped replaces itself, and is closed at its bound.
    boolean split = !contracted && replacements.size() == 2;
    children = contracted || split ? replacements : List.of();
    if (split) {
      steps.add(splitStep(replacements.get(0).box, replacements.get(1).box));
    } else if (!contracted) {
      steps.add(new Varints().add(CLOSE));
    }
    lastFlow = null;
  }

  @Override
  void commit() {
    writer.write(node, steps, children);
  }

  private void addLastFlow() {
    if (lastFlow != null) {
      lastFlow.run();
      lastFlow = null;
    }
  }

  private Varints flowStep(Pricing pricing, MinCut flow, long bound) {
    Varints step = new Varints(2 * node.graph.size());
    step.add(FLOW).add(Math.min(bound, node.graph.data.ceiling())).add(pricing.shift());
    for (int row = 0; row < pricing.multipliers.length; row++) {
      double price = pricing.price(row) * PRICE_LIFT;
      step.add((long) price).add((long) Math.ceil(Math.scalb(price - Math.floor(price), 63)));
    }
    int shift = pricing.shift();
    for (int item = 0; item < node.graph.size(); item++) {
      long amount = flow.pseudoflow(item);
      boolean inUnits = shift >= 0 && Long.numberOfTrailingZeros(amount) >= shift;
      step.add(inUnits ? 2 * (amount >> shift) : 2 * amount + 1);
    }
    return step;
  }

  private static Varints splitStep(Box lower, Box upper) {
    Varints step = new Varints().add(SPLIT);
    if (!lower.capacity().equals(upper.capacity())) {
      return step.add(0).add(upper.capacity().low());
    }
    for (int resource = 0; resource < lower.resources().size(); resource++) {
      if (!lower.resources().get(resource).equals(upper.resources().get(resource))) {
        return step.add(2 + resource).add(upper.resources().get(resource).low());
      }
    }
    return step.add(1).add(upper.fewestAttacks());
  }
}
