package dev.chokepoint.solver.maxflow.widening;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses Γ arcs to widen before the plan is known, so that the least of some attacked cuts is
 * large. Arcs are taken one at a time, by what they add to the cuts; a cut weighs the more, the
 * nearer it is to the least. Not thread-safe.
 */
final class Scenarios {
  /** A cut with what a plan leaves of its capacity, and of each element's deviation. */
  @SuppressWarnings("ArrayRecordComponent")
  private record AttackedCut(double capacity, int[] elements, double[] deviations) {
    double under(BitSet widened) {
      double sum = capacity;
      for (int index = 0; index < elements.length; index++) {
        sum += widened.get(elements[index]) ? deviations[index] : 0;
      }
      return sum;
    }
  }

  private final List<AttackedCut> cuts = new ArrayList<>();
  private double largestDeviation = Double.MIN_NORMAL;

  void add(double capacity, int[] elements, double[] deviations) {
    cuts.add(new AttackedCut(capacity, elements, deviations));
    largestDeviation = Math.max(largestDeviation, Arrays.stream(deviations).max().orElse(0));
  }

  /** The least of the cuts once some elements have widened. */
  double least(BitSet widened) {
    return cuts.stream().mapToDouble(cut -> cut.under(widened)).min().orElseThrow();
  }

  BitSet balanced(int gamma) {
    BitSet widened = new BitSet();
    for (int taken = 0; taken < gamma; taken++) {
      int best = -1;
      double most = 0;
      for (Int2DoubleMap.Entry score : scores(widened).int2DoubleEntrySet()) {
        if (score.getDoubleValue() > most) {
          most = score.getDoubleValue();
          best = score.getIntKey();
        }
      }
      if (best < 0) {
        break;
      }
      widened.set(best);
    }
    return widened;
  }

  private Int2DoubleMap scores(BitSet widened) {
    double least = least(widened);
    Int2DoubleLinkedOpenHashMap scores = new Int2DoubleLinkedOpenHashMap();
    for (AttackedCut cut : cuts) {
      double weight = StrictMath.exp((least - cut.under(widened)) / largestDeviation);
      for (int index = 0; index < cut.elements().length; index++) {
        if (!widened.get(cut.elements()[index])) {
          scores.addTo(cut.elements()[index], weight * cut.deviations()[index]);
        }
      }
    }
    return scores;
  }
}
