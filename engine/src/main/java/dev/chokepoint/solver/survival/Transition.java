package dev.chokepoint.solver.survival;

import static dev.chokepoint.solver.survival.Skeleton.SINK;
import static dev.chokepoint.solver.survival.Skeleton.SOURCE;

import dev.chokepoint.solver.survival.Skeleton.Bridge;
import dev.chokepoint.solver.survival.Skeleton.Leg;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/**
 * Turns a state, the distances in a {@link Frontier}'s cells, into the state after one more bridge.
 *
 * <p>Two steps make more states equal. A distance that no shortest path can need is forgotten: a
 * path over it would be no shorter than one that is already known. And the least distance from the
 * source is taken out of all such distances, as the <i>offset</i>. Not thread-safe.
 */
final class Transition {
  private final Frontier before;
  private final int[] oldKeys;
  private final double length;

  /** The old state, followed by the stand-ins that the new one draws on. */
  private final double[] old;

  private final DoubleArrayList constants = new DoubleArrayList();

  /** By new cell, places in {@link #old}: its own, and for each leg those to it and from it. */
  private final int[] kept;

  private final int[][] toLeg;
  private final int[][] fromLeg;
  private final double[] standIns;

  /** The number of cells that start at the source. */
  private final int leading;

  private final int sinkCell;

  /** By cell: the cell from the source to the same exit, or below 0. */
  private final int[] rival;

  /** By cell: the least distance from its exit over an unread bridge to the sink. */
  private final double[] onward;

  /** By the first cell of each other entry: the least distances to it from the leading cells. */
  private final double[][] approach;

  Transition(Frontier before, Bridge bridge, Frontier after) {
    this.before = before;
    oldKeys = before.keys();
    length = bridge.length();
    int[] keys = after.keys();
    int[] entries = Arrays.stream(keys).map(after::entry).toArray();
    int[] exits = Arrays.stream(keys).map(after::exit).toArray();
    kept = new int[keys.length];
    Arrays.setAll(kept, cell -> place(entries[cell], exits[cell]));
    toLeg = new int[bridge.legs().size()][keys.length];
    fromLeg = new int[toLeg.length][keys.length];
    for (int index = 0; index < toLeg.length; index++) {
      Leg leg = bridge.legs().get(index);
      Arrays.setAll(toLeg[index], cell -> place(entries[cell], leg.tail()));
      Arrays.setAll(fromLeg[index], cell -> place(leg.head(), exits[cell]));
    }
    old = new double[oldKeys.length + constants.size()];
    constants.getElements(0, old, oldKeys.length, constants.size());
    standIns = new double[keys.length];
    Arrays.setAll(standIns, cell -> after.standIn(entries[cell], exits[cell]));
    leading = (int) Arrays.stream(entries).filter(entry -> entry == SOURCE).count();
    sinkCell = Arrays.binarySearch(keys, after.key(SOURCE, SINK));
    rival =
        Arrays.stream(exits)
            .map(exit -> Arrays.binarySearch(keys, after.key(SOURCE, exit)))
            .toArray();
    double[] onwardByStop = onward(after);
    onward = Arrays.stream(exits).mapToDouble(exit -> onwardByStop[exit]).toArray();
    approach = new double[keys.length][0];
    for (int cell = leading; cell < keys.length; cell++) {
      if (cell == leading || entries[cell] != entries[cell - 1]) {
        approach[cell] = approach(after, Arrays.copyOf(exits, leading), entries[cell]);
      }
    }
  }

  /** Takes the old state from a list of states. */
  void load(StateSet states, int state) {
    states.copy(state, old);
  }

  /** Writes the new state for an outcome of the bridge, and returns its offset. */
  double apply(boolean passable, double[] state) {
    for (int cell = 0; cell < kept.length; cell++) {
      state[cell] = old[kept[cell]];
    }
    for (int leg = 0; passable && leg < toLeg.length; leg++) {
      for (int cell = 0; cell < kept.length; cell++) {
        double across = old[toLeg[leg][cell]] + length + old[fromLeg[leg][cell]];
        state[cell] = across < state[cell] ? across : state[cell];
      }
    }
    forgetNeedless(state);
    double offset = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < leading; cell++) {
      offset = state[cell] < offset ? state[cell] : offset;
    }
    if (offset == Double.POSITIVE_INFINITY) {
      return 0;
    }
    for (int cell = 0; cell < leading; cell++) {
      state[cell] -= offset;
    }
    return offset;
  }

  private void forgetNeedless(double[] state) {
    double known = sinkCell < 0 ? Double.POSITIVE_INFINITY : state[sinkCell];
    for (int cell = 0; cell < leading; cell++) {
      if (cell != sinkCell && state[cell] + onward[cell] >= known) {
        state[cell] = Double.POSITIVE_INFINITY;
      }
    }
    double arrival = 0;
    for (int cell = leading; cell < kept.length; cell++) {
      if (cell == leading || approach[cell].length > 0) {
        arrival = earliest(state, approach[cell]);
      }
      double through = arrival + state[cell];
      if (through + onward[cell] >= known || (rival[cell] >= 0 && through >= state[rival[cell]])) {
        state[cell] = standIns[cell];
      }
    }
  }

  private static double earliest(double[] state, double[] distances) {
    double earliest = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < distances.length; cell++) {
      double arrival = state[cell] + distances[cell];
      earliest = arrival < earliest ? arrival : earliest;
    }
    return earliest;
  }

  private int place(int entry, int exit) {
    int cell = Arrays.binarySearch(oldKeys, before.key(entry, exit));
    if (cell >= 0) {
      return cell;
    }
    constants.add(before.standIn(entry, exit));
    return oldKeys.length + constants.size() - 1;
  }

  private static double[] onward(Frontier frontier) {
    double[] onward = new double[frontier.skeleton.stopCount()];
    Arrays.fill(onward, Double.POSITIVE_INFINITY);
    onward[SINK] = 0;
    for (Bridge bridge : frontier.unread) {
      for (Leg leg : bridge.legs()) {
        double distance = bridge.length() + frontier.skeleton.least[leg.head()][SINK];
        onward[leg.tail()] = Math.min(onward[leg.tail()], distance);
      }
    }
    return onward;
  }

  /** The least distance from each of some exits to an entry, ending with an unread bridge. */
  private static double[] approach(Frontier frontier, int[] exits, int entry) {
    double[] distances = new double[exits.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (Bridge bridge : frontier.unread) {
      for (Leg leg : bridge.legs()) {
        for (int index = 0; index < exits.length && leg.head() == entry; index++) {
          double distance = frontier.skeleton.least[exits[index]][leg.tail()] + bridge.length();
          distances[index] = Math.min(distances[index], distance);
        }
      }
    }
    return distances;
  }
}
