package dev.chokepoint.kernel.mip.heuristics;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.state.Mandate;
import dev.chokepoint.kernel.mip.state.Subproblem;

/** Branch and bound, as the heuristics call it on a part of the model. */
@FunctionalInterface
public interface SubSearch {
  /** Returns a bound on the part's solutions that beat the incumbent: infinity if none is left. */
  double solve(MipModel part, Subproblem parent, Mandate mandate);
}
