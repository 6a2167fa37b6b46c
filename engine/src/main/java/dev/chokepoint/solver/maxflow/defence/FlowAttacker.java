package dev.chokepoint.solver.maxflow.defence;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.Attacker;
import dev.chokepoint.solver.defence.EarlyStop;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MinimalCut;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.exact.ExactSolver;
import dev.chokepoint.solver.maxflow.exact.WarmStart;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Attacks a flow again and again. Each solve starts from the flows and cuts of the last. */
public final class FlowAttacker implements Attacker<CutAttack> {
  private final MaxFlowInstance instance;
  private final StartingPoint whole;
  private final WarmStart warmStart = new WarmStart();
  private final KnownCuts cuts;
  private double baseline = Double.NaN;

  /** Prepares the attacks on an instance. */
  public FlowAttacker(MaxFlowInstance instance) {
    this.instance = instance;
    whole = StartingPoint.of(instance);
    cuts = new KnownCuts(instance, whole.scaled());
  }

  @Override
  public int sign() {
    return -1;
  }

  @Override
  public Outcome<CutAttack> solve(
      BitSet forbidden, @Nullable CutAttack start, double enough, Monitor monitor) {
    int[] elements = instance.wiring().elements();
    MaxFlowInstance allowed =
        instance.withResources(
            instance.resources().stream()
                .map(
                    resource -> resource.forbidding((link, level) -> forbidden.get(elements[link])))
                .toList());
    ExactSolver solver =
        new ExactSolver(
            StartingPoint.of(allowed),
            warmStart,
            new Monitor(EarlyStop.options(monitor, -1, enough)));
    if (start != null) {
      solver.remember(start.solution());
    }
    Answer answer = solver.solve();
    solver.remember(answer.solution());
    CutAttack attack = CutAttack.of(instance, MinimalCut.of(instance, answer.solution()));
    if (instance.isPlain()) {
      cuts.add(attack);
    }
    boolean proved = -attack.harm() <= answer.bound() * (1 + Monitor.OPTIMALITY_TOLERANCE);
    return new Outcome<>(attack, proved ? attack.harm() : -answer.bound());
  }

  @Override
  public CutAttack without(CutAttack attack, BitSet forbidden, Deadline deadline) {
    return attack.without(instance, forbidden);
  }

  @Override
  public CutAttack adapt(CutAttack attack, BitSet forbidden, double enough, Deadline deadline) {
    return cuts.improve(attack.without(instance, forbidden), forbidden, enough, deadline);
  }

  @Override
  public Result describe(CutAttack attack, Monitor monitor) {
    Monitor inner = new Monitor(monitor.inner());
    if (Double.isNaN(baseline)) {
      Answer answer = new ExactSolver(whole, warmStart, inner).solveWithoutAttacks();
      double value = answer.solution().value(instance);
      baseline = value <= answer.bound() * (1 + Monitor.OPTIMALITY_TOLERANCE) ? value : Double.NaN;
    }
    double flow = attack.solution().value(instance);
    return new Reports(instance, inner)
        .solved(new Answer(attack.solution(), flow, Map.of(), Map.of()), baseline);
  }
}
