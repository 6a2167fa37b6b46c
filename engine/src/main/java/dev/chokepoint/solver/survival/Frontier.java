package dev.chokepoint.solver.survival;

import static dev.chokepoint.solver.survival.Skeleton.SINK;
import static dev.chokepoint.solver.survival.Skeleton.SOURCE;

import dev.chokepoint.solver.survival.Skeleton.Bridge;
import dev.chokepoint.solver.survival.Skeleton.Leg;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What must be remembered about the bridges that a diagram has read, whatever their outcome.
 *
 * <p>A path runs in turn over known arcs and over one unread bridge. So all that counts of the
 * known arcs is the distance from each <i>entry</i> (the source, or the head of an unread bridge)
 * to each <i>exit</i> (the sink, or the tail of one). A <i>cell</i> is such a pair that starts at
 * the source, or whose distance may be below the sure one. Immutable.
 */
final class Frontier {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  final Skeleton skeleton;
  final List<Bridge> unread;

  /** By stop: where its unread bridges come from and go to; one stop, NONE or SEVERAL. */
  private final int[] feeder;

  private final int[] follower;

  /** The least distance that each cell can have, by {@link #key}. */
  private final Int2DoubleOpenHashMap cells = new Int2DoubleOpenHashMap();

  private Frontier(Skeleton skeleton, List<Bridge> unread) {
    this.skeleton = skeleton;
    this.unread = unread;
    feeder = new int[skeleton.stopCount()];
    Arrays.fill(feeder, NONE);
    follower = feeder.clone();
    feeder[SOURCE] = SEVERAL;
    follower[SINK] = SEVERAL;
    for (Bridge bridge : unread) {
      for (Leg leg : bridge.legs()) {
        feeder[leg.head()] = joined(feeder[leg.head()], leg.tail());
        follower[leg.tail()] = joined(follower[leg.tail()], leg.head());
      }
    }
  }

  /** The frontier before any bridge is read. */
  static Frontier first(Skeleton skeleton) {
    Frontier first = new Frontier(skeleton, skeleton.bridges);
    for (int exit = 0; exit < skeleton.stopCount(); exit++) {
      first.offer(SOURCE, exit, skeleton.sure[SOURCE][exit]);
    }
    return first;
  }

  /** The frontier after one more bridge. */
  Frontier after(Bridge bridge) {
    List<Bridge> rest = new ArrayList<>(unread);
    rest.removeIf(other -> other.arc() == bridge.arc());
    Frontier next = new Frontier(skeleton, rest);
    cells
        .int2DoubleEntrySet()
        .fastForEach(
            cell ->
                next.offer(entry(cell.getIntKey()), exit(cell.getIntKey()), cell.getDoubleValue()));
    for (Leg leg : bridge.legs()) {
      IntArrayList exits = new IntArrayList();
      for (int exit = 0; exit < follower.length; exit++) {
        if (next.follower[exit] != NONE && Double.isFinite(least(leg.head(), exit))) {
          exits.add(exit);
        }
      }
      for (int entry = 0; entry < feeder.length; entry++) {
        double across =
            next.feeder[entry] == NONE
                ? Double.POSITIVE_INFINITY
                : least(entry, leg.tail()) + bridge.length();
        for (int index = 0; index < exits.size() && Double.isFinite(across); index++) {
          int exit = exits.getInt(index);
          next.offer(entry, exit, across + least(leg.head(), exit));
        }
      }
    }
    return next;
  }

  /** The number of cells. */
  int size() {
    return cells.size();
  }

  /** The number of cells whose distance depends on the outcome. */
  int varying() {
    int count = 0;
    for (int key : keys()) {
      count += cells.get(key) < skeleton.sure[entry(key)][exit(key)] ? 1 : 0;
    }
    return count;
  }

  /** The cells in ascending order, so those from the source come first. */
  int[] keys() {
    int[] keys = cells.keySet().toIntArray();
    Arrays.sort(keys);
    return keys;
  }

  int key(int entry, int exit) {
    return entry * skeleton.stopCount() + exit;
  }

  int entry(int key) {
    return key / skeleton.stopCount();
  }

  int exit(int key) {
    return key % skeleton.stopCount();
  }

  /** The distance that serves for a pair that is no cell, or whose cell no shortest path needs. */
  double standIn(int entry, int exit) {
    return entry == SOURCE ? Double.POSITIVE_INFINITY : skeleton.sure[entry][exit];
  }

  private double least(int entry, int exit) {
    return cells.getOrDefault(key(entry, exit), standIn(entry, exit));
  }

  private void offer(int entry, int exit, double distance) {
    boolean open = feeder[entry] != NONE && follower[exit] != NONE;
    // No shortest path comes back to a stop.
    boolean loops = feeder[entry] == exit || follower[exit] == entry;
    if (open && !loops && distance < least(entry, exit)) {
      cells.put(key(entry, exit), distance);
    }
  }

  private static int joined(int known, int stop) {
    return known == NONE || known == stop ? stop : SEVERAL;
  }
}
