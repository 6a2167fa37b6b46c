package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.knapsack.BudgetProjection;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.multicommodity.Fixings.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The primal-dual hybrid gradient method on potentials, tolls and removals against link flows, with
 * reflection, Halpern's anchor and restarts. Not thread-safe.
 *
 * <p>A step is one pass over the links of all commodities. A potential falls where flow piles up, a
 * toll rises where the load is above the capacity, and a flow grows where the potentials rise by
 * more than the link's length. Each step size is the reciprocal of a weighted count of the
 * variable's entries, which ensures convergence. With restarts that is linear, so a few thousand
 * steps give twelve digits.
 */
final class GradientSteps {
  /** The steps of one run. Reading the bounds after it costs about three. */
  private static final int RUN_STEPS = 40;

  /** The step size of a length beside that of a potential. Potentials need the larger one. */
  private static final double LENGTH_SHARE = 0.4;

  /** Convergence needs the step sizes strictly below their limit. */
  private static final double SAFETY = 0.998;

  /** Capacities above this many typical ones seldom fill, so their flows get no larger steps. */
  private static final double WIDEST = 3;

  /** The size of flows' steps beside that of potentials', at first and at the extremes. */
  private static final double FIRST_WEIGHT = 0.2;

  private static final double LEAST_WEIGHT = 1e-3;
  private static final double MOST_WEIGHT = 1e6;

  /** A restart is due once steps have shrunk to this share of the first after the last restart. */
  private static final double SUFFICIENT_DECAY = 0.2;

  /** It is also due once they have shrunk to this share and grow again. */
  private static final double NECESSARY_DECAY = 0.8;

  /** It is also due once this share of all steps has passed without one. */
  private static final double LONGEST_SHARE = 0.36;

  private final CommodityInstance instance;
  private final List<Wiring> wirings;

  /** By commodity, its first node. Nodes and links of all commodities are numbered together. */
  private final int[] firstNodes;

  private final int[] tails;
  private final int[] heads;
  private final int[] elements;

  /** The typical capacity, in which flows are counted here. */
  private final double unit;

  private final Iterate potentials;
  private final Iterate tolls;
  private final Iterate flows;

  /** By element; only those of the first {@link #openCount} of {@link #open} move. */
  private final Iterate removals;

  private final List<Iterate> all;
  private final double[] capacities;
  private final double[] loads;

  /** By node, what flows in less what flows out. */
  private final double[] excesses;

  /** Where the primal step leads, continued as far again: what the flows respond to. */
  private final double[] potentialsAhead;

  private final double[] lengthsAhead;
  private final BudgetProjection projection = new BudgetProjection();
  private final int[] open;
  private final double[] openCosts;
  private final double[] openRates;
  private final double[] openTargets;
  private int openCount;
  private double budget;
  private double weight;
  private long count;
  private int sinceBegin;
  private int sinceRestart;
  private double firstStep;
  private double lastStep;

  GradientSteps(CommodityInstance instance, int[] shipping, double ceiling) {
    this.instance = instance;
    wirings = IntStream.of(shipping).mapToObj(instance.wirings::get).toList();
    firstNodes = new int[shipping.length + 1];
    for (int index = 0; index < shipping.length; index++) {
      firstNodes[index + 1] = firstNodes[index] + wirings.get(index).nodeCount();
    }
    tails = joined(true);
    heads = joined(false);
    elements = wirings.stream().flatMapToInt(wiring -> IntStream.of(wiring.elements())).toArray();
    unit = typicalCapacity(instance, ceiling);
    int elementCount = instance.elementCount();
    potentials = new Iterate(firstNodes[shipping.length]);
    tolls = new Iterate(elementCount);
    removals = new Iterate(elementCount);
    flows = new Iterate(tails.length);
    all = List.of(potentials, tolls, removals, flows);
    capacities = new double[elementCount];
    loads = new double[elementCount];
    excesses = new double[potentials.values.length];
    potentialsAhead = new double[excesses.length];
    lengthsAhead = new double[elementCount];
    open = new int[elementCount];
    openCosts = new double[elementCount];
    openRates = new double[elementCount];
    openTargets = new double[elementCount];
  }

  /** Sets the program, and restarts from the last iterate. */
  void begin(Fixings fixings, double ceiling) {
    Arrays.setAll(capacities, element -> Math.min(instance.capacities[element], ceiling) / unit);
    sizeSteps(fixings);
    openCount = 0;
    for (int element = 0; element < capacities.length; element++) {
      if (fixings.state(element) == State.OPEN) {
        removals.steps[element] = tolls.steps[element];
        openCosts[openCount] = (double) instance.costs[element];
        open[openCount++] = element;
      } else {
        removals.steps[element] = 0;
        removals.values[element] = 0;
      }
    }
    budget = (double) fixings.budgetLeft();
    weight = FIRST_WEIGHT;
    sinceBegin = 0;
    sumFlows();
    restart();
  }

  /** Takes some steps. The last is a plain one, which leaves every variable within its limits. */
  void run(Deadline deadline) {
    if (sinceBegin > 0) {
      restartOrReflect();
    }
    for (int step = 0; step < RUN_STEPS && sinceRestart > 0 && !deadline.expired(); step++) {
      double share = nextShare();
      step(2 * share, -share, 1 - share);
    }
    all.forEach(Iterate::remember);
    step(1, 0, 0);
  }

  /** The flow through each element. */
  double[] loads() {
    double[] inUserUnits = new double[loads.length];
    Arrays.setAll(inUserUnits, element -> loads[element] * unit);
    return inUserUnits;
  }

  /** What the links carry along whole routes at least, for a commodity by its place here. */
  double delivered(int index) {
    int source = firstNodes[index] + wirings.get(index).source();
    int sink = firstNodes[index] + wirings.get(index).sink();
    double stranded = 0;
    for (int node = firstNodes[index]; node < firstNodes[index + 1]; node++) {
      stranded += node == sink ? 0 : Math.max(0, excesses[node]);
    }
    return Math.max(0, -excesses[source] - stranded) * unit;
  }

  /** By element, the largest rise of a potential along its links. */
  double[] steepestRises() {
    double[] rises = new double[loads.length];
    for (int link = 0; link < tails.length; link++) {
      double rise = potentials.values[heads[link]] - potentials.values[tails[link]];
      rises[elements[link]] = Math.max(rises[elements[link]], rise);
    }
    return rises;
  }

  double removal(int element) {
    return removals.values[element];
  }

  /** The flow that one more unit of the budget would stop. */
  double price() {
    return projection.price() * unit;
  }

  long count() {
    return count;
  }

  long work() {
    return count * Math.max(tails.length, loads.length);
  }

  private int[] joined(boolean ofTails) {
    return IntStream.range(0, wirings.size())
        .flatMap(
            index ->
                IntStream.of(ofTails ? wirings.get(index).tails() : wirings.get(index).heads())
                    .map(node -> firstNodes[index] + node))
        .toArray();
  }

  /** The median of the capacities below the ceiling. */
  private static double typicalCapacity(CommodityInstance instance, double ceiling) {
    double[] limited =
        Arrays.stream(instance.capacities).filter(u -> u > 0 && u < ceiling).sorted().toArray();
    return limited.length == 0 ? ceiling : limited[limited.length / 2];
  }

  /** A link counts by the root of its capacity. Closed links get no flow and no step. */
  private void sizeSteps(Fixings fixings) {
    Arrays.fill(potentials.steps, 0);
    Arrays.fill(tolls.steps, 0);
    for (int link = 0; link < tails.length; link++) {
      int element = elements[link];
      boolean closed = fixings.isClosed(element);
      double width = closed ? 0 : Math.sqrt(Math.min(WIDEST, capacities[element]));
      int lengthCount = fixings.state(element) == State.OPEN ? 2 : 1;
      flows.steps[link] = width / (2 + LENGTH_SHARE * lengthCount);
      flows.values[link] = closed ? 0 : flows.values[link];
      potentials.steps[tails[link]] += width;
      potentials.steps[heads[link]] += width;
      tolls.steps[element] += width / LENGTH_SHARE;
    }
    for (double[] steps : List.of(potentials.steps, tolls.steps)) {
      Arrays.setAll(steps, index -> steps[index] > 0 ? SAFETY / steps[index] : 0);
    }
    for (int index = 0; index < wirings.size(); index++) {
      int sink = firstNodes[index] + wirings.get(index).sink();
      potentials.steps[firstNodes[index] + wirings.get(index).source()] = 0;
      potentials.steps[sink] = 0;
      potentials.values[sink] = 1;
    }
  }

  /** Follows the plain step that ended the last run. */
  private void restartOrReflect() {
    double primal = potentials.squaredStep() + tolls.squaredStep() + removals.squaredStep();
    double step = Math.sqrt(weight * primal + flows.squaredStep() / weight);
    firstStep = sinceRestart == 0 ? step : firstStep;
    boolean due =
        step <= SUFFICIENT_DECAY * firstStep
            || (step <= NECESSARY_DECAY * firstStep && step > lastStep)
            || sinceRestart >= LONGEST_SHARE * sinceBegin;
    lastStep = step;
    if (sinceRestart > 0 && due) {
      reweigh();
      restart();
    } else {
      double share = nextShare();
      all.forEach(iterate -> iterate.reflect(share));
      sumFlows();
    }
  }

  /** The side that has travelled farther likely has farther to go, and gets the larger steps. */
  private void reweigh() {
    double primal = potentials.squaredTravel() + tolls.squaredTravel() + removals.squaredTravel();
    double ratio = Math.sqrt(flows.squaredTravel() / primal);
    if (ratio > 0 && Double.isFinite(ratio)) {
      weight = Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, Math.sqrt(weight * ratio)));
    }
  }

  private void restart() {
    all.forEach(Iterate::restart);
    sinceRestart = 0;
  }

  /** The share of the reflected step in the next iterate; the anchor has the rest. */
  private double nextShare() {
    sinceRestart++;
    return sinceRestart / (sinceRestart + 1.0);
  }

  /** Each variable becomes this mixture of where its step leads, its value and its anchor. */
  private void step(double stepped, double kept, double anchored) {
    count++;
    sinceBegin++;
    stepPotentials(stepped, kept, anchored);
    stepTolls(stepped, kept, anchored);
    stepRemovals(stepped, kept, anchored);
    stepFlows(stepped, kept, anchored);
  }

  private void stepPotentials(double stepped, double kept, double anchored) {
    double[] values = potentials.values;
    double scale = 1 / weight;
    for (int node = 0; node < values.length; node++) {
      double target = values[node] - scale * potentials.steps[node] * excesses[node];
      target = Math.min(1, Math.max(0, target));
      potentialsAhead[node] = 2 * target - values[node];
      values[node] = stepped * target + kept * values[node] + anchored * potentials.anchor[node];
    }
  }

  private void stepTolls(double stepped, double kept, double anchored) {
    double[] values = tolls.values;
    double scale = 1 / weight;
    for (int element = 0; element < values.length; element++) {
      double overload = loads[element] - capacities[element];
      double target = positivePart(values[element] + scale * tolls.steps[element] * overload);
      lengthsAhead[element] = 2 * target - values[element];
      values[element] =
          stepped * target + kept * values[element] + anchored * tolls.anchor[element];
    }
  }

  private void stepRemovals(double stepped, double kept, double anchored) {
    double[] values = removals.values;
    double scale = 1 / weight;
    for (int index = 0; index < openCount; index++) {
      int element = open[index];
      double size = scale * removals.steps[element];
      openTargets[index] = values[element] + size * loads[element];
      openRates[index] = size * openCosts[index];
    }
    projection.project(openTargets, openRates, openCosts, openCount, budget);
    for (int index = 0; index < openCount; index++) {
      int element = open[index];
      double target = openTargets[index];
      lengthsAhead[element] += 2 * target - values[element];
      values[element] =
          stepped * target + kept * values[element] + anchored * removals.anchor[element];
    }
  }

  private void stepFlows(double stepped, double kept, double anchored) {
    double[] values = flows.values;
    Arrays.fill(excesses, 0);
    Arrays.fill(loads, 0);
    for (int link = 0; link < values.length; link++) {
      double pull =
          potentialsAhead[heads[link]]
              - potentialsAhead[tails[link]]
              - lengthsAhead[elements[link]];
      double target = positivePart(values[link] + weight * flows.steps[link] * pull);
      double flow = stepped * target + kept * values[link] + anchored * flows.anchor[link];
      values[link] = flow;
      addFlow(link, flow);
    }
  }

  private void sumFlows() {
    Arrays.fill(excesses, 0);
    Arrays.fill(loads, 0);
    for (int link = 0; link < tails.length; link++) {
      addFlow(link, flows.values[link]);
    }
  }

  private void addFlow(int link, double flow) {
    excesses[tails[link]] -= flow;
    excesses[heads[link]] += flow;
    loads[elements[link]] += flow;
  }

  /** Exact, and faster than {@link Math#max} or a branch that cannot be predicted. */
  private static double positivePart(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
