package dev.chokepoint.bench.peer;

/**
 * What a peer had when it finished or was stopped. The figures of a stopped peer come from its log,
 * which rounds them to about seven digits.
 *
 * @param proved whether it claims the optimum or, with no value, that there is no solution
 * @param seconds the CPU time of the solve, without reading the model
 * @param value its best solution's objective, or NaN if it has none
 * @param bound its bound on the optimum, or NaN if it has none
 */
public record PeerResult(boolean proved, double seconds, double value, double bound) {}
