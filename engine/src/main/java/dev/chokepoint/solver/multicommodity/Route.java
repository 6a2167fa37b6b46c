package dev.chokepoint.solver.multicommodity;

import java.util.Arrays;

/** The elements on a path from a commodity's source to one of its sinks. */
@SuppressWarnings("ArrayRecordComponent")
record Route(int commodity, int[] elements) {
  double length(double[] lengths) {
    double sum = 0;
    for (int element : elements) {
      sum += lengths[element];
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route
        && commodity == route.commodity
        && Arrays.equals(elements, route.elements);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(elements) + commodity;
  }
}
