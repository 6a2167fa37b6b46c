package dev.chokepoint.kernel.mip.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Permutations of the integer columns that map the solutions of a node to others of the same value.
 * Immutable.
 *
 * <p>They allow orbital branching (Ostrowski, Linderoth, Rossi and Smriglio 2011). If some column
 * of an orbit is above a value, then by symmetry any given one may be; so one child raises that
 * column, and the other lowers the whole orbit. The second keeps the group, and the first keeps the
 * permutations that leave its column in place.
 */
public final class SymmetryGroup {
  /** The group of a model with no symmetry. */
  public static final SymmetryGroup NONE = new SymmetryGroup(new int[0], List.of());

  /** A few random members are nearly sure to generate a group, and each costs time and memory. */
  private static final int FEWEST_DRAWN = 3;

  private static final int MOST_DRAWN = 8;

  /** A branch may pass over all generators, so only about this many entries of them are kept. */
  private static final int LARGEST_SIZE = 100_000;

  /** The columns that may move, rising. The generators permute their places. */
  private final int[] columns;

  private final List<int[]> generators;

  private SymmetryGroup(int[] columns, List<int[]> generators) {
    this.columns = columns;
    this.generators = generators;
  }

  /** The group that permutations of all columns generate on the integer ones. */
  static SymmetryGroup of(List<int[]> permutations, boolean[] integer) {
    int[] moved =
        IntStream.range(0, integer.length)
            .filter(j -> integer[j] && permutations.stream().anyMatch(image -> image[j] != j))
            .toArray();
    List<int[]> generators = new ArrayList<>();
    int most = Math.max(MOST_DRAWN, LARGEST_SIZE / Math.max(1, moved.length));
    for (int[] image : permutations.subList(0, Math.min(most, permutations.size()))) {
      generators.add(Arrays.stream(moved).map(j -> Arrays.binarySearch(moved, image[j])).toArray());
    }
    return new SymmetryGroup(moved, generators);
  }

  /** The number of columns that may move. */
  public int degree() {
    return columns.length;
  }

  /** The most bytes that a group made by {@link #fixing} adds. */
  public long bytes() {
    return (long) Integer.BYTES * MOST_DRAWN * columns.length;
  }

  /** The columns to which a column can be mapped, itself first. */
  public int[] orbit(int column) {
    int place = Arrays.binarySearch(columns, column);
    if (place < 0) {
      return new int[] {column};
    }
    int[] orbit = orbitOfPlace(place).toIntArray();
    Arrays.setAll(orbit, k -> columns[orbit[k]]);
    return orbit;
  }

  /** A group, as a rule the largest, of the members that leave a column in place. */
  public SymmetryGroup fixing(int column, SplittableRandom random) {
    int place = Arrays.binarySearch(columns, column);
    List<int[]> kept = new ArrayList<>(generators);
    if (place < 0 || !kept.removeIf(generator -> generator[place] != place)) {
      return this;
    }
    int[] wayBack = wayBackTo(place);
    int drawn = Math.min(MOST_DRAWN, Math.max(FEWEST_DRAWN, generators.size() - kept.size()));
    for (int draw = 0; draw < drawn; draw++) {
      int[] member = randomMember(random);
      while (member[place] != place) {
        apply(generators.get(wayBack[member[place]]), member);
      }
      if (IntStream.range(0, member.length).anyMatch(k -> member[k] != k)) {
        kept.add(member);
      }
    }
    return kept.isEmpty() ? NONE : new SymmetryGroup(columns, kept);
  }

  private IntArrayList orbitOfPlace(int place) {
    IntArrayList orbit = IntArrayList.of(place);
    boolean[] seen = new boolean[columns.length];
    seen[place] = true;
    for (int i = 0; i < orbit.size(); i++) {
      for (int[] generator : generators) {
        int image = generator[orbit.getInt(i)];
        if (!seen[image]) {
          seen[image] = true;
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  /** For each other place of an orbit, a generator that takes it a step nearer to a given one. */
  private int[] wayBackTo(int place) {
    int[] way = new int[columns.length];
    Arrays.fill(way, -1);
    way[place] = 0;
    IntArrayList reached = IntArrayList.of(place);
    for (int i = 0; i < reached.size(); i++) {
      for (int index = 0; index < generators.size(); index++) {
        int[] generator = generators.get(index);
        int source = reached.getInt(i);
        while (generator[source] != reached.getInt(i)) {
          source = generator[source];
        }
        if (way[source] < 0) {
          way[source] = index;
          reached.add(source);
        }
      }
    }
    return way;
  }

  private int[] randomMember(SplittableRandom random) {
    int[] member = IntStream.range(0, columns.length).toArray();
    for (int step = 0; step < 2 * generators.size(); step++) {
      if (random.nextBoolean()) {
        apply(generators.get(step % generators.size()), member);
      }
    }
    return member;
  }

  private static void apply(int[] generator, int[] member) {
    for (int k = 0; k < member.length; k++) {
      member[k] = generator[member[k]];
    }
  }
}
