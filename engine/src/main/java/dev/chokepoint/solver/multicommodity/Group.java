package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Commodities whose sources count as one source, and whose sinks as one sink. A cut between the two
 * blocks them all. Not thread-safe.
 */
final class Group {
  final IntList members;

  private final Wiring wiring;
  private @Nullable MinCut solver;

  private Group(IntList members, Wiring wiring) {
    this.members = members;
    this.wiring = wiring;
  }

  /** A group for each commodity. */
  static List<Group> singles(CommodityInstance instance) {
    return IntStream.range(0, instance.commodityCount())
        .mapToObj(commodity -> new Group(IntList.of(commodity), instance.wirings.get(commodity)))
        .toList();
  }

  /** Few groups that hold all commodities: one, unless a source is also some commodity's sink. */
  static List<Group> merged(CommodityInstance instance) {
    List<Group> groups = new ArrayList<>();
    IntList left = IntArrayList.toList(IntStream.range(0, instance.commodityCount()));
    while (!left.isEmpty()) {
      IntList members = new IntArrayList();
      List<String> sources = new ArrayList<>();
      List<String> sinks = new ArrayList<>();
      for (int index : left.toIntArray()) {
        Commodity commodity = instance.commodities.get(index);
        if (!sinks.contains(commodity.source())
            && commodity.sinks().stream().noneMatch(sources::contains)) {
          members.add(index);
          sources.add(commodity.source());
          sinks.addAll(commodity.sinks());
        }
      }
      left.removeAll(members);
      groups.add(new Group(members, Wiring.of(instance.network, sources, sinks)));
    }
    return groups;
  }

  /** The elements that leave the source. */
  IntList cutAtSource() {
    return cut(node -> node == wiring.source());
  }

  /** The elements of a lightest cut; empty if the deadline came first. */
  Optional<IntList> lightestCut(IntToLongFunction weights, Deadline deadline) {
    if (solver == null) {
      solver =
          MinCut.on(
              FlowGraph.of(
                  wiring.nodeCount(),
                  wiring.tails(),
                  wiring.heads(),
                  wiring.source(),
                  wiring.sink()));
    }
    solver.setCapacities(IntStream.of(wiring.elements()).mapToLong(weights).toArray());
    return solver.solve(deadline) == MinCut.STOPPED
        ? Optional.empty()
        : Optional.of(cut(solver::onSourceSide));
  }

  private IntList cut(IntPredicate onSourceSide) {
    IntList elements = new IntArrayList();
    for (int link = 0; link < wiring.linkCount(); link++) {
      if (onSourceSide.test(wiring.tails()[link]) && !onSourceSide.test(wiring.heads()[link])) {
        elements.add(wiring.elements()[link]);
      }
    }
    return elements;
  }
}
