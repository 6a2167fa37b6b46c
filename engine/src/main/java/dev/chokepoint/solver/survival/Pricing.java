package dev.chokepoint.solver.survival;

import java.util.BitSet;

/** Tells what plans are worth, exactly or from samples. */
interface Pricing {
  /** The score of a plan. */
  double score(BitSet plan);

  /** By arc: the score of the plan with the arc, less its score without. */
  double[] effects(BitSet plan);
}
