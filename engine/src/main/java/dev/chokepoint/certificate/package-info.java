/**
 * Checks a proof of optimality for max-flow interdiction, with no code of the solver and in integer
 * arithmetic. The manual's page on certificates has the format, and the argument for each step.
 *
 * <p>The classes follow that page: {@code Statement} for the links, {@code Units}, {@code Part},
 * {@code Tree} for the steps, {@code Flow}, {@code Groups} and {@code Contraction}, {@code
 * Enumeration}, and {@code Verdict} for the plan.
 */
package dev.chokepoint.certificate;
