package dev.chokepoint.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A trip table: how many travel from each origin to each destination. Nodes are given by name, so
 * one table serves every network that has them. Rows of the same pair add up. Immutable.
 */
public final class Trips {
  /** Keeps every sum of trips times lengths far from overflow. */
  private static final double MOST_TRIPS = 1e100;

  private final List<String> names;
  private final int[] origins;
  private final int[] destinations;
  private final double[] counts;

  private Trips(Builder builder) {
    names = List.copyOf(builder.names);
    origins = builder.origins.toIntArray();
    destinations = builder.destinations.toIntArray();
    counts = builder.counts.toDoubleArray();
  }

  /** Starts an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether a number can be a row's trips: from 0 to 1e100. */
  public static boolean isCount(double count) {
    return count >= 0 && count <= MOST_TRIPS;
  }

  /** The number of rows. */
  public int size() {
    return counts.length;
  }

  /** The name of the node at which a row's trips start. */
  public String origin(int row) {
    return names.get(origins[row]);
  }

  /** The name of the node at which a row's trips end. */
  public String destination(int row) {
    return names.get(destinations[row]);
  }

  /** How many trips a row has; above 0, and not always an integer. */
  public double count(int row) {
    return counts[row];
  }

  /** Collects the rows of a trip table. Not thread-safe. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final IntArrayList origins = new IntArrayList();
    private final IntArrayList destinations = new IntArrayList();
    private final DoubleArrayList counts = new DoubleArrayList();

    private Builder() {}

    /**
     * Adds a row, unless its count is 0.
     *
     * @throws InputException if the count is not from 0 to 1e100
     */
    public Builder add(String origin, String destination, double count) {
      if (!isCount(count)) {
        throw new InputException(
            "the %s trips from %s to %s are out of range; give a number from 0 to 1e100"
                .formatted(count, origin, destination));
      }
      if (count > 0) {
        origins.add(number(origin));
        destinations.add(number(destination));
        counts.add(count);
      }
      return this;
    }

    /** Returns the table. */
    public Trips build() {
      return new Trips(this);
    }

    private int number(String name) {
      Integer known = numbers.putIfAbsent(name, names.size());
      if (known != null) {
        return known;
      }
      names.add(name);
      return names.size() - 1;
    }
  }
}
