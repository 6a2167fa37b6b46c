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

/** Attacks a shortest path again and again, with one traveller and its distances to the sink. */
public final class PathAttacker implements Attacker<PathAttacker.Delays> {
  private final PathInstance instance;
  private final Traveller traveller;
  private final PathScale scale;
  private final Costs costs;

  /** An attack, with the shortest path under it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Delays(int[] elements, double harm, Route route) implements Attack {}

  /** Finds the distances of the untouched network. */
  public PathAttacker(PathInstance instance) {
    this.instance = instance;
    traveller = new Traveller(instance);
    scale = new PathScale(instance.unit, 0);
    costs = Costs.of(instance.resources, instance.budget);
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
            .orElseGet(() -> start == null ? answered(new BitSet()) : incumbent(start));
    boolean[] refuted = {false};
    CoverSearch search =
        new CoverSearch(
            traveller,
            allowed,
            scale,
            first,
            () -> refuted[0] || monitor.expired(),
            (value, bound) -> refuted[0] = value >= enough);
    search.run();
    Delays worst =
        delays(Trimming.trim(search.best(), traveller, allowed, scale, new Grace(monitor)));
    return new Outcome<>(worst, search.isProved() ? worst.harm() : scale.value(search.bound()));
  }

  @Override
  public Delays without(Delays attack, BitSet forbidden, Deadline deadline) {
    BitSet plan = plan(attack);
    if (!plan.intersects(forbidden)) {
      return attack;
    }
    plan.andNot(forbidden);
    return delays(answered(plan));
  }

  @Override
  public Result describe(Delays attack, Monitor monitor) {
    return new PathSolver(instance, monitor.inner())
        .evaluate(Elements.toPlan(instance.network, attack.elements()));
  }

  private AnsweredPlan answered(BitSet plan) {
    Route route = traveller.respond(plan);
    return new AnsweredPlan(plan, route, route.cost(plan, traveller.gains()));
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
