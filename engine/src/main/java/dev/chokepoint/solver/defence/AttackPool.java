package dev.chokepoint.solver.defence;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The attacks that solves have found, and what can be told from them without another solve. They
 * hold for every defence budget. Not thread-safe.
 */
final class AttackPool<A extends Attack> {
  /** A greedy defence tries each element of an attack, so a large one gives several at a time. */
  private static final int ELEMENTS_FOR_ONE_CHOICE = 32;

  private final Attacker<A> attacker;
  private final List<A> attacks = new ArrayList<>();

  AttackPool(Attacker<A> attacker) {
    this.attacker = attacker;
  }

  /** The attacks, the oldest first. The list is this object's own. */
  List<A> attacks() {
    return attacks;
  }

  void add(A attack) {
    attacks.add(attack);
  }

  /** The worst attack on a defence that is found quickly, or any that does enough harm. */
  A guess(BitSet defence, A near, double enough, Deadline deadline) {
    A best = null;
    for (A attack : attacks) {
      if ((best == null || attack.harm() > best.harm()) && !Protection.meets(defence, attack)) {
        best = attack;
      }
    }
    if (best != null && best.harm() >= enough) {
      return best;
    }
    A adapted = attacker.adapt(near, defence, enough, deadline);
    return best == null || adapted.harm() > best.harm() ? adapted : best;
  }

  /**
   * Drops from an attack the open elements that it does not need to reach a threshold. Protecting
   * one of those is no answer to it, so the covering cut gets stronger.
   */
  A shrink(A attack, Protection defence, double threshold, Deadline deadline) {
    A least = attack;
    BitSet dropped = new BitSet();
    for (int element : attack.elements()) {
      if (defence.isOpen(element) && !deadline.expired()) {
        dropped.set(element);
        A smaller = attacker.without(least, dropped, deadline);
        least = smaller.harm() >= threshold ? smaller : least;
        dropped.clear(element);
      }
    }
    return least;
  }

  /**
   * Spends what a defence has left, each time where the guessed harm falls most for the cost.
   *
   * @param worst the guess for the defence as it is
   * @return the guess for the defence as it has become
   */
  A complete(Protection defence, A worst, Deadline deadline) {
    A current = worst;
    while (defence.openCount(current) > 0 && !deadline.expired()) {
      IntArrayList best = byPromise(defence, current, deadline);
      int choices = (best.size() + ELEMENTS_FOR_ONE_CHOICE - 1) / ELEMENTS_FOR_ONE_CHOICE;
      for (int element : best.subList(0, choices).toIntArray()) {
        if (defence.isOpen(element)) {
          defence.take(element);
        }
      }
      current = guess(defence.elements(), current, Double.POSITIVE_INFINITY, deadline);
    }
    return current;
  }

  /** An attack's open elements, the best to protect first. */
  private IntArrayList byPromise(Protection defence, A attack, Deadline deadline) {
    record Choice(int element, double saving, double harm) {}
    List<Choice> choices = new ArrayList<>();
    for (int element : attack.elements()) {
      if (defence.isOpen(element) && !deadline.expired()) {
        defence.take(element);
        double harm = guess(defence.elements(), attack, attack.harm(), deadline).harm();
        defence.release(element);
        double saved = harm < attack.harm() ? attack.harm() - harm : 0;
        choices.add(new Choice(element, saved / (double) defence.cost(element), harm));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::saving).reversed().thenComparing(Choice::harm));
    return IntArrayList.toList(choices.stream().mapToInt(Choice::element));
  }
}
