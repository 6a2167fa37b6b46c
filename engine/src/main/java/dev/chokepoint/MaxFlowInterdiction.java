package dev.chokepoint;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Methods;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MaxFlowSettings;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.defence.FlowAttacker;
import dev.chokepoint.solver.maxflow.exact.CertificateWriter;
import dev.chokepoint.solver.maxflow.exact.ExactSolver;
import dev.chokepoint.solver.maxflow.exact.SearchLog;
import dev.chokepoint.solver.maxflow.exact.WarmStart;
import dev.chokepoint.solver.maxflow.heuristic.Heuristics;
import dev.chokepoint.solver.maxflow.program.ModelTwo;
import dev.chokepoint.solver.maxflow.program.ProgramSearch;
import dev.chokepoint.solver.maxflow.rank.FlowRanking;
import dev.chokepoint.solver.maxflow.sampling.FlowSampler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the maximum flow as small as possible (Wood 1993), also when capacities and resources are
 * uncertain (Chauhan 2019, Model 2).
 *
 * <p>It picks a plan and a cut so that the {@code capacity} left in the cut, plus its Γ largest
 * {@code capacity_dev}, is least. The plan's {@code resource} plus its Π largest {@code
 * resource_dev} must fit the budget. Columns {@code resource:NAME} give several resources, and
 * {@code resource@LEVEL} partial attacks.
 *
 * <p>A result lists the arcs {@code cut} and, with Γ above 0, {@code deviating}. It has the figure
 * {@code resource_used}, or {@code resource_used:NAME} for each named resource. Immutable: each
 * setting returns a changed copy.
 */
public final class MaxFlowInterdiction implements Problem {
  private final Network network;
  private final MaxFlowSettings settings;

  private MaxFlowInterdiction(Network network, MaxFlowSettings settings) {
    this.network = network;
    this.settings = settings;
  }

  /** The problem on this network, with a budget of 0 and no deviation that counts. */
  public static MaxFlowInterdiction on(Network network) {
    return new MaxFlowInterdiction(network, MaxFlowSettings.DEFAULTS);
  }

  /** Starts a series of solves in which each builds on the cuts and flows of the last. */
  public static Series series() {
    return new Series(new WarmStart());
  }

  /** Names the sources. By default the file's own, or the node {@code s}. */
  public MaxFlowInterdiction from(String... names) {
    return with(settings.withTerminals(List.of(names), settings.sinks()));
  }

  /** Names the sinks. By default the file's own, or the node {@code t}. */
  public MaxFlowInterdiction to(String... names) {
    return with(settings.withTerminals(settings.sources(), List.of(names)));
  }

  /** Sets the most that a plan's {@code resource} may sum to in its worst case. */
  public MaxFlowInterdiction budget(double amount) {
    return budget("", amount);
  }

  /** Sets the budget of the resource in the column {@code resource:NAME}. */
  public MaxFlowInterdiction budget(String name, double amount) {
    return with(settings.withBudget(name, Inputs.nonNegative("budget", amount)));
  }

  /** Sets Γ, how many of the cut's capacity deviations count. */
  public MaxFlowInterdiction gamma(int count) {
    return with(settings.withGamma(count("gamma", count)));
  }

  /**
   * Sets Π, how many of the plan's resource deviations count, for resources with none their own.
   */
  public MaxFlowInterdiction pi(int count) {
    return pi("", count);
  }

  /** Sets Π for the resource in the column {@code resource:NAME}. */
  public MaxFlowInterdiction pi(String name, int count) {
    return with(settings.withPi(name, count("pi", count)));
  }

  /** Sets α, in (0, 1), for the uncertain capacities that have none in a column. */
  public MaxFlowInterdiction confidence(double alpha) {
    return with(settings.withConfidence(Inputs.confidence(alpha)));
  }

  /**
   * The problem in which Γ arcs widen after the plan and before the flow is chosen (Chauhan 2019,
   * Model 1). Its values are at most those of this one, and are much harder to prove. A result
   * lists the arcs that widen as {@code deviating}.
   */
  public Problem deviationsFirst() {
    return settings.gamma() == 0 ? this : new ModelOne(network, settings);
  }

  /** Lets the owner first protect arcs and nodes whose {@code defence} sums to at most this. */
  public Defence defend(double amount) {
    return new Defence(
        this, settings, amount, threads -> new FlowAttacker(MaxFlowInstance.of(network, settings)));
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public Result solve(Options options) {
    return new Series(WarmStart.forOnePlan()).solve(this, options);
  }

  /**
   * Solves, and writes a proof of the plan's value and of the bound, which {@code
   * dev.chokepoint.certificate.Certificate} checks. The stream is flushed and left open.
   *
   * @param readingOptions kept in the certificate, so that the command line can read the network
   *     alike; none for a network that is read as it is
   * @throws InputException if the method is not {@code auto}
   */
  public Result solveWithCertificate(
      Options options, OutputStream certificate, String... readingOptions) throws IOException {
    if (options.method() != Method.AUTO) {
      throw Methods.refusal(options.method(), "a --certificate", List.of(Method.AUTO));
    }
    Monitor monitor = new Monitor(options);
    MaxFlowInstance instance = MaxFlowInstance.of(network, settings);
    try (CertificateWriter writer =
        new CertificateWriter(certificate, List.of(readingOptions), settings, instance)) {
      return new Series(WarmStart.forOnePlan()).solve(this, instance, monitor, writer);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  @Override
  public WarmSolver warmSolver() {
    return new WarmSeries<>(MaxFlowInterdiction.class, series()::solve);
  }

  @Override
  public Result evaluate(Plan plan, Options options) {
    Monitor monitor = new Monitor(options);
    MaxFlowInstance instance = MaxFlowInstance.of(network, settings);
    int[] choices = instance.choices(plan);
    WarmStart warmStart = new WarmStart();
    Answer answer = bestCut(instance.after(choices), warmStart, monitor);
    double baseline = proved(bestCut(instance, warmStart, monitor), instance);
    return new Reports(instance, monitor).evaluated(plan, choices, answer, baseline);
  }

  @Override
  public Ranking rank(Options options) {
    Monitor monitor = new Monitor(options);
    return FlowRanking.of(MaxFlowInstance.of(network, settings), monitor);
  }

  /** The problem as a mixed-integer program, for any solver. */
  public LinearProgram toLinearProgram() {
    return ModelTwo.program(MaxFlowInstance.of(network, settings));
  }

  /**
   * Draws capacities and resources within their deviations, and tells how the plan fares.
   *
   * @param wholeDraws whether data that are whole numbers get whole draws
   */
  public Sampler sampler(Plan plan, boolean wholeDraws) {
    return FlowSampler.of(MaxFlowInstance.withAllDeviations(network, settings), plan, wholeDraws);
  }

  private MaxFlowInterdiction with(MaxFlowSettings changed) {
    return new MaxFlowInterdiction(network, changed);
  }

  /** Whether the two differ in nothing but what attacks may cost. */
  private boolean hasFlowsOf(MaxFlowInterdiction other) {
    return network.equals(other.network)
        && settings.withoutBudgets().equals(other.settings.withoutBudgets());
  }

  private static int count(String setting, int count) {
    if (count < 0) {
      throw new InputException(setting + " " + count + " is out of range; give 0 or more");
    }
    return count;
  }

  private static Answer bestCut(MaxFlowInstance fixed, WarmStart warmStart, Monitor monitor) {
    return new ExactSolver(StartingPoint.of(fixed), warmStart, monitor).solveWithoutAttacks();
  }

  /** NaN if the solve is stopped before the value is proved. */
  private static double proved(Answer answer, MaxFlowInstance instance) {
    double value = answer.solution().value(instance);
    double bound = Reports.checkedBound(answer.bound(), value);
    return value <= bound * (1 + Monitor.OPTIMALITY_TOLERANCE) ? value : Double.NaN;
  }

  /**
   * Solves problems one after the other. Where one has the arcs and terminals of the last, it
   * starts from that one's cuts and flows. Not thread-safe.
   */
  public static final class Series {
    private final WarmStart warmStart;
    private @Nullable MaxFlowInterdiction last;
    private double baseline = Double.NaN;

    private Series(WarmStart warmStart) {
      this.warmStart = warmStart;
    }

    /** Like {@link Problem#solve(Options)}. Of equally good plans, it may return another. */
    public Result solve(MaxFlowInterdiction problem, Options options) {
      Methods.check(Reports.MODEL, Reports.METHODS, options.method());
      Monitor monitor = new Monitor(options);
      return solve(
          problem, MaxFlowInstance.of(problem.network, problem.settings), monitor, SearchLog.NONE);
    }

    private Result solve(
        MaxFlowInterdiction problem, MaxFlowInstance instance, Monitor monitor, SearchLog log) {
      StartingPoint start = ExactSolver.prepare(instance, warmStart, monitor);
      ExactSolver exact = new ExactSolver(start, warmStart, monitor);
      boolean known = last != null && problem.hasFlowsOf(last) && !Double.isNaN(baseline);
      ExactSolver.Answers answers =
          switch (monitor.options().method()) {
            case AUTO -> exact.solve(!known, log);
            case MIP, EXACT_BENDERS ->
                new ExactSolver.Answers(new ProgramSearch(start, monitor).run(), null);
            default -> new ExactSolver.Answers(Heuristics.solve(start, monitor), null);
          };
      Answer answer = withBestCut(instance, answers.attacked(), monitor);
      exact.remember(answer.solution());
      if (!known) {
        Answer beside = answers.baseline();
        baseline = proved(beside == null ? exact.solveWithoutAttacks() : beside, instance);
      }
      last = problem;
      return new Reports(instance, monitor).solved(answer, baseline, log::finish);
    }

    /** A plan that is not proved optimal may have a better cut than the one it was found on. */
    private Answer withBestCut(MaxFlowInstance instance, Answer answer, Monitor monitor) {
      double value = answer.solution().value(instance);
      if (value <= answer.bound() * (1 + Monitor.OPTIMALITY_TOLERANCE) || monitor.expired()) {
        return answer;
      }
      int[] choices = answer.solution().choiceByLink(instance);
      ExactSolver solver =
          new ExactSolver(StartingPoint.of(instance.after(choices)), warmStart, monitor);
      solver.remember(answer.solution());
      Solution best = solver.solveWithoutAttacks().solution().withChoices(choices);
      return best.value(instance) < value
          ? new Answer(best, answer.bound(), answer.figures(), answer.counters())
          : answer;
    }
  }
}
