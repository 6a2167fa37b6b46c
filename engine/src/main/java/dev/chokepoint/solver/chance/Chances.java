package dev.chokepoint.solver.chance;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;

/**
 * The checked probabilities of a model in which a plan changes them: an arc's event has the
 * probability p, or q once the arc is acted on. Immutable.
 */
public final class Chances {
  /**
   * What stands for a probability of 1 where probabilities are multiplied. A chance below the range
   * of a double still matters beside a cost of 1e150, and that cost times this still fits.
   */
  public static final double CERTAIN = 0x1p500;

  private static final double MOST_PENALTY = 1e150;

  private final double[] before;
  private final double[] after;

  private Chances(double[] before, double[] after) {
    this.before = before;
    this.after = after;
  }

  /**
   * Reads the columns {@code p} and {@code q}.
   *
   * @param rising whether q must be at least p, and not at most p
   * @param advice the way out for a q on the wrong side
   */
  public static Chances of(Network network, boolean rising, String advice) {
    if (Inputs.hasNodeAttacks(network)) {
      throw new InputException(
          network.name()
              + ": this model acts on arcs only; leave out --node-resource and the nodes' resources");
    }
    double[] before = probabilities(network, Columns.P);
    double[] after = probabilities(network, Columns.Q);
    for (int arc = 0; arc < before.length; arc++) {
      if (rising ? after[arc] < before[arc] : after[arc] > before[arc]) {
        String fault =
            "is %s p, which is %s; %s"
                .formatted(
                    rising ? "below" : "above",
                    Inputs.present(network, Columns.P).text(arc),
                    advice);
        throw Inputs.badCell(network, Inputs.present(network, Columns.Q), arc, fault);
      }
    }
    return new Chances(before, after);
  }

  /**
   * Returns a penalty if it is given and finite, and refuses it otherwise.
   *
   * @param meaning what the penalty stands for
   */
  public static double penalty(double value, String meaning) {
    if (Double.isNaN(value)) {
      throw new InputException("this model needs a penalty, " + meaning + "; add --penalty AMOUNT");
    }
    if (value > MOST_PENALTY) {
      throw new InputException(
          "the penalty is out of range; give a finite --penalty of at most 1e150");
    }
    return value;
  }

  /**
   * Whether an event happens in the draw that a seed stands for. An event that happens also does at
   * any higher probability, so plans can be compared on the same draws.
   */
  public static boolean happens(long seed, int arc, double probability) {
    long bits = HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + HashCommon.mix(arc + 1L));
    return (bits >>> 11) * 0x1p-53 < probability;
  }

  /** Returns -log(1 - probability), which adds up along a route. */
  public static double risk(double probability) {
    return 0 - Math.log1p(-probability);
  }

  /** The probability p of an arc that is left alone. */
  public double before(int arc) {
    return before[arc];
  }

  /** The probability q of an arc that is acted on. */
  public double after(int arc) {
    return after[arc];
  }

  /** An arc's probability under a plan. */
  public double under(BitSet plan, int arc) {
    return plan.get(arc) ? after[arc] : before[arc];
  }

  /** Whether the event can go either way, under some plan within these arcs. */
  public boolean isUncertain(BitSet options, int arc) {
    return (before[arc] > 0 && before[arc] < 1) || under(options, arc) != before[arc];
  }

  private static double[] probabilities(Network network, String name) {
    Column column = Inputs.present(network, name);
    double[] values = new double[column.size()];
    for (int arc = 0; arc < values.length; arc++) {
      values[arc] = column.number(arc) + 0.0; // turns -0 into 0
      if (!(values[arc] >= 0 && values[arc] <= 1)) {
        String fault = column.text(arc).isEmpty() ? "has no value" : "is not a probability";
        throw Inputs.badCell(network, column, arc, fault + "; write a number from 0 to 1");
      }
    }
    return values;
  }
}
