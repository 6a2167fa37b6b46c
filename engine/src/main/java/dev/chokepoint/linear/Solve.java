package dev.chokepoint.linear;

import dev.chokepoint.result.Options;
import org.jspecify.annotations.Nullable;

/** One solve of a linear program. */
final class Solve {
  Solve(Model model, double @Nullable [] start, @Nullable LazyConstraints lazy, Options options) {}

  LinearSolution run() {
    throw new UnsupportedOperationException("no solver is connected to linear programs");
  }
}
