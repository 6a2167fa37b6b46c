package dev.chokepoint.certificate;

import dev.chokepoint.result.Plan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a certificate proves. Immutable. */
public final class Verdict {
  private static final BigDecimal WITHIN_TOLERANCE = new BigDecimal("0.999999999");

  private final List<String> settings;
  private final Plan plan;
  private final @Nullable BigDecimal objective;
  private final @Nullable BigDecimal bound;

  /** Reads the plan and its cut, and checks them in exact decimals. Null stands for no limit. */
  Verdict(Statement problem, @Nullable BigDecimal bound, Tokens in) {
    Digraph links = problem.links;
    Map<Integer, Integer> cut = new TreeMap<>();
    int[] heads = links.heads.clone();
    for (int left = in.index(links.size + 1, "the cut's size"); left > 0; left--) {
      int link = in.index(links.size, "a link");
      cut.put(link, in.index(problem.levels.length + 1, "a choice"));
      heads[link] = problem.source; // it now leads nowhere new
    }
    boolean separates =
        new Search(links, links.tails, heads).reach(problem.source)[problem.sink] == 0;
    in.require(separates || cut.isEmpty(), "the cut does not separate source and sink");
    for (Sum resource : problem.resources) {
      in.require(resource.affords(cut), "the plan is beyond a budget");
    }
    this.bound = bound;
    objective = separates ? problem.capacity.worstCase(cut) : null;
    plan = problem.plan(cut);
    settings = List.copyOf(problem.settings);
  }

  /** The problem that is proved, as the arguments of the command {@code solve}. */
  public List<String> settings() {
    return settings;
  }

  /** A plan within the budgets. */
  public Plan plan() {
    return plan;
  }

  /** The plan leaves no more than this; possibly infinite. */
  public double objective() {
    return objective == null ? Double.POSITIVE_INFINITY : objective.doubleValue();
  }

  /** No plan within the budgets leaves less; possibly infinite. */
  public double bound() {
    return bound == null ? Double.POSITIVE_INFINITY : bound.doubleValue();
  }

  /** Whether the bound is within 1e-9 of the objective, relatively. */
  public boolean isOptimal() {
    return bound == null
        || (objective != null && bound.compareTo(objective.multiply(WITHIN_TOLERANCE)) >= 0);
  }
}
