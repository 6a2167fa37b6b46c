package dev.chokepoint.solver.defence;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.Attacker.Outcome;
import dev.chokepoint.solver.defence.DefenceSearch.Defended;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves and evaluates the defences against one attacker. Each call builds on the attacks and the
 * defences that the earlier ones found. Not thread-safe.
 */
public final class DefenceSolver<A extends Attack> {
  private static final List<Method> METHODS = List.of(Method.AUTO);

  private final Network network;
  private final Attacker<A> attacker;
  private final double[] amounts;
  private final AttackPool<A> pool;
  private final List<Defended<A>> proved = new ArrayList<>();
  private @Nullable Outcome<A> undefended;
  private double undefendedValue = Double.NaN;
  private double baseline = Double.NaN;

  /** Reads and checks what protection takes. */
  public DefenceSolver(Network network, Attacker<A> attacker) {
    this.network = network;
    this.attacker = attacker;
    amounts = Inputs.byElement(network, Columns.DEFENCE, 1, 1);
    pool = new AttackPool<>(attacker);
  }

  /** Finds the best defence within a budget. */
  public Result solve(double budget, Monitor monitor) {
    Outcome<A> open = undefended(monitor);
    double floor = attacker.sign() * baseline;
    floor = Double.isNaN(floor) ? Double.NEGATIVE_INFINITY : floor;
    if (!open.isProved()) {
      return result(new BitSet(), open, floor, monitor).build();
    }
    Costs costs = Costs.of(amounts, budget);
    Defended<A> start = new Defended<>(new BitSet(), open.attack());
    for (Defended<A> earlier : proved) {
      if (use(earlier.elements()) <= budget && earlier.worst().harm() < start.worst().harm()) {
        start = earlier;
      }
    }
    DefenceSearch<A> search = new DefenceSearch<>(attacker, pool, costs, start, floor, monitor);
    search.run();
    Defended<A> best = search.best();
    proved.add(best);
    Outcome<A> worst = new Outcome<>(best.worst(), best.worst().harm());
    return result(best.elements(), worst, search.bound(), monitor)
        .counter("nodes", search.nodes())
        .counter("attacks_solved", search.solves() + 1)
        .build();
  }

  /** Finds the worst attack on a defence, which need not fit a budget. */
  public Result evaluate(Plan defence, Monitor monitor) {
    BitSet elements = new BitSet();
    for (int element : Elements.of(network, defence)) {
      if (amounts[element] == Double.POSITIVE_INFINITY) {
        throw new InputException(
            Inputs.place(network, element)
                + ": this is protected, but its defence is inf; take it out of the defence");
      }
      elements.set(element);
    }
    checkMethod(monitor);
    Outcome<A> worst =
        elements.isEmpty()
            ? undefended(monitor)
            : attacker.solve(elements, null, Double.POSITIVE_INFINITY, monitor);
    if (worst.isProved()) {
      undefended(monitor);
    }
    return result(elements, worst, Double.NaN, monitor).build();
  }

  private Outcome<A> undefended(Monitor monitor) {
    checkMethod(monitor);
    if (undefended == null || !undefended.isProved()) {
      A start = undefended == null ? null : undefended.attack();
      undefended = attacker.solve(new BitSet(), start, Double.POSITIVE_INFINITY, monitor);
      pool.add(undefended.attack());
      Result result = attacker.describe(undefended.attack(), monitor);
      baseline = result.baseline();
      undefendedValue = undefended.isProved() ? result.objective() : Double.NaN;
    }
    return undefended;
  }

  private static void checkMethod(Monitor monitor) {
    if (!METHODS.contains(monitor.options().method())) {
      throw Methods.refusal(monitor.options().method(), "--defend", METHODS);
    }
  }

  /** The attack's own result, with the defence added. The bound is a harm, or NaN for none. */
  private Result.Builder result(BitSet defence, Outcome<A> worst, double bound, Monitor monitor) {
    if (Protection.meets(defence, worst.attack())) {
      throw new IllegalStateException("the attack acts on what is protected");
    }
    Result attack = attacker.describe(worst.attack(), monitor);
    double objective = attack.objective();
    boolean tight = worst.isProved() && bound >= worst.attack().harm();
    Result.Builder result =
        monitor
            .result(attack.model(), objective, tight ? objective : value(bound))
            .baseline(attack.baseline())
            .plan(attack.plan());
    if (!attack.commodities().isEmpty()) {
      result.commodities(attack.commodities());
    }
    attack.fields().forEach(field -> copy(attack, field, result));
    result
        .put(Field.UNDEFENDED, undefendedValue)
        .put(Field.DEFENCE_USED, use(defence))
        .put(Field.PROTECTED, Elements.toPlan(network, defence.stream().toArray()));
    if (!worst.isProved()) {
      result
          .put(Field.INTERVAL_LOW, Math.min(objective, value(worst.bound())))
          .put(Field.INTERVAL_HIGH, Math.max(objective, value(worst.bound())));
    }
    boolean done = Double.isNaN(bound) || monitor.closeEnough(objective, value(bound));
    if (!worst.isProved() || !done) {
      return result.status(monitor.reasonForNoProof());
    }
    if (Double.isInfinite(objective)) {
      return result.status(attacker.sign() > 0 ? Status.DISCONNECTED : Status.UNBOUNDED);
    }
    return Double.isNaN(bound) ? result.status(Status.FEASIBLE) : result;
  }

  private static <T> void copy(Result from, Field<T> field, Result.Builder to) {
    from.get(field).ifPresent(value -> to.put(field, value));
  }

  private double value(double harm) {
    return attacker.sign() * harm + 0.0;
  }

  private double use(BitSet defence) {
    return Decimals.sum(defence.stream().mapToDouble(element -> amounts[element]).toArray());
  }
}
