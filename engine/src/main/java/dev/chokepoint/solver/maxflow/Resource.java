package dev.chokepoint.solver.maxflow;

import java.util.List;

/**
 * One resource and its budget. The arrays are by level, then by link, and must not be changed.
 *
 * @param name empty for the plain {@code resource} column
 * @param budget what a plan may take in its worst case; possibly infinite
 * @param pi Π, how many of a plan's deviations count
 * @param amounts what an attack takes; infinite where there can be none
 * @param deviations what an attack may take on top
 */
public record Resource(
    String name, double budget, int pi, List<double[]> amounts, List<double[]> deviations) {}
