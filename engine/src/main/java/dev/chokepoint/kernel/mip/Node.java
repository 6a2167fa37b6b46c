package dev.chokepoint.kernel.mip;

import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.mip.symmetry.SymmetryGroup;
import org.jspecify.annotations.Nullable;

/** A part of the search space that is still to be searched. Lower bounds sort first. */
final class Node implements Comparable<Node> {
  /** A bound on a column, linked to those that were set before it on the way from the root. */
  @SuppressWarnings("ClassCanBeRecord") // a record's equals and toString would recurse
  static final class Step {
    final @Nullable Step previous;
    final int column;
    final boolean isUpper;
    final double bound;

    /** Whether it completes a branch, and was not merely inferred. */
    final boolean isBranch;

    Step(@Nullable Step previous, int column, boolean isUpper, double bound, boolean isBranch) {
      this.previous = previous;
      this.column = column;
      this.isUpper = isUpper;
      this.bound = bound;
      this.isBranch = isBranch;
    }
  }

  /** The last bound that sets this node apart: until the node is solved, its branch. */
  @Nullable Step path;

  LpRelaxation.@Nullable Snapshot basis;

  /** The step at which the parent's path ends. */
  @Nullable Step inherited;

  /**
   * The parent's symmetries, and the column that the branch has set apart from its orbit, or -1.
   */
  SymmetryGroup symmetry = SymmetryGroup.NONE;

  int pinned = -1;

  double bound;
  int depth;

  /** A guess at the best solution here, which breaks ties between bounds. */
  double estimate;

  /** The parent's bound, and how far the branch moves its column, for the pseudocosts. */
  double parentBound;

  double distance;

  /** The domain's mark before the branch. It holds while the node is on the plunge's stack. */
  int mark;

  Node(double bound) {
    this.bound = bound;
  }

  /** Tightens a bound in the domain, and remembers it for this node's descendants. */
  void tighten(Domain domain, int column, boolean isUpper, double value) {
    path = new Step(path, column, isUpper, value, false);
    domain.tighten(column, isUpper, value);
  }

  @Override
  public int compareTo(Node other) {
    int order = Double.compare(bound, other.bound);
    return order != 0 ? order : Double.compare(estimate, other.estimate);
  }
}
