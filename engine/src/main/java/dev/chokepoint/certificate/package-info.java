/**
 * Checks a proof of optimality for max-flow interdiction, with no code of the solver and in integer
 * arithmetic. The manual's page on certificates has the format, and the argument for each step.
 */
package dev.chokepoint.certificate;
