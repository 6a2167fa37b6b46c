package dev.chokepoint.bench.thesis;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.generate.Grids.Uncertainty;
import java.util.Locale;

/** One setting of the thesis's experiments. */
record Setting(Uncertainty uncertainty, int budget, int gamma, int pi) {
  /** The thesis's base case. */
  static final Setting BASE = low(2000, 20, 2);

  static Setting low(int budget, int gamma, int pi) {
    return new Setting(Uncertainty.LOW, budget, gamma, pi);
  }

  /** The base case at a level of uncertainty. */
  static Setting base(Uncertainty uncertainty) {
    return new Setting(uncertainty, BASE.budget, BASE.gamma, BASE.pi);
  }

  /** This setting on the square grid of a size and a seed. */
  MaxFlowInterdiction problem(int size, int seed) {
    Grids grids = Grids.of(size, size).seed(seed).uncertainty(uncertainty);
    return MaxFlowInterdiction.on(grids.build()).budget(budget).gamma(gamma).pi(pi);
  }

  /** Whether this is Wood's problem, which the thesis solves exactly. */
  boolean isDeterministic() {
    return gamma == 0 && pi == 0;
  }

  String label() {
    return "%s, Γ = %s, Π = %s".formatted(uncertainty.name().toLowerCase(Locale.ROOT), gamma, pi);
  }
}
