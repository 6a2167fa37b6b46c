package dev.chokepoint.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plan, its value and a proved bound on the best value. Immutable.
 *
 * <p>A number with no finite value is infinite, or NaN where it is unknown. What only some models
 * give is read with {@link #get}, or by its name in the JSON result from {@link #arcLists} and
 * {@link #figures}.
 */
public final class Result {
  private final String model;
  private final Method method;
  private final Status status;
  private final double objective;
  private final double bound;
  private final double baseline;
  private final Plan plan;
  private final Map<Field<?>, Object> values;
  private final Map<String, List<Integer>> arcLists;
  private final Map<String, Double> figures;
  private final Map<String, Long> counters;
  private final List<CommodityFlow> commodities;
  private final List<Progress> history;
  private final Duration time;

  private Result(Builder builder) {
    model = builder.model;
    method = builder.method;
    status = builder.status;
    objective = builder.objective;
    bound = builder.bound;
    baseline = builder.baseline;
    plan = builder.plan;
    values = new LinkedHashMap<>(builder.values);
    arcLists = Collections.unmodifiableMap(new LinkedHashMap<>(builder.arcLists));
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(builder.figures));
    counters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.counters));
    commodities = builder.commodities;
    history = builder.history;
    time = builder.time;
  }

  /** Starts a result of the named model, such as {@code max-flow}. */
  public static Builder builder(String model, Method method) {
    return new Builder(model, method);
  }

  /** The model's name, as {@code --model} takes it. */
  public String model() {
    return model;
  }

  /** The method that ran. */
  public Method method() {
    return method;
  }

  /** How the solve ended. */
  public Status status() {
    return status;
  }

  /** The value of the plan, recomputed from the input. */
  public double objective() {
    return objective;
  }

  /** A proved bound: no plan is better. NaN for the evaluation of a given plan. */
  public double bound() {
    return bound;
  }

  /** Returns |objective - bound| / |objective|. */
  public double gap() {
    return new Progress(0, objective, bound).gap();
  }

  /** The value of the empty plan, or NaN if the solve was stopped before it was known. */
  public double baseline() {
    return baseline;
  }

  /** The best plan found. */
  public Plan plan() {
    return plan;
  }

  /** The value of a field such as {@link Field#ROUTE}, if this result has it. */
  @SuppressWarnings("unchecked") // the builder pairs each field with a value of its type
  public <T> Optional<T> get(Field<T> field) {
    return Optional.ofNullable((T) values.get(field));
  }

  /** The fields that this result has. */
  public List<Field<?>> fields() {
    return List.copyOf(values.keySet());
  }

  /** Max-flow: the arcs of the cut that stay open. Empty for models that have no cut. */
  public List<Integer> cut() {
    return arcLists.getOrDefault(Field.CUT.name(), List.of());
  }

  /** The model's lists of arc indices by name, such as {@code cut} or {@code route}. */
  public Map<String, List<Integer>> arcLists() {
    return arcLists;
  }

  /** The model's further numbers by name, such as {@code resource_used}. */
  public Map<String, Double> figures() {
    return figures;
  }

  /** Counts of the work done, such as {@code iterations}. They vary between releases. */
  public Map<String, Long> counters() {
    return counters;
  }

  /** Multicommodity: each commodity's flow. Empty for the other models. */
  public List<CommodityFlow> commodities() {
    return commodities;
  }

  /** The improvements of plan and bound, in order. */
  public List<Progress> history() {
    return history;
  }

  /** The time that the solve took. */
  public Duration time() {
    return time;
  }

  @Override
  public String toString() {
    return status.label() + ": objective " + objective + ", bound " + bound + ", " + plan;
  }

  /** Collects the parts of a result. Not thread-safe. */
  public static final class Builder {
    private final String model;
    private final Method method;
    private final Map<Field<?>, Object> values = new LinkedHashMap<>();
    private final Map<String, List<Integer>> arcLists = new LinkedHashMap<>();
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final Map<String, Long> counters = new LinkedHashMap<>();
    private Status status = Status.FEASIBLE;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private double baseline = Double.NaN;
    private Plan plan = Plan.empty();
    private List<CommodityFlow> commodities = List.of();
    private List<Progress> history = List.of();
    private Duration time = Duration.ZERO;

    private Builder(String model, Method method) {
      this.model = model;
      this.method = method;
    }

    /** Sets {@link Result#status}. */
    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    /** Sets {@link Result#objective}. */
    public Builder objective(double objective) {
      this.objective = objective;
      return this;
    }

    /** Sets {@link Result#bound}. */
    public Builder bound(double bound) {
      this.bound = bound;
      return this;
    }

    /** Sets {@link Result#baseline}. */
    public Builder baseline(double baseline) {
      this.baseline = baseline;
      return this;
    }

    /** Sets {@link Result#plan}. */
    public Builder plan(Plan plan) {
      this.plan = plan;
      return this;
    }

    /** Sets {@link Result#commodities}. */
    public Builder commodities(List<CommodityFlow> commodities) {
      this.commodities = List.copyOf(commodities);
      List<List<Object>> rows = new ArrayList<>();
      for (CommodityFlow flow : commodities) {
        rows.add(List.of(flow.source(), flow.sinks(), flow.before(), flow.after()));
      }
      return put(
          Field.COMMODITIES, new ResultTable(List.of("source", "sinks", "before", "after"), rows));
    }

    /** Sets {@link Result#history}. */
    public Builder history(List<Progress> history) {
      this.history = List.copyOf(history);
      return this;
    }

    /** Sets {@link Result#time}. */
    public Builder time(Duration time) {
      this.time = time;
      return this;
    }

    /** Sets a field. */
    public <T> Builder put(Field<T> field, T value) {
      values.put(field, value);
      if (value instanceof Double figure) {
        figures.put(field.name(), figure);
      } else if (value instanceof List<?> list) {
        List<Integer> indices = List.of(list.toArray(new Integer[0]));
        values.put(field, indices);
        if (field.kind() != Field.Kind.NODES) {
          arcLists.put(field.name(), indices);
        }
      }
      return this;
    }

    /** Adds to {@link Result#arcLists}. */
    public Builder arcList(String name, List<Integer> arcs) {
      return put(Field.arcs(name), arcs);
    }

    /** Adds to {@link Result#figures}. */
    public Builder figure(String name, double value) {
      return put(Field.figure(name), value);
    }

    /** Adds to {@link Result#counters}. */
    public Builder counter(String name, long count) {
      counters.put(name, count);
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(this);
    }
  }
}
