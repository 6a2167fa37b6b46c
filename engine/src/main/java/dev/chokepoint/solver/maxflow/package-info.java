/**
 * Max-flow interdiction: the checked instance, solutions and results that all its methods share.
 */
package dev.chokepoint.solver.maxflow;
