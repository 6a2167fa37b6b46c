package dev.chokepoint.kernel.elimination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One node at its elimination, with the arcs and the earlier buckets that end there.
 *
 * <p>An <i>assignment</i> has a bit for the node, the lowest, and one for each node of its scope; 1
 * is the source's side. Without the lowest bit it is an <i>entry</i> of the bucket's tables.
 */
final class Bucket {
  final int node;
  final int[] scope;
  final IntArrayList arcs = new IntArrayList(4);
  final List<Bucket> children = new ArrayList<>(0);

  /** By assignment, the least reduced cost of this bucket and those below it. */
  long[] least = States.NONE;

  /** By entry, the least reduced cost of all the other buckets of the connected part. */
  long[] outside = States.NONE;

  /** By entry, the states, with reduced costs counted from {@link #inside}. */
  long[][] lists = {};

  Bucket(int node, int[] scope) {
    this.node = node;
    this.scope = scope;
  }

  int assignments() {
    return 2 << scope.length;
  }

  /** The least reduced cost under an entry. */
  long inside(int entry) {
    return Math.min(least[2 * entry], least[2 * entry + 1]);
  }

  /** The bit of this bucket's node, or of one in its scope. */
  int bitOf(int member) {
    for (int index = 0; index < scope.length; index++) {
      if (scope[index] == member) {
        return 2 << index;
      }
    }
    return 1;
  }

  /** For each assignment, the entry of a child that it implies. */
  int[] entriesOf(Bucket child) {
    int[] entries = new int[assignments()];
    for (int index = 0; index < child.scope.length; index++) {
      entries[bitOf(child.scope[index])] = 1 << index;
    }
    for (int assignment = 3; assignment < entries.length; assignment++) {
      int lowest = Integer.lowestOneBit(assignment);
      entries[assignment] = entries[lowest] | entries[assignment ^ lowest];
    }
    return entries;
  }

  /** Sets the children's {@link #outside} from this bucket's. */
  void passOutsideDown(long slack) {
    for (Bucket child : children) {
      child.outside = new long[child.assignments() / 2];
      Arrays.fill(child.outside, slack + 1);
      int[] entries = entriesOf(child);
      for (int assignment = 0; assignment < entries.length; assignment++) {
        long whole = least[assignment] + outside[assignment >> 1];
        int entry = entries[assignment];
        if (whole <= slack) {
          child.outside[entry] = Math.min(child.outside[entry], whole - child.inside(entry));
        }
      }
    }
  }
}
