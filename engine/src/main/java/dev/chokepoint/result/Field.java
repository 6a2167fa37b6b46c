package dev.chokepoint.result;

import java.util.List;

/**
 * A part of a {@link Result} that only some models or methods give: the key of {@link Result#get}.
 * Immutable.
 *
 * @param <T> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // it types Result.get
public final class Field<T> {
  /** What the plan's resources sum to in their worst case. */
  public static final Field<Double> RESOURCE_USED = new Field<>("resource_used", Kind.RESOURCE);

  /** The open arcs that limit the flow. */
  public static final Field<List<Integer>> CUT = arcs("cut");

  /** Max-flow with Γ above 0: the arcs of the cut whose deviations count. */
  public static final Field<List<Integer>> DEVIATING = arcs("deviating");

  /** A heuristic's own estimate of the optimum, which is not proved. */
  public static final Field<Double> ESTIMATE = figure("estimate");

  /** The value that a max-flow heuristic gives its plan, on the cut that it found. */
  public static final Field<Double> HEURISTIC_OBJECTIVE = figure("heuristic_objective");

  /** The value of the first plan that a max-flow method other than {@link Method#AUTO} found. */
  public static final Field<Double> FIRST_OBJECTIVE = figure("first_objective");

  /** How long it took to find the plan of {@link #FIRST_OBJECTIVE}. */
  public static final Field<Double> FIRST_PLAN_SECONDS =
      new Field<>("first_plan_seconds", Kind.SECONDS);

  /** Multicommodity: {@link Result#commodities} as a table. */
  public static final Field<ResultTable> COMMODITIES = table("commodities");

  /** The shortest path under the plan. */
  public static final Field<List<Integer>> ROUTE = route("route");

  /** The shortest path under the empty plan. */
  public static final Field<List<Integer>> BASELINE_ROUTE = route("baseline_route");

  /** Detection: the arcs that the evader uses. */
  public static final Field<List<Integer>> EVADER_ARCS = arcs("evader_arcs");

  /** Detection: the flow that the evader carries. */
  public static final Field<Double> EVADER_FLOW = figure("evader_flow");

  /** Detection and evasion: the chance that an evader passes unseen. */
  public static final Field<Double> EVASION_PROBABILITY = figure("evasion_probability");

  /** Survival: the chance that no path is left. */
  public static final Field<Double> DISCONNECTION_PROBABILITY = figure("disconnection_probability");

  /** Min-cost: what the shipments cost, without the penalties. */
  public static final Field<Double> SHIPPING_COST = figure("shipping_cost");

  /** Min-cost: the demand left unmet. */
  public static final Field<Double> UNMET = figure("unmet");

  /** Min-cost: the nodes that go short, the highest penalty cost first. */
  public static final Field<List<Integer>> SHORT_NODES = nodes("short_nodes");

  /** Min-cost: the demand of each of {@link #SHORT_NODES}, and what it lacks. */
  public static final Field<ResultTable> SHORTAGES = table("shortages");

  /** With a trip table: the trips that have no path shorter than the penalty. */
  public static final Field<Double> TRIPS_CUT_OFF = figure("trips_cut_off");

  /** With a trip table: the pairs of origin and destination that lose most; 100 at most. */
  public static final Field<ResultTable> PAIRS = table("pairs");

  /** Evasion: the pairs of origin and destination whose evaders lose most; 100 at most. */
  public static final Field<ResultTable> EVADERS = table("evaders");

  /** Where the objective is not exact, the lower end of its interval. */
  public static final Field<Double> INTERVAL_LOW = figure("interval_low");

  /** Where the objective is not exact, the upper end of its interval. */
  public static final Field<Double> INTERVAL_HIGH = figure("interval_high");

  /** With a defence: the arcs and nodes that the owner protects. */
  public static final Field<Plan> PROTECTED = plan("protected");

  /** With a defence: what the {@code defence} of all that is protected sums to. */
  public static final Field<Double> DEFENCE_USED = figure("defence_used");

  /** With a defence: the value of the worst attack when nothing is protected. */
  public static final Field<Double> UNDEFENDED = figure("undefended");

  private final String name;
  private final Kind kind;

  /** What a value is. Later releases may add kinds. */
  public enum Kind {
    /** A number. */
    FIGURE,
    /** A number that is an amount of a resource. */
    RESOURCE,
    /** A number that is a time. */
    SECONDS,
    /** Indices of arcs. */
    ARCS,
    /** Indices of arcs in the order of travel. */
    ROUTE,
    /** Indices of nodes. */
    NODES,
    /** A {@link Plan} besides the result's own. */
    PLAN,
    /** A {@link ResultTable}. */
    TABLE
  }

  private Field(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  /** Like {@link #RESOURCE_USED}, for the column {@code resource:NAME}. */
  public static Field<Double> resourceUsed(String name) {
    return name.isEmpty()
        ? RESOURCE_USED
        : new Field<>(RESOURCE_USED.name + ":" + name, Kind.RESOURCE);
  }

  /** A number. */
  public static Field<Double> figure(String name) {
    return new Field<>(name, Kind.FIGURE);
  }

  /** Arcs, by their indices. */
  public static Field<List<Integer>> arcs(String name) {
    return new Field<>(name, Kind.ARCS);
  }

  /** Arcs in the order of travel. */
  public static Field<List<Integer>> route(String name) {
    return new Field<>(name, Kind.ROUTE);
  }

  /** Nodes, by their indices. */
  public static Field<List<Integer>> nodes(String name) {
    return new Field<>(name, Kind.NODES);
  }

  /** A choice of arcs and nodes. */
  public static Field<Plan> plan(String name) {
    return new Field<>(name, Kind.PLAN);
  }

  /** A table. */
  public static Field<ResultTable> table(String name) {
    return new Field<>(name, Kind.TABLE);
  }

  /** The field's name in JSON. */
  public String name() {
    return name;
  }

  /** What its value is. */
  public Kind kind() {
    return kind;
  }

  /** Fields are equal if they have the same name and the same type of value. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Field<?> field && name.equals(field.name) && type() == field.type();
  }

  private Kind type() {
    return switch (kind) {
      case RESOURCE, SECONDS -> Kind.FIGURE;
      case ROUTE -> Kind.ARCS;
      default -> kind;
    };
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
