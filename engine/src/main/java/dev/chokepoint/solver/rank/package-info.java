/** What the models share when they value each arc or node alone. */
package dev.chokepoint.solver.rank;
