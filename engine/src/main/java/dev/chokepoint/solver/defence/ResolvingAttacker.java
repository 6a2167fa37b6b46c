package dev.chokepoint.solver.defence;

import dev.chokepoint.column.Columns;
import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The attacker of any model with one resource that is given by its solve and its evaluation alone.
 * It forbids elements by giving them the resource inf, and remembers the values of plans.
 */
public final class ResolvingAttacker implements Attacker<ResolvingAttacker.Solved> {
  private final Network network;
  private final int sign;
  private final BiFunction<Network, Options, Result> solver;
  private final BiFunction<Plan, Options, Result> evaluator;
  private final Map<IntList, Double> harms = new HashMap<>();

  /** An attack, with the result of the solve that found it, if one did. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solved(int[] elements, double harm, @Nullable Result result) implements Attack {}

  /**
   * Wraps a model.
   *
   * @param solver solves the problem on a network that differs in its resources
   * @param evaluator values a plan on the network as it is
   */
  public ResolvingAttacker(
      Network network,
      int sign,
      BiFunction<Network, Options, Result> solver,
      BiFunction<Plan, Options, Result> evaluator) {
    this.network = network;
    this.sign = sign;
    this.solver = solver;
    this.evaluator = evaluator;
  }

  @Override
  public int sign() {
    return sign;
  }

  @Override
  public Outcome<Solved> solve(
      BitSet forbidden, @Nullable Solved start, double enough, Monitor monitor) {
    Result result = solver.apply(forbidding(forbidden), EarlyStop.options(monitor, sign, enough));
    Solved attack = new Solved(Elements.of(network, result.plan()), harm(result), result);
    boolean proved = result.status() == Status.OPTIMAL || result.gap() == 0;
    return new Outcome<>(attack, proved ? attack.harm() : sign * result.bound());
  }

  @Override
  public Solved without(Solved attack, BitSet forbidden, Deadline deadline) {
    int[] rest = Arrays.stream(attack.elements()).filter(e -> !forbidden.get(e)).toArray();
    if (rest.length == attack.elements().length) {
      return attack;
    }
    Double harm = harms.get(IntArrayList.wrap(rest));
    if (harm == null) {
      Options options = Options.defaults().withThreads(1).withCancellation(deadline::expired);
      harm = harm(evaluator.apply(Elements.toPlan(network, rest), options));
      if (!deadline.expired()) {
        harms.put(IntArrayList.wrap(rest), harm);
      }
    }
    return new Solved(rest, harm, null);
  }

  @Override
  public Result describe(Solved attack, Monitor monitor) {
    Result result = attack.result();
    return result != null
        ? result
        : evaluator.apply(Elements.toPlan(network, attack.elements()), monitor.inner());
  }

  /** A value that is not known promises no harm. */
  private double harm(Result result) {
    return Double.isNaN(result.objective()) ? Double.NEGATIVE_INFINITY : sign * result.objective();
  }

  private Network forbidding(BitSet forbidden) {
    if (forbidden.isEmpty()) {
      return network;
    }
    double[] resources = Inputs.resources(network, Columns.RESOURCE);
    forbidden.stream().forEach(element -> resources[element] = Double.POSITIVE_INFINITY);
    int arcs = network.arcCount();
    Network changed =
        network.withColumn(
            Columns.RESOURCE, Column.of(Columns.RESOURCE, Arrays.copyOf(resources, arcs)));
    return resources.length == arcs
        ? changed
        : changed.withNodeColumn(
            Columns.RESOURCE,
            Column.of(Columns.RESOURCE, Arrays.copyOfRange(resources, arcs, resources.length)));
  }
}
