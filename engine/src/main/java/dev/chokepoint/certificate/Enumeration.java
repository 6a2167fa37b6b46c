package dev.chokepoint.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shows that a part has no solution up to a value, by eliminating its nodes one by one.
 *
 * <p>A <i>state</i> is what some items add to each row, to the value and to the reduced costs. A
 * <i>table</i> has the states for each way to put a few nodes on sides. A state is dropped if it
 * passes a limit or the slack, or if another adds no more to any row and to the value. With no node
 * left, the tables are the parts of a knapsack.
 */
final class Enumeration {
  // Limits far above what the solver uses, so that a false step is refused in good time.
  private static final int MOST_WIDTH = 16;
  private static final long MOST_WORK = 1L << 30;
  private static final int MOST_STATES = 1 << 22;

  private final Flow flow;
  private final Graph graph;
  private final Tokens in;
  private final int valueAt;

  /** The most that a state may have in each place. */
  private final long[] most;

  private final int[] positions;

  /** By position, the tables whose first node is there; the last holds those with none. */
  private final List<List<Table>> buckets = new ArrayList<>();

  private long work;

  private Enumeration(Flow flow, long value, Tokens in) {
    this.flow = flow;
    this.in = in;
    graph = flow.part.graph;
    valueAt = flow.part.limits.length;
    most = Arrays.copyOf(flow.part.limits, valueAt + 2);
    most[valueAt] = flow.part.itemValue(value);
    most[valueAt + 1] = flow.slack(value);
    positions = new int[graph.nodeCount];
    Arrays.fill(positions, graph.nodeCount - 2);
    IntStream.range(1, graph.nodeCount).forEach(any -> buckets.add(new ArrayList<>()));
  }

  /** Reads the order of the nodes, checks the claim, and raises the part's bound. */
  static void check(Flow flow, long value, Tokens in) {
    new Enumeration(flow, value, in).run();
    flow.part.raise(flow.part.itemValue(value) + 1);
  }

  private void run() {
    int[] order = new int[graph.nodeCount - 2];
    for (int position = 0; position < order.length; position++) {
      int node = in.index(graph.nodeCount, "a node");
      in.require(
          node != graph.source && node != graph.sink && positions[node] == order.length,
          "the order is unfit");
      order[position] = node;
      positions[node] = position;
    }
    for (int node : order) {
      long excess = flow.excess[node];
      add(new int[] {node}, sides -> costing(Math.max(0, sides == 1 ? -excess : excess)));
    }
    for (int item = 0; item < graph.items.length; item++) {
      addItem(item);
    }
    for (int position = 0; position < order.length; position++) {
      eliminate(order[position], buckets.set(position, List.of()));
    }
    in.require(sum(buckets.get(order.length), new int[0], 0).isEmpty(), "a solution is left");
  }

  private void addItem(int index) {
    Item item = graph.items[index];
    List<long[]> options = new ArrayList<>();
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (item.allows(choice)) {
        long[] state = new long[most.length];
        for (int row = 0; row <= valueAt; row++) {
          state[row] =
              row == valueAt || flow.needs(row) ? flow.part.coefficient(row, item, choice) : 0;
        }
        state[valueAt + 1] = flow.reducedCost(index, choice);
        options.add(state);
      }
    }
    int[] scope =
        IntStream.of(item.tail(), item.head())
            .filter(node -> node != graph.source && node != graph.sink)
            .toArray();
    add(
        scope,
        sides -> {
          int direction = side(item.tail(), scope, sides) - side(item.head(), scope, sides);
          return direction > 0 ? options : costing(direction < 0 ? flow.flows[index] : 0);
        });
  }

  private void eliminate(int node, List<Table> tables) {
    int[] scope =
        IntStream.concat(
                IntStream.of(node),
                tables.stream().flatMapToInt(table -> Arrays.stream(table.scope())))
            .distinct()
            .toArray();
    in.require(scope.length <= MOST_WIDTH, "the order is too wide");
    add(
        Arrays.copyOfRange(scope, 1, scope.length),
        sides -> {
          List<long[]> either = new ArrayList<>(sum(tables, scope, 2 * sides));
          either.addAll(sum(tables, scope, 2 * sides + 1));
          return undominated(either);
        });
  }

  private void add(int[] scope, IntFunction<List<long[]>> states) {
    int first = Arrays.stream(scope).map(node -> positions[node]).min().orElse(buckets.size() - 1);
    buckets
        .get(first)
        .add(new Table(scope, IntStream.range(0, 1 << scope.length).mapToObj(states).toList()));
  }

  /** The sums of one state from each table, with the scope's nodes on these sides. */
  private List<long[]> sum(List<Table> tables, int[] scope, int sides) {
    List<List<long[]>> terms = new ArrayList<>();
    for (Table table : tables) {
      int entry = 0;
      for (int index = 0; index < table.scope().length; index++) {
        entry |= side(table.scope()[index], scope, sides) << index;
      }
      terms.add(table.states().get(entry));
    }
    terms.sort(Comparator.comparingInt(List::size));
    List<long[]> sums = costing(0);
    for (List<long[]> term : terms) {
      work += 1 + (long) sums.size() * term.size();
      in.require(work <= MOST_WORK, "it takes too long");
      List<long[]> next = new ArrayList<>();
      for (long[] second : term) {
        sums.forEach(first -> addIfWithin(first, second, next));
        in.require(
            next.size() <= MOST_STATES || undominated(next).size() <= MOST_STATES / 2,
            "it takes too much memory");
      }
      sums = undominated(next);
    }
    return sums;
  }

  private void addIfWithin(long[] first, long[] second, List<long[]> sums) {
    for (int place = most.length - 1; place >= 0; place--) {
      if (second[place] > most[place] - first[place]) {
        return;
      }
    }
    long[] sum = new long[most.length];
    Arrays.setAll(sum, place -> first[place] + second[place]);
    sums.add(sum);
  }

  /** Sorts the list, drops each state that the one before it dominates, and returns it. */
  private List<long[]> undominated(List<long[]> states) {
    states.sort(Arrays::compare);
    int size = 0;
    for (long[] state : states) {
      int place = 0;
      while (size > 0 && place <= valueAt && states.get(size - 1)[place] <= state[place]) {
        place++;
      }
      if (place <= valueAt) {
        states.set(size++, state);
      }
    }
    states.subList(size, states.size()).clear();
    return states;
  }

  private List<long[]> costing(long reducedCost) {
    long[] state = new long[most.length];
    state[valueAt + 1] = reducedCost;
    return List.of(state);
  }

  /** 1 for the source's side. */
  private int side(int node, int[] scope, int sides) {
    for (int index = 0; index < scope.length; index++) {
      if (scope[index] == node) {
        return sides >> index & 1;
      }
    }
    return node == graph.source ? 1 : 0;
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Table(int[] scope, List<List<long[]>> states) {}
}
