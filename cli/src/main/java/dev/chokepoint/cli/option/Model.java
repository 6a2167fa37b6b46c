package dev.chokepoint.cli.option;

import java.util.List;

/** The values of {@code --model}, each with the options that only some models take. */
public enum Model {
  MAX_FLOW("--source --sink --gamma --pi --confidence --capacity-dev --resource-dev --real-draws"),
  MULTICOMMODITY("--commodity --confidence"),
  SHORTEST_PATH("--source --sink --delay"),
  DETECTION("--source --sink --penalty --confidence"),
  SURVIVAL("--source --sink --penalty --protect");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> options;

  Model(String options) {
    this.options = List.of(options.split(" ", -1));
  }

  /** The name on the command line. */
  public String label() {
    return Values.label(this);
  }

  /** Whether the option is one of this model's own. */
  boolean takes(String option) {
    return options.contains(option);
  }

  /** The arc columns that the model reads, to show beside a plan. */
  public List<String> columns() {
    return switch (this) {
      case MAX_FLOW -> List.of("capacity", "capacity_dev", "resource", "resource_dev");
      case MULTICOMMODITY -> List.of("capacity", "resource");
      case SHORTEST_PATH -> List.of("length", "delay", "resource");
      case DETECTION -> List.of("capacity", "p", "q", "resource");
      case SURVIVAL -> List.of("length", "p", "q", "resource");
    };
  }

  /** What the objective measures. */
  public String measure() {
    return switch (this) {
      case MAX_FLOW -> "flow";
      case MULTICOMMODITY -> "total flow";
      case SHORTEST_PATH -> "shortest path";
      case DETECTION -> "evader's payoff";
      case SURVIVAL -> "expected cost";
    };
  }
}
