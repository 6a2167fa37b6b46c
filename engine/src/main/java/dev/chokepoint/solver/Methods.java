package dev.chokepoint.solver;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Method;
import java.util.List;

/** Refuses a method that cannot serve a problem. */
public final class Methods {
  private Methods() {}

  /** Refuses a method that is not among a model's own. */
  public static void check(String model, List<Method> methods, Method method) {
    if (!methods.contains(method)) {
      throw refusal(method, "the " + model + " model", methods);
    }
  }

  /** The error for a method that cannot serve something, which these others can. */
  public static InputException refusal(Method method, String subject, List<Method> others) {
    String labels = String.join(", ", others.stream().map(Method::label).toList());
    return new InputException(
        "the method %s cannot serve %s; use --method %s"
            .formatted(method.label(), subject, labels.replaceFirst(", ([^,]*)$", " or $1")));
  }
}
