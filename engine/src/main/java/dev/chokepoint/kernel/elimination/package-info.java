/**
 * The cheapest cut of a digraph under a few knapsack rows, by dynamic programming.
 *
 * <p>{@link dev.chokepoint.kernel.elimination.Elimination} removes the nodes one by one, and keeps
 * for each side of their neighbours the {@code States} that no other dominates. The connected parts
 * that result share only the rows, and meet in {@code PartKnapsack}.
 */
package dev.chokepoint.kernel.elimination;
