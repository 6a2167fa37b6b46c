package dev.chokepoint.solver.defence;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A model's attack, solved again and again with other elements forbidden. It may keep the work of
 * one call for the next. No call keeps or changes the set that it is given. Not thread-safe.
 *
 * @param <A> the model's attacks, with whatever proves their harm
 */
public interface Attacker<A extends Attack> {
  /**
   * What a solve found.
   *
   * @param attack its worst attack
   * @param bound no allowed attack does more harm; the attack's own harm if that is proved
   */
  record Outcome<A extends Attack>(A attack, double bound) {
    boolean isProved() {
      return bound <= attack.harm();
    }
  }

  /** 1 if an attack raises the model's value, and -1 if it lowers it. */
  int sign();

  /**
   * Finds the worst attack that spares the forbidden elements, or any that does enough harm.
   *
   * @param start an allowed attack, if one is known
   * @param enough infinity asks for the worst
   * @param monitor ends the solve; it gets no reports
   */
  Outcome<A> solve(BitSet forbidden, @Nullable A start, double enough, Monitor monitor);

  /** What is left of an attack when it spares the forbidden elements. */
  A without(A attack, BitSet forbidden, Deadline deadline);

  /**
   * Like {@link #without}, but it may spend again what that frees, by a rule that is much faster
   * than a solve. It may stop at enough harm.
   */
  default A adapt(A attack, BitSet forbidden, double enough, Deadline deadline) {
    return without(attack, forbidden, deadline);
  }

  /** The model's result for an attack that {@link #solve} returned. */
  Result describe(A attack, Monitor monitor);
}
