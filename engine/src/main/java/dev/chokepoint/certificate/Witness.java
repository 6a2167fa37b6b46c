package dev.chokepoint.certificate;

import dev.chokepoint.result.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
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
  private final Statement problem;

  /** The choice of each link of the cut. */
  private final Map<Integer, Integer> cut = new TreeMap<>();

  private final boolean separates;

  Witness(Statement problem, Tokens in) throws IOException {
    this.problem = problem;
    IntArrayList heads = problem.heads.clone();
    for (int left = in.index(heads.size() + 1, "the cut's size"); left > 0; left--) {
      int link = in.index(heads.size(), "a link");
      cut.put(link, in.index(problem.levels.length + 1, "a choice"));
      heads.set(link, problem.source);
    }
    separates =
        new Search(problem.nodeCount, problem.tails, heads)
                .from(problem.source)
                .starts[problem.sink]
            < 0;
    in.require(separates || cut.isEmpty(), "the cut does not separate source and sink");
    for (Statement.Resource resource : problem.resources) {
      BigDecimal load =
          worstCase(attacking(resource.amounts()), attacking(resource.deviations()), resource.pi());
      in.require(
          load != null
              && (Double.isInfinite(resource.budget())
                  || load.compareTo(Units.decimal(resource.budget())) <= 0),
          "the plan is beyond a budget");
    }
  }

  /** The cut's worst-case capacity; null if it has no limit. */
  @Nullable BigDecimal value() {
    return separates
        ? worstCase(keeping(problem.capacities), keeping(problem.deviations), problem.gamma)
        : null;
  }

  Plan plan() {
    Map<Integer, Double> arcs = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    int arcCount = problem.network.arcCount();
    cut.forEach(
        (link, choice) -> {
          int element = problem.elements.getInt(link);
          if (choice > 0 && element < arcCount) {
            arcs.merge(element, problem.levels[choice - 1], Math::max);
          } else if (choice > 0) {
            nodes.add(element - arcCount);
          }
        });
    return Plan.ofLevels(arcs).withNodes(nodes);
  }

  private static Term attacking(List<double[]> byLevel) {
    return (element, choice) ->
        choice == 0 ? BigDecimal.ZERO : times(byLevel.get(choice - 1)[element], BigDecimal.ONE);
  }

  private Term keeping(double[] values) {
    return (element, choice) -> times(values[element], Units.keptShare(problem, choice));
  }

  private static @Nullable BigDecimal times(double value, BigDecimal share) {
    return share.signum() == 0
        ? share
        : Double.isInfinite(value) ? null : Units.decimal(value).multiply(share);
  }

  private @Nullable BigDecimal worstCase(Term nominal, Term deviation, int count) {
    BigDecimal sum = BigDecimal.ZERO;
    List<BigDecimal> deviations = new ArrayList<>();
    for (Map.Entry<Integer, Integer> link : cut.entrySet()) {
      int element = problem.elements.getInt(link.getKey());
      BigDecimal own = nominal.of(element, link.getValue());
      BigDecimal extra = deviation.of(element, link.getValue());
      if (own == null || extra == null) {
        return null;
      }
      sum = sum.add(own);
      deviations.add(extra);
    }
    return deviations.stream()
        .sorted(Comparator.reverseOrder())
        .limit(count)
        .reduce(sum, BigDecimal::add);
  }

  /** What an element adds under a choice; null for no limit. */
  private interface Term {
    @Nullable BigDecimal of(int element, int choice);
  }
}
