package dev.chokepoint.kernel.mip.state;

/** Bounds on integer columns that no better solution meets all at once. */
final class Nogood {
  /** The bounds' keys, as {@link Trail} has them. The first two are watched. */
  final int[] keys;

  final double[] bounds;

  /** The count of nogoods learned when this one last implied something. */
  long lastUse;

  Nogood(int[] keys, double[] bounds) {
    this.keys = keys;
    this.bounds = bounds;
  }

  void swap(int first, int second) {
    int key = keys[first];
    keys[first] = keys[second];
    keys[second] = key;
    double bound = bounds[first];
    bounds[first] = bounds[second];
    bounds[second] = bound;
  }
}
