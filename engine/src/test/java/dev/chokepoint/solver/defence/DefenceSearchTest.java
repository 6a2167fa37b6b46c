package dev.chokepoint.solver.defence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.DefenceSearch.Defended;
import dev.chokepoint.solver.defence.ResolvingAttacker.Solved;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** The search against attackers whose answers are scripted. */
class DefenceSearchTest {
  private static final Solved BOTH = new Solved(new int[] {0, 1}, 10, null);

  /** Either element alone does a harm of 5, whatever the solve claims to have proved. */
  private record Claiming(double proved) implements Attacker<Solved> {
    @Override
    public int sign() {
      return 1;
    }

    @Override
    public Outcome<Solved> solve(BitSet forbidden, Solved start, double enough, Monitor monitor) {
      return new Outcome<>(new Solved(start.elements(), proved, null), proved);
    }

    @Override
    public Solved without(Solved attack, BitSet forbidden, Deadline deadline) {
      return forbidden.isEmpty()
          ? attack
          : new Solved(new int[] {forbidden.nextClearBit(0)}, 5, null);
    }

    @Override
    public Result describe(Solved attack, Monitor monitor) {
      throw new UnsupportedOperationException();
    }
  }

  private static double bound(double proved, double floor) {
    Attacker<Solved> attacker = new Claiming(proved);
    AttackPool<Solved> pool = new AttackPool<>(attacker);
    pool.add(BOTH);
    DefenceSearch<Solved> search =
        new DefenceSearch<>(
            attacker,
            pool,
            Costs.of(new double[] {1, 1}, 1),
            new Defended<>(new BitSet(), BOTH),
            floor,
            new Monitor(Options.defaults()));
    search.run();
    return search.bound();
  }

  @Test
  void boundAboveTheValueIsAFault() {
    assertEquals(5, bound(5, 0));
    assertThrows(IllegalStateException.class, () -> bound(5, 6));
  }

  @Test
  void proofThatAKnownAttackRefutesIsAFault() {
    assertThrows(IllegalStateException.class, () -> bound(4, 0));
  }

  @Test
  void stoppedEvaluationIsNotRemembered() {
    Attacker<Solved> attacker =
        new ResolvingAttacker(
            Network.builder().arc("s", "t").arc("s", "t").build(),
            1,
            (network, options) -> null,
            (plan, options) ->
                Result.builder("scripted", Method.AUTO)
                    .status(Status.FEASIBLE)
                    .objective(options.cancellation().getAsBoolean() ? Double.NaN : 5)
                    .build());
    BitSet first = BitSet.valueOf(new long[] {1});
    assertEquals(Double.NEGATIVE_INFINITY, attacker.without(BOTH, first, () -> true).harm());
    assertEquals(5, attacker.without(BOTH, first, () -> false).harm());
  }
}
