package dev.chokepoint.solver.path;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.Blockade;
import dev.chokepoint.solver.cover.CoverSearch;
import dev.chokepoint.solver.cover.Route;
import dev.chokepoint.solver.cover.Trimming;
import dev.chokepoint.solver.defence.Attack;
import dev.chokepoint.solver.defence.Attacker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Attacks a shortest path again and again, each time from the routes that the last search met. */
public final class PathAttacker implements Attacker<PathAttacker.Delays> {
  private final PathInstance instance;
  private final Traveller traveller;
  private final PathScale scale;
  private final Costs costs;
  private final LocalAttack local;
  private @Nullable CoverSearch last;

  /** An attack, with the shortest path under it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Delays(int[] elements, double harm, Route route) implements Attack {}

  /** Finds the distances of the untouched network. */
  public PathAttacker(PathInstance instance) {
    this.instance = instance;
    traveller = new Traveller(instance);
    scale = new PathScale(instance.unit, 0);
    costs = Costs.of(instance.resources, instance.budget);
    local = new LocalAttack(traveller, costs);
  }

  @Override
  public int sign() {
    return 1;
  }

  @Override
  public Outcome<Delays> solve(
      BitSet forbidden, @Nullable Delays start, double enough, Monitor monitor) {
    Costs allowed = costs.without(forbidden);
    Wiring wiring = instance.wiring;
    IntPredicate usable = link -> Double.isFinite(instance.lengths[wiring.elements()[link]]);
    AnsweredPlan first =
        Blockade.find(wiring, usable, traveller.gains(), allowed, monitor)
            .orElseGet(() -> start == null ? local.answer(new BitSet()) : incumbent(start));
    CoverSearch search =
        new CoverSearch(traveller, allowed, scale, first, monitor, (value, bound) -> {});
    if (last != null) {
      search.inherit(last);
    }
    last = search;
    if (enough == Double.POSITIVE_INFINITY) {
      search.run();
    } else {
      search.reach(cost(enough));
    }
    AnsweredPlan worst =
        Trimming.trim(search.best(), traveller, allowed, scale, new Grace(monitor));
    return new Outcome<>(delays(worst), scale.value(search.checkedBound(worst.value())));
  }

  @Override
  public Delays without(Delays attack, BitSet forbidden, Deadline deadline) {
    BitSet plan = plan(attack);
    if (!plan.intersects(forbidden)) {
      return attack;
    }
    plan.andNot(forbidden);
    return delays(local.answer(plan));
  }

  @Override
  public Delays adapt(Delays attack, BitSet forbidden, double enough, Deadline deadline) {
    AnsweredPlan rest = incumbent(without(attack, forbidden, deadline));
    return delays(local.improve(rest, forbidden, cost(enough), deadline));
  }

  @Override
  public Result describe(Delays attack, Monitor monitor) {
    return new PathSolver(instance, monitor.inner())
        .evaluate(Elements.toPlan(instance.network, attack.elements()));
  }

  /** The least cost whose length is enough. */
  private double cost(double enough) {
    double units = instance.unit.toUnits(new double[] {enough})[0];
    return scale.value(units) < enough ? scale.above(units) : units;
  }

  private AnsweredPlan incumbent(Delays attack) {
    BitSet plan = plan(attack);
    return new AnsweredPlan(plan, attack.route(), attack.route().cost(plan, traveller.gains()));
  }

  private Delays delays(AnsweredPlan found) {
    return new Delays(found.plan().stream().toArray(), scale.value(found.value()), found.route());
  }

  private static BitSet plan(Delays attack) {
    BitSet plan = new BitSet();
    Arrays.stream(attack.elements()).forEach(plan::set);
    return plan;
  }
}
