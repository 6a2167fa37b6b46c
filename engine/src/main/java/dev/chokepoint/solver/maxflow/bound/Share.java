package dev.chokepoint.solver.maxflow.bound;

/** One candidate of the mixture that is a relaxation's optimum, with its share of the whole. */
public record Share(Candidate candidate, double share) {}
