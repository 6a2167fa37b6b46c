package dev.chokepoint.solver.trips;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Builds a {@link Cut} on the worth of some pairs from the routes of {@link RouteLabels}.
 *
 * <p>One route gives a <i>ray</i>: the pair is worth at most b + Σ a · x, where b is the route's
 * worth and a is what each attack alone adds to that. This is the usual Benders cut, and it is
 * weak, since it charges an attack with the whole penalty when a detour is at hand. So rays are
 * chained by rising base, and each gain is cut down to the step to the next base:
 *
 * <pre>worth ≤ b[1] + Σ over rays i, Σ min(a, b[i + 1] - b[i]) · x</pre>
 *
 * <p>The last step leads to the pair's ceiling. This holds for every plan: if some ray's terms sum
 * to less than its step, then none of them is cut down, the first such ray bounds the worth, and
 * the rays before it have paid for its base; and if no ray's do, the sum reaches the ceiling. It
 * extends the step inequalities of Pan and Morton (2008). A shortest path through the rays finds
 * the chain that is lowest at the fractional plan. Not thread-safe.
 */
final class ChainCuts {
  private static final int NONE = RouteLabels.NONE;

  /** Shares that sum to this little above an integer count as that integer. */
  private static final double SHARE_TOLERANCE = 1e-6;

  private final Journeys journeys;
  private final Valuation valuation;
  private final RouteLabels labels;
  private double[] shares = new double[0];

  /** The rays of one pair, by rising base. Their terms with a share come first. */
  private int rayCount;

  private double[] bases = new double[0];
  private int[] termStarts = new int[0];
  private int[] sharedEnds = new int[0];
  private int[] termEnds = new int[0];
  private double[] rest = new double[0];
  private int[] nextRays = new int[0];
  private final IntArrayList termElements = new IntArrayList();
  private final DoubleArrayList termGains = new DoubleArrayList();

  /** The cut in the making. */
  private final double[] gains;

  private final IntArrayList held = new IntArrayList();
  private double base;
  private double value;

  ChainCuts(Journeys journeys) {
    this.journeys = journeys;
    valuation = journeys.valuation;
    labels = new RouteLabels(journeys);
    gains = new double[journeys.delays.length];
  }

  /** Finds the routes of a tree, for the pairs that are added next. */
  void visit(int tree, Tolls plan) {
    shares = plan.shares;
    labels.search(journeys.roots[tree], plan);
  }

  /** Adds a pair, of which no plan makes a trip worth more than a ceiling. */
  void add(int pair, double ceiling) {
    rayCount = 0;
    termElements.clear();
    termGains.clear();
    for (int label = labels.longest(journeys.leaves[pair]);
        label != NONE;
        label = labels.shorter(label)) {
      addRays(label, ceiling);
    }
    reserveRay();
    bases[rayCount] = ceiling;
    rest[rayCount] = 0;
    int first = rayCount;
    for (int ray = rayCount - 1; ray >= 0; ray--) {
      chooseNext(ray);
      first = bases[ray] + rest[ray] <= bases[first] + rest[first] ? ray : first;
    }
    double count = journeys.pairs.count(pair);
    base += count * bases[first];
    value += count * (bases[first] + rest[first]);
    for (int ray = first; ray < rayCount; ray = nextRays[ray]) {
      addTerms(ray, bases[nextRays[ray]] - bases[ray], count);
    }
  }

  /** Returns the cut on the pairs added since the last one. */
  Cut finish(int part) {
    int[] elements = held.toIntArray();
    double[] kept = new double[elements.length];
    for (int index = 0; index < elements.length; index++) {
      kept[index] = gains[elements[index]];
      gains[elements[index]] = 0;
    }
    Cut cut = new Cut(part, base, elements, kept, value);
    held.clear();
    base = 0;
    value = 0;
    return cut;
  }

  private void addRays(int label, double ceiling) {
    double length = labels.length(label);
    double worth = valuation.of(length);
    if (worth >= ceiling) {
      return;
    }
    int start = termElements.size();
    int sharedEnd = start;
    double totalShare = 0;
    for (int step = labels.lastAttack(label); step != NONE; step = labels.earlierAttack(step)) {
      int element = labels.element(step);
      termElements.add(element);
      if (shares[element] > 0) {
        totalShare += shares[element];
        sortIn(start, sharedEnd++);
      }
    }
    int end = termElements.size();
    addGains(start, end, length);
    insertRay(worth, start, sharedEnd, end);
    if (totalShare > 1 + SHARE_TOLERANCE) {
      addSecant(length, start, start + (int) (totalShare - SHARE_TOLERANCE), sharedEnd, ceiling);
    }
  }

  /** Moves the last term in among those with a share, which stand by falling share. */
  private void sortIn(int start, int sharedEnd) {
    int[] elements = termElements.elements();
    int element = elements[termElements.size() - 1];
    elements[termElements.size() - 1] = elements[sharedEnd];
    int place = sharedEnd;
    for (; place > start && shares[elements[place - 1]] < shares[element]; place--) {
      elements[place] = elements[place - 1];
    }
    elements[place] = element;
  }

  /** Appends what each of some terms' attacks adds to a route of a length. */
  private void addGains(int from, int to, double length) {
    double worth = valuation.of(length);
    double lastDelay = 0;
    double gain = 0;
    for (int term = from; term < to; term++) {
      double delay = journeys.delays[termElements.getInt(term)];
      if (delay != lastDelay) {
        lastDelay = delay;
        gain = valuation.of(length + delay) - worth;
      }
      termGains.add(gain);
    }
  }

  /**
   * Adds a second ray for the last route, which is exact where its first terms are attacked and one
   * more. Worth is concave in length, so attacks add less in company: one more adds at most what it
   * adds to those, and one fewer takes off at least what it adds to all the others (Nemhauser and
   * Wolsey 1981).
   */
  private void addSecant(double length, int start, int assumedEnd, int sharedEnd, double ceiling) {
    int end = termElements.size();
    double assumed = length;
    double whole = length;
    for (int term = start; term < end; term++) {
      double delay = journeys.delays[termElements.getInt(term)];
      assumed += term < assumedEnd ? delay : 0;
      whole += delay;
    }
    if (valuation.of(assumed) >= ceiling) {
      return;
    }
    double worth = valuation.of(assumed);
    for (int term = start; term < end; term++) {
      termElements.add(termElements.getInt(term));
    }
    for (int term = start; term < assumedEnd; term++) {
      double delay = journeys.delays[termElements.getInt(term)];
      double gain = valuation.of(whole) - valuation.of(whole - delay);
      termGains.add(gain);
      worth -= gain;
    }
    addGains(assumedEnd, end, assumed);
    insertRay(worth, end, end + sharedEnd - start, termElements.size());
  }

  private void insertRay(double rayBase, int start, int sharedEnd, int end) {
    reserveRay();
    int ray = rayCount++;
    for (; ray > 0 && bases[ray - 1] > rayBase; ray--) {
      bases[ray] = bases[ray - 1];
      termStarts[ray] = termStarts[ray - 1];
      sharedEnds[ray] = sharedEnds[ray - 1];
      termEnds[ray] = termEnds[ray - 1];
    }
    bases[ray] = rayBase;
    termStarts[ray] = start;
    sharedEnds[ray] = sharedEnd;
    termEnds[ray] = end;
  }

  private void reserveRay() {
    if (rayCount == bases.length) {
      int size = 2 * rayCount + 1;
      bases = Arrays.copyOf(bases, size);
      termStarts = Arrays.copyOf(termStarts, size);
      sharedEnds = Arrays.copyOf(sharedEnds, size);
      termEnds = Arrays.copyOf(termEnds, size);
      rest = Arrays.copyOf(rest, size);
      nextRays = Arrays.copyOf(nextRays, size);
    }
  }

  /** Finds the ray to follow this one that makes the rest of the chain lowest. */
  private void chooseNext(int ray) {
    int[] elements = termElements.elements();
    double[] rayGains = termGains.elements();
    rest[ray] = Double.POSITIVE_INFINITY;
    for (int next = ray + 1; next <= rayCount; next++) {
      double step = bases[next] - bases[ray];
      double sum = rest[next];
      for (int term = termStarts[ray]; term < sharedEnds[ray]; term++) {
        sum += (rayGains[term] < step ? rayGains[term] : step) * shares[elements[term]];
      }
      if (sum < rest[ray]) {
        rest[ray] = sum;
        nextRays[ray] = next;
      }
    }
  }

  private void addTerms(int ray, double step, double count) {
    int[] elements = termElements.elements();
    double[] rayGains = termGains.elements();
    for (int term = termStarts[ray]; term < termEnds[ray]; term++) {
      double gain = count * (rayGains[term] < step ? rayGains[term] : step);
      if (gain > 0) {
        if (gains[elements[term]] == 0) {
          held.add(elements[term]);
        }
        gains[elements[term]] += gain;
      }
    }
  }
}
