/** Interdiction of least-cost supply: an operator who ships from many supplies to many demands. */
package dev.chokepoint.solver.mincost;
