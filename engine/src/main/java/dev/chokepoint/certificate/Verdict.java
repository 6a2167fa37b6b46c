package dev.chokepoint.certificate;

import dev.chokepoint.result.Plan;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a certificate proves. Immutable. */
public final class Verdict {
  private static final BigDecimal WITHIN_TOLERANCE = new BigDecimal("0.999999999");

  private final List<String> settings;
  private final Plan plan;
  private final @Nullable BigDecimal objective;
  private final @Nullable BigDecimal bound;

  /** Null stands for no limit. */
  Verdict(
      List<String> settings,
      Plan plan,
      @Nullable BigDecimal objective,
      @Nullable BigDecimal bound) {
    this.settings = List.copyOf(settings);
    this.plan = plan;
    this.objective = objective;
    this.bound = bound;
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
