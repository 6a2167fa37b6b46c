package dev.chokepoint.certificate;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shows that a part has no solution up to a value, by eliminating its nodes one by one.
 *
 * <p>A <i>state</i> is what some items add to each row, to the value and to the reduced costs. A
 * <i>table</i> has the states for each way to put a few nodes on sides. A state is dropped if it
 * passes a limit or the slack, or if another adds no more to any row and to the value. A list is an
 * array of states, one after another in lexicographic order.
 */
final class Enumeration {
  // The solver stops at 12 neighbours, and after looking at 60 million states plus 300 for each
  // item, once for each row. We add them up in another order, and so allow a few times that.
  private static final int MOST_NEIGHBOURS = 15;
  private static final long MOST_WORK = 200_000_000;
  private static final long MORE_WORK_PER_ITEM = 2000;
  private static final int MOST_NUMBERS = 1 << 24;

  private static final long[] NONE = {};

  private final Flow flow;
  private final Graph graph;
  private final Tokens in;
  private final int[] rows;

  /** The most that a state may have in each place. */
  private final long[] most;

  // By node: when it is eliminated, and 1 while it is put on the source's side.
  private final int[] positions;
  private final int[] sides;

  /** By position, the tables whose first node is there; the last holds those with no inner node. */
  private final List<List<Table>> buckets = new ArrayList<>();

  private long[] merged = NONE;
  private long work;

  Enumeration(Flow flow, long value, Tokens in) {
    this.flow = flow;
    this.in = in;
    graph = flow.graph;
    rows = IntStream.range(0, flow.part.limits.length).filter(flow::needs).toArray();
    most = state(row -> flow.part.limits[row], flow.part.itemValue(value), flow.slack(value));
    sides = new int[graph.nodeCount];
    sides[graph.source] = 1;
    positions = new int[graph.nodeCount];
    Arrays.fill(positions, graph.nodeCount - 2);
    IntStream.range(1, graph.nodeCount).forEach(any -> buckets.add(new ArrayList<>()));
  }

  /** Reads the order of the nodes, checks the claim, and raises the part's bound. */
  void check() {
    int[] order = new int[graph.nodeCount - 2];
    for (int position = 0; position < order.length; position++) {
      int node = in.index(graph.nodeCount, "a node");
      in.require(isInner(node) && positions[node] == order.length, "the order is unfit");
      order[position] = node;
      positions[node] = position;
      add(() -> costing(sides[node] == 1 ? -flow.excess[node] : flow.excess[node]), node);
    }
    IntStream.range(0, graph.size).forEach(this::addItem);
    for (int position = 0; position < order.length; position++) {
      eliminate(order[position], buckets.set(position, List.of()));
    }
    in.require(sum(buckets.get(order.length)).length == 0, "a solution is left");
    flow.part.raise(most[rows.length] + 1);
  }

  private void addItem(int item) {
    int link = graph.links[item];
    long[] cut = NONE;
    for (int each = 0; each < graph.units.choiceCount; each++) {
      int choice = each;
      if (graph.allows(item, choice)) {
        long value = flow.part.cost(Units.VALUE, link, choice);
        long reducedCost = flow.weight(link, choice, Flow.HEAVIEST) - flow.flows[item];
        long[] state = state(row -> flow.part.coefficient(row, link, choice), value, reducedCost);
        cut = merge(cut, state, costing(0), 0);
      }
    }
    int tail = graph.tails[item];
    int head = graph.heads[item];
    // The item crosses backwards, not at all, or forwards.
    long[][] byDirection = {costing(flow.flows[item]), costing(0), cut};
    add(() -> byDirection[1 + sides[tail] - sides[head]], tail, head);
  }

  private void eliminate(int node, List<Table> tables) {
    IntStream all = tables.stream().flatMapToInt(table -> Arrays.stream(table.scope));
    int[] scope = all.filter(other -> other != node && isInner(other)).distinct().toArray();
    in.require(scope.length <= MOST_NEIGHBOURS, "the order is too wide");
    long[][] entries = new long[1 << scope.length][];
    for (int entry = 0; entry < entries.length; entry++) {
      for (int index = 0; index < scope.length; index++) {
        sides[scope[index]] = entry >> index & 1;
      }
      sides[node] = 0;
      long[] onSinkSide = sum(tables);
      sides[node] = 1;
      entries[entry] = merge(onSinkSide, sum(tables), costing(0), 0);
    }
    add(() -> entries[entry(scope)], scope);
  }

  private int entry(int[] scope) {
    int entry = 0;
    for (int index = 0; index < scope.length; index++) {
      entry |= sides[scope[index]] << index;
    }
    return entry;
  }

  private void add(Supplier<long[]> states, int... scope) {
    int first = Arrays.stream(scope).map(node -> positions[node]).min().orElse(buckets.size() - 1);
    buckets.get(first).add(new Table(scope, states));
  }

  /** The sums of one state from each table. */
  private long[] sum(List<Table> tables) {
    List<long[]> terms = new ArrayList<>();
    tables.forEach(table -> terms.add(table.states.get()));
    terms.sort(Comparator.comparingInt(term -> term.length));
    work += terms.size();
    long[] sums = costing(0);
    for (long[] term : terms) {
      long[] longer = term.length > sums.length ? term : sums;
      long[] shorter = term.length > sums.length ? sums : term;
      sums = NONE;
      for (int at = 0; at < shorter.length; at += most.length) {
        sums = merge(sums, longer, shorter, at);
      }
    }
    return sums;
  }

  /** The old states and the fresh ones, to each of which one state of a third list is added. */
  private long[] merge(long[] old, long[] fresh, long[] added, int addedAt) {
    work += 2 + (long) rows.length * (old.length + fresh.length) / most.length;
    in.require(work <= MOST_WORK + MORE_WORK_PER_ITEM * graph.size, "it takes too long");
    merged = LongArrays.grow(merged, old.length + fresh.length, 0);
    long[] sum = new long[most.length];
    int end = 0;
    int oldAt = 0;
    for (int at = 0; at < fresh.length; at += most.length) {
      boolean fits = true;
      for (int place = 0; place < most.length; place++) {
        fits &= fresh[at + place] <= most[place] - added[addedAt + place];
        sum[place] = fresh[at + place] + added[addedAt + place];
      }
      for (; fits && oldAt < old.length && precedes(old, oldAt, sum); oldAt += most.length) {
        end = append(old, oldAt, end);
      }
      end = fits ? append(sum, 0, end) : end;
    }
    for (; oldAt < old.length; oldAt += most.length) {
      end = append(old, oldAt, end);
    }
    in.require(end <= MOST_NUMBERS, "it takes too much memory");
    return Arrays.copyOf(merged, end);
  }

  private boolean precedes(long[] list, int at, long[] state) {
    int place = 0;
    while (place < rows.length && list[at + place] == state[place]) {
      place++;
    }
    return list[at + place] <= state[place];
  }

  /** Adds a state to the merged ones, unless the last dominates it. Returns their new end. */
  private int append(long[] list, int at, int end) {
    boolean dominated = end > 0;
    for (int place = 0; place < most.length; place++) {
      merged[end + place] = list[at + place];
      dominated =
          dominated
              && (place > rows.length || merged[end - most.length + place] <= list[at + place]);
    }
    return dominated ? end : end + most.length;
  }

  private long[] state(IntToLongFunction byRow, long value, long reducedCost) {
    long[] state = new long[rows.length + 2];
    Arrays.setAll(state, at -> at < rows.length ? byRow.applyAsLong(rows[at]) : value);
    state[rows.length + 1] = reducedCost;
    return state;
  }

  /** The one state that adds only a reduced cost, if that is positive. */
  private long[] costing(long reducedCost) {
    return state(row -> 0, 0, Math.max(0, reducedCost));
  }

  private boolean isInner(int node) {
    return node != graph.source && node != graph.sink;
  }

  /** Gives the states for the sides that the nodes of its scope are on. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Table(int[] scope, Supplier<long[]> states) {}
}
