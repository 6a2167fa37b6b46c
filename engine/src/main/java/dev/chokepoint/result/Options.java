package dev.chokepoint.result;

import dev.chokepoint.network.InputException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve a problem. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private Method method = Method.AUTO;
  private @Nullable Duration timeLimit;
  private CutAlgorithm cutAlgorithm = CutAlgorithm.PSEUDOFLOW;
  private double gap;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private Consumer<Progress> listener = progress -> {};
  private BooleanSupplier cancellation = () -> false;

  private Options() {}

  /** The exact method, run to a gap of 0 with no time limit, on all cores, with seed 1. */
  public static Options defaults() {
    return new Options();
  }

  /** Picks the method. */
  public Options withMethod(Method method) {
    Options changed = copy();
    changed.method = method;
    return changed;
  }

  /** Picks the minimum-cut algorithm of the exact max-flow search. */
  public Options withCutAlgorithm(CutAlgorithm cutAlgorithm) {
    Options changed = copy();
    changed.cutAlgorithm = cutAlgorithm;
    return changed;
  }

  /** Ends the solve after this time, with the best plan and bound so far. */
  public Options withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new InputException("the time limit is negative; give 0 seconds or more");
    }
    Options changed = copy();
    changed.timeLimit = timeLimit;
    return changed;
  }

  /** Ends the solve once the plan is proved within this share of the optimum: 0.01 is 1%. */
  public Options withGap(double gap) {
    if (!(gap >= 0) || Double.isInfinite(gap)) {
      throw new InputException("the gap " + gap + " is out of range; give a share such as 0.01");
    }
    Options changed = copy();
    changed.gap = gap;
    return changed;
  }

  /** Sets the most threads to use. The plan of a finished solve does not depend on it. */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("the thread count " + threads + " is too low; give 1 or more");
    }
    Options changed = copy();
    changed.threads = threads;
    return changed;
  }

  /** Seeds whatever is random. */
  public Options withSeed(long seed) {
    Options changed = copy();
    changed.seed = seed;
    return changed;
  }

  /** Calls the listener, one call at a time, whenever the plan or the bound improves. */
  public Options withListener(Consumer<Progress> listener) {
    Options changed = copy();
    changed.listener = listener;
    return changed;
  }

  /**
   * Ends the solve as {@link Status#INTERRUPTED} once {@code cancelled} is true. It is polled
   * often, from any of the solver's threads. Interrupting the calling thread has the same effect.
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    Options changed = copy();
    changed.cancellation = cancelled;
    return changed;
  }

  /** The method. */
  public Method method() {
    return method;
  }

  /** The minimum-cut algorithm of the exact max-flow search. */
  public CutAlgorithm cutAlgorithm() {
    return cutAlgorithm;
  }

  /** The time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** The relative gap at which the solve ends. */
  public double gap() {
    return gap;
  }

  /** The most threads to use. */
  public int threads() {
    return threads;
  }

  /** The seed of whatever is random. */
  public long seed() {
    return seed;
  }

  /** The progress listener. */
  public Consumer<Progress> listener() {
    return listener;
  }

  /** The test for cancellation. */
  public BooleanSupplier cancellation() {
    return cancellation;
  }

  private Options copy() {
    Options copy = new Options();
    copy.method = method;
    copy.timeLimit = timeLimit;
    copy.cutAlgorithm = cutAlgorithm;
    copy.gap = gap;
    copy.threads = threads;
    copy.seed = seed;
    copy.listener = listener;
    copy.cancellation = cancellation;
    return copy;
  }
}
