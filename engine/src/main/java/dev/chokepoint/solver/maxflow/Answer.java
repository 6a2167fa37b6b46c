package dev.chokepoint.solver.maxflow;

import dev.chokepoint.result.Field;
import java.util.Map;

/**
 * What a method found.
 *
 * @param solution its best cut, with attacks that fit the budgets; of infinite value if it has no
 *     better
 * @param bound a proved lower bound in the user's numbers; infinite if no plan limits the flow
 * @param figures further numbers for the result
 * @param counters counts of the work done
 */
public record Answer(
    Solution solution,
    double bound,
    Map<Field<Double>, Double> figures,
    Map<String, Long> counters) {}
