package dev.chokepoint.kernel.knapsack;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The items that a knapsack takes.
 *
 * @param items their indices
 * @param profit their total profit
 * @param proved whether no selection beats both this one and the floor that the caller gave; false
 *     if a deadline or the limit on memory ended the search
 */
public record Selection(IntList items, long profit, boolean proved) {}
