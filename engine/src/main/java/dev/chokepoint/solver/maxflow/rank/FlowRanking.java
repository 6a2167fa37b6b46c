package dev.chokepoint.solver.maxflow.rank;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.LayerCut;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.rank.Ranker;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Ranks the elements of a max-flow problem from a few maximum flows.
 *
 * <p>An attack loses the flow that its link can no longer carry, less what {@link Detours} take
 * around it. With Γ above 0 a value is the least, over the deviations θ, of Γθ plus the flow under
 * the capacities u + (deviation − θ)⁺ (Bertsimas and Sim 2003). That flow falls as θ rises, so one
 * flow at the top of a range of θ bounds the whole range, and a range is split only for the
 * elements whose value it might still lower. One object serves one ranking.
 */
public final class FlowRanking {
  /** Units are chosen again if the flow is this much less than the cut they were chosen for. */
  private static final double WORTH_RESCALING = 1000;

  /** {@link ScaledInstance} rounds only where the units of all links sum to more than this. */
  private static final double MOST_EXACT_UNITS = 0x1p55;

  private final MaxFlowInstance instance;
  private final Monitor monitor;
  private final Wiring wiring;
  private final ScaledInstance data;
  private final Adjacency linksOf;
  private final MinCut cut;
  private final Detours detours;
  private final long[] thresholds;

  /** Each element's strongest attack. */
  private final int[] choices;

  /** One past the last element: it has no link, and stands for the empty plan. */
  private final int nothing;

  /** By element: the least value found so far. */
  private final long[] values;

  private final BitSet unfinished = new BitSet();
  private double baseline = Double.POSITIVE_INFINITY;

  private FlowRanking(MaxFlowInstance instance, int[] choices, double known, Monitor monitor) {
    this.instance = instance;
    this.choices = choices;
    this.monitor = monitor;
    wiring = instance.wiring();
    data = ScaledInstance.of(instance, known);
    nothing = choices.length;
    linksOf = new Adjacency(nothing + 1, wiring.elements(), wiring.linkCount());
    cut = MinCut.on(wiring.flowGraph());
    detours = new Detours(wiring);
    thresholds = thresholds(data);
    values = new long[nothing + 1];
    values[nothing] = data.ceiling();
    search(new int[] {nothing});
    baseline = unfinished.isEmpty() ? baseline : Double.NaN;
  }

  /** Ranks by the strongest attack that each element can take. */
  public static Ranking of(MaxFlowInstance instance, Monitor monitor) {
    int[] choices = instance.strongestChoices();
    Ranker ranker = new Ranker(instance.network(), element -> choices[element] != OPEN, monitor);
    return withBaseline(instance, choices, monitor).rank(ranker);
  }

  private static FlowRanking withBaseline(
      MaxFlowInstance instance, int[] choices, Monitor monitor) {
    double layerCut = LayerCut.of(instance).value(instance);
    FlowRanking flows = new FlowRanking(instance, choices, layerCut, monitor);
    while (flows.isTooCoarseFor(flows.baseline)) {
      flows = new FlowRanking(instance, choices, flows.baseline, monitor);
    }
    return flows;
  }

  /** Whether capacities may have been rounded, to units that were chosen for a far larger value. */
  private boolean isTooCoarseFor(double value) {
    double mostUnits = (double) data.ceiling() * (2.0 * wiring.linkCount() + 1);
    return mostUnits > MOST_EXACT_UNITS && value * WORTH_RESCALING < data.largest();
  }

  private Ranking rank(Ranker ranker) {
    Arrays.fill(values, values[nothing]);
    search(ranker.elements());
    return ranker.sorted(
        baseline, Arrays.stream(ranker.elements()).mapToDouble(this::objective).toArray());
  }

  private double objective(int element) {
    if (unfinished.get(element) || Double.isNaN(baseline)) {
      return Double.NaN;
    }
    if (values[element] == values[nothing]) {
      return baseline;
    }
    double value = data.toValue(values[element]);
    if (!isTooCoarseFor(value)) {
      return value;
    }
    int[] attack = new int[wiring.linkCount()];
    Arrays.setAll(attack, link -> wiring.elements()[link] == element ? choices[element] : OPEN);
    return withBaseline(instance.after(attack), choices, monitor).baseline;
  }

  private void search(int[] elements) {
    int last = thresholds.length - 1;
    split(0, last - 1, elements, flows(0, last, elements));
  }

  /** Searches the thresholds from low to high, under which each element leaves at least a flow. */
  private void split(int low, int high, int[] elements, long[] flows) {
    if (low > high) {
      return;
    }
    int[] open =
        IntStream.range(0, elements.length)
            .filter(index -> constant(low) + flows[index] < values[elements[index]])
            .toArray();
    if (open.length == 0) {
      return;
    }
    int[] rest = Arrays.stream(open).map(index -> elements[index]).toArray();
    if (monitor.expired()) {
      Arrays.stream(rest).forEach(unfinished::set);
      return;
    }
    int middle = (low + high) >>> 1;
    split(low, middle - 1, rest, flows(low, middle, rest));
    split(middle + 1, high, rest, Arrays.stream(open).mapToLong(index -> flows[index]).toArray());
  }

  /**
   * Lowers the elements' values to those at one threshold, and returns the flows that they leave
   * there. Where that cannot matter from the threshold {@code low} up, it returns less.
   */
  private long[] flows(int low, int at, int[] elements) {
    long[] capacities = new long[wiring.linkCount()];
    Arrays.setAll(capacities, link -> weight(OPEN, link, at));
    cut.setCapacities(capacities);
    long whole = cut.solve(monitor);
    long[] flows = new long[elements.length];
    if (whole == MinCut.STOPPED) {
      Arrays.stream(elements).forEach(unfinished::set);
    } else if (elements.length == 1 && elements[0] == nothing) {
      flows[0] = whole;
      offerBaseline(constant(at) + whole);
    } else {
      detours.start(capacities, cut.maximumFlow());
      Arrays.setAll(flows, index -> flowWithout(elements[index], whole, low, at));
    }
    return flows;
  }

  private void offerBaseline(long value) {
    if (value < values[nothing]) {
      values[nothing] = value;
      baseline = Solution.of(wiring, cut::onSourceSide, link -> OPEN).value(instance);
    }
  }

  private long flowWithout(int element, long whole, int low, int at) {
    int begin = linksOf.begin(element);
    int count = linksOf.end(element) - begin;
    if (count == 0) {
      return whole;
    }
    int one = linksOf.arc(begin);
    int other = linksOf.arc(begin + count - 1);
    long net = detours.flow(one) - (count == 1 ? 0 : detours.flow(other));
    long excess = Math.abs(net) - weight(choices[element], one, at);
    if (excess <= 0 || constant(low) + whole - excess >= values[element]) {
      return whole - Math.max(0, excess);
    }
    long rerouted =
        net > 0
            ? detours.around(one, other, excess, monitor)
            : detours.around(other, one, excess, monitor);
    if (rerouted == Detours.STOPPED) {
      unfinished.set(element);
      return 0;
    }
    long flow = whole - excess + rerouted;
    values[element] = Math.min(values[element], constant(at) + flow);
    return flow;
  }

  private long weight(int choice, int link, int at) {
    long excess = Math.max(0, data.deviations(choice)[link] - thresholds[at]);
    return data.capacities(choice)[link] + excess;
  }

  /** Γθ, or the ceiling if that is less. */
  private long constant(int at) {
    boolean beyond = data.gamma() > 0 && thresholds[at] > data.ceiling() / data.gamma();
    return beyond ? data.ceiling() : data.gamma() * thresholds[at];
  }

  private static long[] thresholds(ScaledInstance data) {
    LongSet distinct = new LongOpenHashSet(new long[] {0});
    for (int choice = 0; choice < data.choiceCount() && data.gamma() > 0; choice++) {
      Arrays.stream(data.deviations(choice)).forEach(distinct::add);
    }
    long[] sorted = distinct.toLongArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
