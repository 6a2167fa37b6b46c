package dev.chokepoint;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.Attacker;
import dev.chokepoint.solver.defence.DefenceSolver;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The owner's side of an interdiction problem: what to protect, so that the worst attack on the
 * rest does the least harm. A model's {@code defend} method gives one. Immutable.
 *
 * <p>The owner protects arcs and nodes whose {@code defence} (1 if absent) sums to at most an
 * amount. The attacker sees that, and attacks the others within the problem's own budget.
 *
 * <p>A result has the defence as {@link Field#PROTECTED}, the worst attack left as its plan, and
 * that attack's value as its objective. Its bound holds for every defence. It also has {@link
 * Field#UNDEFENDED}, {@link Field#DEFENCE_USED} and the model's own fields.
 */
public final class Defence implements Problem {
  private final Problem attack;
  private final List<Object> game;
  private final double amount;
  private final IntFunction<Attacker<?>> attacker;

  /**
   * Problems of one class whose networks and settings are equal share their attacks. An attacker is
   * made for a number of threads.
   */
  Defence(Problem attack, Object settings, double amount, IntFunction<Attacker<?>> attacker) {
    this.attack = attack;
    game = List.of(attack.getClass(), attack.network(), settings);
    this.amount = Inputs.nonNegative("defence", amount);
    this.attacker = attacker;
  }

  @Override
  public Network network() {
    return attack.network();
  }

  /** Finds the best defence. */
  @Override
  public Result solve(Options options) {
    return new Series().solve(this, options);
  }

  /**
   * Finds the worst attack on a given defence. The defence need not fit the amount: {@link
   * Field#DEFENCE_USED} tells what it takes.
   *
   * @param defence the arcs and nodes to protect
   * @throws InputException if one of them cannot be protected
   */
  @Override
  public Result evaluate(Plan defence, Options options) {
    Monitor monitor = new Monitor(options);
    return solver(options).evaluate(defence, monitor);
  }

  /** Ranks the attacks on the network when nothing is protected. */
  @Override
  public Ranking rank(Options options) {
    return attack.rank(options);
  }

  /** Where only the amount changes, each solve starts from the attacks and defences found. */
  @Override
  public WarmSolver warmSolver() {
    return new WarmSeries<>(Defence.class, new Series()::solve);
  }

  private DefenceSolver<?> solver(Options options) {
    return new DefenceSolver<>(network(), attacker.apply(options.threads()));
  }

  private static final class Series {
    private List<Object> game = List.of();
    private @Nullable DefenceSolver<?> solver;

    Result solve(Defence defence, Options options) {
      Monitor monitor = new Monitor(options);
      if (solver == null || !game.equals(defence.game)) {
        solver = defence.solver(options);
        game = defence.game;
      }
      return solver.solve(defence.amount, monitor);
    }
  }
}
