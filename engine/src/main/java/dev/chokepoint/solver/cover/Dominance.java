package dev.chokepoint.solver.cover;

/**
 * Finds the elements that a refuted branch makes pointless.
 *
 * <p>Suppose that no plan with element e reaches the target, and that the proof used some routes.
 * If f lies on none of them without e, gains no more and costs no less, then a plan with f does no
 * better on those routes than the same plan with e, so it fails too. On a road network this bars a
 * whole stretch of road once one of its arcs has been tried.
 *
 * <p>Each element has one bit for each depth of the search, so only the top 64 depths profit.
 */
final class Dominance {
  private final double[] gains;
  private final Choices choices;

  /** The bit of the depth at which an element is being tried, or 0. */
  private final long[] depthBit;

  /** The depths whose proofs have used a route with this element and without their own. */
  private final long[] distinct;

  private final boolean[] seen;
  private final int[] seenElements;
  private int seenCount;

  Dominance(double[] gains, Choices choices) {
    this.gains = gains;
    this.choices = choices;
    depthBit = new long[gains.length];
    distinct = new long[gains.length];
    seen = new boolean[gains.length];
    seenElements = new int[gains.length];
  }

  /** Starts to watch the proof that no plan with this element will do. */
  void enter(int element, int depth) {
    depthBit[element] = depth < Long.SIZE ? 1L << depth : 0;
    for (int index = 0; index < seenCount; index++) {
      distinct[seenElements[index]] &= ~depthBit[element];
    }
  }

  /** Records that the proofs under way rest on a route. */
  void use(Route route) {
    long avoided = -1;
    for (int element : route.elements()) {
      avoided &= ~depthBit[element];
    }
    for (int element : route.elements()) {
      distinct[element] |= avoided;
      if (!seen[element]) {
        seen[element] = true;
        seenElements[seenCount++] = element;
      }
    }
  }

  /** Bars an element whose proof is complete, and all that it dominates. */
  void barWithDominated(int element) {
    long bit = depthBit[element];
    abandon(element);
    choices.bar(element);
    for (int index = 0; index < seenCount && bit != 0; index++) {
      int other = seenElements[index];
      if ((distinct[other] & bit) == 0
          && choices.isOpen(other)
          && gains[other] <= gains[element]
          && choices.cost(other) >= choices.cost(element)) {
        choices.bar(other);
      }
    }
  }

  /** Stops watching the proof for an element. */
  void abandon(int element) {
    depthBit[element] = 0;
  }
}
