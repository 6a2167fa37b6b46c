package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Solves the evader's problem under one plan: a fixed-charge flow with a concave reward.
 *
 * <p>{@link #guess} finds a good passage by slope scaling (Kim and Pardalos 1999). {@link #prove}
 * finds the best by depth-first branch-and-bound on the {@link SharedRiskFlow}. It branches on
 * whether an arc is paid for or closed, and on the range of the amount: no arc carries more than
 * the whole, so a narrow range makes wide arcs charge in full. Not thread-safe.
 */
final class PassageSearch {
  private static final int NONE = -1;

  /** A guess tries this many ranges of the amount at most, each with its own rounds. */
  private static final int MOST_GUESSED_RANGES = 10;

  /** Amounts within this ratio lead to much the same passage. */
  private static final double LEAST_GUESSED_RATIO = 1.3;

  /** Slope scaling settles in a few rounds, and the proof finds what it misses. */
  private static final int SCALING_ROUNDS = 4;

  /** An arc with a trickle of flow is charged this many times its risk at most. */
  private static final double MOST_SCALING = 1e3;

  /** Splitting a range narrower than this ratio could go on for ever; an arc is decided instead. */
  private static final double NARROWEST_RANGE = 1.001;

  /** A subproblem: its parent's first {@code mark} decisions, one on {@code arc}, and a range. */
  private record Node(int mark, int arc, boolean paid, double least, double most, double bound) {}

  private final DetectionInstance instance;
  private final Payoffs payoffs;
  private final Passages passages;
  private final SharedRiskFlow relaxation;
  private final int[] arcs;
  private final BitSet used = new BitSet();
  private final IntArrayList decided = new IntArrayList();
  private final Deque<Node> open = new ArrayDeque<>();
  private double[] risks = {};

  /** By arc: its risk while it is undecided, 0 once paid for, and infinite once closed. */
  private double[] charges = {};

  /** By 2 · arc, plus 1 for paying: what the current proof's branches have added to the bound. */
  private double[] rises = {};

  private int[] branchings = {};
  private Deadline deadline = Deadline.NONE;
  private Passage best = Passage.NONE;
  private double bestCost;
  private double leastRisk;
  private double leastAmount;
  private double mostAmount;
  private long nodes;

  PassageSearch(DetectionInstance instance, Payoffs payoffs) {
    this.instance = instance;
    this.payoffs = payoffs;
    passages = new Passages(instance);
    relaxation = new SharedRiskFlow(instance, payoffs);
    arcs = instance.wiring.elements();
  }

  /** A good passage under some risks, and no worse than a known one. */
  Passage guess(double[] arcRisks, Passage known, Deadline limit) {
    if (start(arcRisks, known, limit)) {
      double span = Math.log(mostAmount) - Math.log(leastAmount);
      double ratio = Math.max(LEAST_GUESSED_RATIO, Math.exp(span / MOST_GUESSED_RANGES));
      for (double least = leastAmount; least < mostAmount && !limit.expired(); least *= ratio) {
        scaleSlopes(least, Math.min(mostAmount, least * ratio));
      }
    }
    return best;
  }

  /**
   * Searches for the best passage, until it is proved or the search has used up its nodes or its
   * time. Returns a cost that no passage is below; it is that of {@link #best} if proved.
   */
  double prove(double[] arcRisks, Passage known, long mostNodes, Deadline limit) {
    if (!start(arcRisks, known, limit)) {
      return bestCost;
    }
    rises = new double[2 * risks.length];
    branchings = new int[rises.length];
    open.push(
        new Node(0, NONE, false, leastAmount, mostAmount, leastRisk - payoffs.reward(mostAmount)));
    for (long count = 0; !open.isEmpty() && count < mostNodes && !limit.expired(); count++) {
      examine(open.pop());
    }
    double bound = bestCost;
    while (!open.isEmpty()) {
      bound = Math.min(bound, open.pop().bound());
    }
    return bound;
  }

  /** The best passage of the last search. */
  Passage best() {
    return best;
  }

  /** The nodes of all proofs so far. */
  long nodes() {
    return nodes;
  }

  /** Tries the simple passages, and returns whether there can be a better one. */
  private boolean start(double[] arcRisks, Passage known, Deadline limit) {
    risks = arcRisks;
    charges = arcRisks.clone();
    deadline = limit;
    decided.clear();
    best = Passage.NONE;
    bestCost = Double.POSITIVE_INFINITY;
    offer(known);
    offer(passages.safestPath(risks, Double.POSITIVE_INFINITY));
    Passage safest = passages.safestPath(risks, 0);
    offer(safest);
    if (best.flow() == 0 || best.flow() == Double.POSITIVE_INFINITY) {
      return false;
    }
    Passage largest = passages.largestFlow(arc -> Double.isFinite(risks[arc]), limit);
    offer(largest);
    leastAmount = safest.flow();
    leastRisk = safest.cost(risks, payoffs) + payoffs.reward(leastAmount);
    // A stopped flow may fall short of the largest.
    mostAmount = limit.expired() ? capacityAtSource() : largest.flow();
    return leastAmount < mostAmount;
  }

  private double capacityAtSource() {
    double capacity = 0;
    for (int link = 0; link < arcs.length; link++) {
      boolean leaves = instance.wiring.tails()[link] == instance.wiring.source();
      capacity += leaves ? instance.capacities[arcs[link]] : 0;
    }
    return Math.min(capacity, instance.mostFlow);
  }

  private void offer(Passage passage) {
    double cost = passage.cost(risks, payoffs);
    if (cost < bestCost) {
      best = passage;
      bestCost = cost;
    }
  }

  /** Each round charges an arc so that the flow that it had would pay its whole risk. */
  private void scaleSlopes(double least, double most) {
    System.arraycopy(risks, 0, charges, 0, risks.length);
    for (int round = 0; round < SCALING_ROUNDS; round++) {
      double cost = relaxation.solve(charges, least, most, deadline);
      if (!(cost < (round == 0 ? bestCost : Double.POSITIVE_INFINITY))) {
        return;
      }
      markUsed();
      offer(passages.largestFlow(used::get, deadline));
      for (int link = 0; link < arcs.length; link++) {
        if (relaxation.flow(link) > 0) {
          double scaled = risks[arcs[link]] * relaxation.capacity(link) / relaxation.flow(link);
          charges[arcs[link]] = Math.min(scaled, MOST_SCALING * risks[arcs[link]]);
        }
      }
    }
  }

  /** Marks the arcs that the relaxation uses, and returns their risk. */
  private double markUsed() {
    used.clear();
    double risk = 0;
    for (int link = 0; link < arcs.length; link++) {
      if (relaxation.flow(link) > 0 && !used.get(arcs[link])) {
        used.set(arcs[link]);
        risk += risks[arcs[link]];
      }
    }
    return risk;
  }

  private void examine(Node node) {
    if (room(node.bound()) <= 0) {
      return;
    }
    nodes++;
    double bound = enter(node) + relaxation.solve(charges, node.least(), node.most(), deadline);
    if (Double.isNaN(bound)) {
      open.push(node);
      return;
    }
    if (node.arc() != NONE) {
      int slot = 2 * node.arc() + (node.paid() ? 1 : 0);
      rises[slot] += Math.max(0, Math.min(bound - node.bound(), 2 * room(node.bound())));
      branchings[slot]++;
    }
    if (room(bound) > 0) {
      if (markUsed() - payoffs.reward(relaxation.amount()) < bestCost) {
        offer(passages.largestFlow(used::get, Deadline.NONE));
      }
      if (room(bound) > 0) {
        decideByPrices(room(bound));
        branch(node, bound);
      }
    }
  }

  /** By how much a passage with this bound could beat the best one. */
  private double room(double bound) {
    return bestCost - payoffs.resolution(bestCost, best.flow()) / 2 - bound;
  }

  /** Makes the node's decisions the current ones, and returns the risk that they pay for. */
  private double enter(Node node) {
    while (decided.size() > node.mark()) {
      int arc = decided.popInt();
      charges[arc] = risks[arc];
    }
    if (node.arc() != NONE) {
      decide(node.arc(), node.paid());
    }
    double paid = 0;
    for (int index = 0; index < decided.size(); index++) {
      int arc = decided.getInt(index);
      paid += charges[arc] == 0 ? risks[arc] : 0;
    }
    return paid;
  }

  private void decide(int arc, boolean paid) {
    charges[arc] = paid ? 0 : Double.POSITIVE_INFINITY;
    decided.add(arc);
  }

  private boolean isUndecided(int arc) {
    return charges[arc] > 0 && charges[arc] < Double.POSITIVE_INFINITY;
  }

  /** Decides each arc for which the other choice would use up the room. */
  private void decideByPrices(double room) {
    for (int link = 0; link < arcs.length; link++) {
      int arc = arcs[link];
      double worth = relaxation.worth(link);
      // The two links of an undirected arc are neighbours.
      if (link + 1 < arcs.length && arcs[link + 1] == arc) {
        worth = Math.max(worth, relaxation.worth(++link));
      }
      if (isUndecided(arc) && Math.abs(worth - risks[arc]) > room) {
        decide(arc, worth > risks[arc]);
      }
    }
  }

  /** By how much a decision on an arc has raised the bound on average, counting a first guess. */
  private double rise(int arc, boolean paid, double guess) {
    int slot = 2 * arc + (paid ? 1 : 0);
    return (rises[slot] + guess) / (branchings[slot] + 1);
  }

  /** Splits the range if that alone could close the gap, and else decides an arc. */
  private void branch(Node node, double bound) {
    double amount = relaxation.amount();
    double dueToRange = 0;
    double bestScore = -1;
    int chosen = NONE;
    for (int link = 0; link < arcs.length; link++) {
      double flow = relaxation.flow(link);
      if (flow > 0 && isUndecided(arcs[link])) {
        double risk = risks[arcs[link]];
        double share = flow / relaxation.capacity(link);
        dueToRange += risk * Math.max(0, flow / amount - share);
        double unpaid = risk * (1 - share);
        double score =
            rise(arcs[link], true, unpaid) * rise(arcs[link], false, unpaid * flow / amount);
        if (unpaid > 0 && score > bestScore) {
          bestScore = score;
          chosen = arcs[link];
        }
      }
    }
    int mark = decided.size();
    if (dueToRange > room(bound) && node.most() > NARROWEST_RANGE * amount) {
      double middle = Math.sqrt(amount) * Math.sqrt(node.most());
      open.push(new Node(mark, NONE, false, middle, node.most(), bound));
      open.push(new Node(mark, NONE, false, node.least(), middle, bound));
    } else if (chosen != NONE) {
      open.push(new Node(mark, chosen, false, node.least(), node.most(), bound));
      open.push(new Node(mark, chosen, true, node.least(), node.most(), bound));
    }
  }
}
