/**
 * Many travellers who each take a shortest path, and are worth some rising function of its length:
 * the length itself up to a penalty for a trip table, or the chance to be caught for an evader.
 */
package dev.chokepoint.solver.trips;
