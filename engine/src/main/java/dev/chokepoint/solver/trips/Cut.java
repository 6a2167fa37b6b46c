package dev.chokepoint.solver.trips;

/**
 * An inequality that every plan meets: the trips of a part are worth at most a base plus the gains
 * of the plan's elements. The gains are above 0. Immutable.
 *
 * @param value the right side at the fractional plan that it was made for
 */
@SuppressWarnings("ArrayRecordComponent")
record Cut(int part, double base, int[] elements, double[] gains, double value) {}
