package dev.chokepoint.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows one search, part by part. Invariant: a best solution is in an open part and no lower than
 * its bound, or else is no lower than {@link #dismissed}.
 */
final class Tree {
  private static final int CLOSE = 1;
  private static final int FLOW = 2;
  private static final int ENUMERATE = 3;
  private static final int SPLIT = 4;
  private static final int CONTRACT = 5;
  private static final int BRANCH_ON_NODE = 6;
  private static final int BRANCH_ON_ITEM = 7;

  /** A part has at most two flows and an enumeration, and then its last step. */
  private static final int MOST_STEPS = 4;

  /** The solver keeps far fewer open, and so many fit a small heap. */
  private static final int MOST_OPEN = 1 << 19;

  private final Tokens in;
  private final Units units;
  private final Map<Long, Part> open = new TreeMap<>();
  private final long[] flows;
  private final long[] weights;
  private final Groups groups;
  private long partCount;
  private long dismissed;
  private String weakest = "";

  Tree(Units units, Tokens in) {
    this.units = units;
    this.in = in;
    dismissed = units.ceiling;
    flows = new long[units.linkCount];
    weights = new long[units.linkCount];
    Part whole = units.whole();
    groups = new Groups(whole.graph);
    add(whole);
  }

  /** Checks all steps and the claim, and returns that; null if no plan limits the flow. */
  @Nullable BigDecimal check() {
    for (long number = nextPart(); number > 0; number = nextPart()) {
      Part part = open.remove(number);
      if (part == null) {
        throw in.refusal("part " + number + " is not open");
      }
      checkSteps(number, part);
    }
    open.forEach((number, part) -> dismiss(part.bound, number, " is left open"));
    in.step = "the claim";
    long claim = in.number(0, units.ceiling, "the bound");
    long proved = units.roundUp(dismissed);
    in.require(
        claim <= proved, "it is " + shown(claim) + ", but " + weakest + " at " + shown(proved));
    return claim == units.ceiling && units.isCeilingUnlimited()
        ? null
        : BigDecimal.valueOf(claim, units.places[Units.VALUE]);
  }

  private long nextPart() {
    return in.number(0, partCount, "the next part");
  }

  private void checkSteps(long number, Part part) {
    Flow flow = null;
    for (int step = 1; step <= MOST_STEPS; step++) {
      in.step = "step " + step + " of part " + number;
      int kind = (int) in.number(CLOSE, BRANCH_ON_ITEM, "the kind of step");
      if (kind == CLOSE) {
        dismiss(part.bound, number, " is closed");
        return;
      } else if (kind == SPLIT) {
        split(part);
        return;
      }
      long value = in.number(-1, units.ceiling, "the step's value");
      if (kind == FLOW) {
        flow = new Flow(part, flows, weights, in);
        if (part.bound < value) {
          String proved = shown(part.bound) + " and not " + shown(value);
          throw in.refusal("the flow, less its deficits, proves " + proved);
        }
      } else if (flow == null) {
        throw in.refusal("no flow comes before it");
      } else if (kind == ENUMERATE) {
        new Enumeration(flow, value, in).check();
      } else {
        for (Contraction.Branch branch : branches(kind, part.graph)) {
          new Contraction(flow, value, branch, groups, in).read().ifPresent(this::add);
        }
        dismiss(Math.max(part.bound, value + 1), number, " is contracted");
        return;
      }
    }
    throw in.refusal("the part has too many steps");
  }

  private void split(Part part) {
    int range = in.index(part.low.length, "the range");
    long at =
        in.number(Math.addExact(part.low[range], 1), part.high[range], "the point of the split");
    add(part.with(part.graph, range, part.low[range], at - 1));
    add(part.with(part.graph, range, at, part.high[range]));
  }

  private List<Contraction.Branch> branches(int kind, Graph graph) {
    if (kind == CONTRACT) {
      return List.of(new Contraction.Branch(graph.source, graph.sink, -1, 0));
    } else if (kind == BRANCH_ON_NODE) {
      int node = in.index(graph.nodeCount, "the node");
      return List.of(
          new Contraction.Branch(node, graph.sink, -1, 0),
          new Contraction.Branch(graph.source, node, -1, 0));
    }
    int item = in.index(graph.size, "the item");
    int choices = in.index(Integer.MAX_VALUE, "the choices");
    return List.of(
        new Contraction.Branch(graph.source, graph.sink, item, choices),
        new Contraction.Branch(graph.tails[item], graph.heads[item], item, ~choices));
  }

  private void add(Part part) {
    in.require(open.size() < MOST_OPEN, "too many parts are open");
    open.put(++partCount, part);
  }

  private void dismiss(long bound, long number, String how) {
    if (bound < dismissed) {
      dismissed = bound;
      weakest = "part " + number + how;
    }
  }

  private String shown(long value) {
    return BigDecimal.valueOf(value, units.places[Units.VALUE]).toPlainString();
  }
}
