package dev.chokepoint.certificate;

import dev.chokepoint.result.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A certificate's plan and cut, checked in the statement's own decimals. */
final class Witness {
  /** The cut's worst-case capacity; null if it has no limit. */
  final @Nullable BigDecimal value;

  private final Statement problem;

  /** The choice of each link of the cut. */
  private final Map<Integer, Integer> cut = new TreeMap<>();

  Witness(Statement problem, Tokens in) {
    this.problem = problem;
    boolean[] isCut = new boolean[problem.tails.size()];
    for (int left = in.index(isCut.length + 1, "the cut's size"); left > 0; left--) {
      int link = in.index(isCut.length, "a link");
      cut.put(link, in.index(problem.levels.length + 1, "a choice"));
      isCut[link] = true;
    }
    Digraph rest = new Digraph(problem.nodeCount);
    for (int link = 0; link < isCut.length; link++) {
      if (!isCut[link]) {
        rest.add(problem.tails.getInt(link), problem.heads.getInt(link));
      }
    }
    boolean separates = rest.reachedFrom(problem.source)[problem.sink] < 0;
    in.require(separates || cut.isEmpty(), "the cut does not separate source and sink");
    for (Statement.Sum resource : problem.resources) {
      BigDecimal load = worstCase(resource);
      in.require(
          load != null
              && (Double.isInfinite(resource.budget())
                  || load.compareTo(Amounts.decimal(resource.budget())) <= 0),
          "the plan is beyond a budget");
    }
    value = separates ? worstCase(problem.capacity) : null;
  }

  /** A partial attack on a node leaves it unlimited, and so is no part of the plan. */
  Plan plan() {
    Map<Integer, Double> arcs = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    int arcCount = problem.network.arcCount();
    for (Map.Entry<Integer, Integer> link : cut.entrySet()) {
      int element = problem.elements.getInt(link.getKey());
      double level = link.getValue() == 0 ? 0 : problem.levels[link.getValue() - 1];
      if (element < arcCount && level > 0) {
        arcs.merge(element, level, Math::max);
      } else if (level == 1) {
        nodes.add(element - arcCount);
      }
    }
    return Plan.ofLevels(arcs).withNodes(nodes);
  }

  private @Nullable BigDecimal worstCase(Statement.Sum sum) {
    BigDecimal nominal = BigDecimal.ZERO;
    List<BigDecimal> deviations = new ArrayList<>();
    for (Map.Entry<Integer, Integer> link : cut.entrySet()) {
      Amounts amounts = sum.amounts().get(link.getValue());
      if (amounts.isUnlimited(link.getKey())) {
        return null;
      }
      nominal = nominal.add(amounts.exact(link.getKey()));
      deviations.add(sum.deviations().get(link.getValue()).exact(link.getKey()));
    }
    deviations.sort(Comparator.reverseOrder());
    return deviations.stream().limit(sum.rank()).reduce(nominal, BigDecimal::add);
  }
}
