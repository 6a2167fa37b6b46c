package dev.chokepoint.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/**
 * What the line that was read last gives to one option or positional parameter.
 *
 * @param <T> the type that it is declared with
 */
public final class Value<T> {
  private final ArgSpec spec;

  Value(ArgSpec spec) {
    this.spec = spec;
  }

  /** The value of a flag, or of anything that is required or known to be given. */
  public T get() {
    return Objects.requireNonNull(orNull());
  }

  /** The value if it is given, and otherwise this default. */
  public T or(T usual) {
    return Objects.requireNonNullElse(orNull(), usual);
  }

  /** The value if it is given. */
  public @Nullable T orNull() {
    return spec.getValue();
  }

  /** Whether an option that takes a value is given. */
  public boolean isGiven() {
    return orNull() != null;
  }
}
