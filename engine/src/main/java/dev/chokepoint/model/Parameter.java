package dev.chokepoint.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A setting of a model: the option {@code --NAME}. Models that share a name share its kind, and
 * each may explain it in its own words. Every number can be swept.
 *
 * @param name the option's name without the dashes
 * @param kind what it takes
 * @param placeholder what stands for its value in the help; for a choice, the values joined by |
 * @param help what it means, in sentences
 * @param traits what else is special about it
 * @param tasks the commands that take it
 */
public record Parameter(
    String name, Kind kind, String placeholder, String help, Set<Trait> traits, Set<Task> tasks) {
  /** The budget, which every model takes. */
  public static final Parameter BUDGET =
      of(
              "budget",
              Kind.AMOUNT,
              "AMOUNT",
              "The most resource that a plan may use; one NAME=AMOUNT for each of several.")
          .with(Trait.BY_RESOURCE)
          .with(Trait.NEUTRAL)
          .onlyFor(Task.SOLVE, Task.EVALUATE, Task.SWEEP, Task.SIMULATE, Task.EXPORT);

  /** Where flows or routes start. */
  public static final Parameter SOURCE =
      of(
          "source",
          Kind.NODES,
          "NODE",
          "A node, a range such as 1-20, or @FILE of nodes; repeatable. Default: s.");

  /** Where flows or routes end. */
  public static final Parameter SINK = of("sink", Kind.NODES, "NODE", "Like --source. Default: t.");

  /** A trip table, in place of the source and the sink. */
  public static final Parameter TRIPS =
      of(
          "trips",
          Kind.FILE,
          "FILE",
          "A TNTP trips file, or a table of origin, destination and trips, in place of --source.");

  /** α, for uncertain capacities. */
  public static final Parameter CONFIDENCE =
      of(
          "confidence",
          Kind.SHARE,
          "ALPHA",
          "The confidence, between 0 and 1, for L(a,b) and Z(a,b,c) capacities.");

  /** What a parameter takes. */
  public enum Kind {
    /** A number from 0 up, or inf. */
    AMOUNT,
    /** An integer from 0 up. */
    COUNT,
    /** A number from 0 up, which may be written as a percentage. */
    SHARE,
    /** Nothing: it is given or not. */
    FLAG,
    /** One of a few words. */
    CHOICE,
    /** Names of nodes; repeatable. */
    NODES,
    /** Text that the model reads itself; repeatable. */
    TEXTS,
    /** A file to read. */
    FILE;

    /** Whether this is a number, and so can be swept. */
    public boolean isNumber() {
      return this == AMOUNT || this == COUNT || this == SHARE;
    }
  }

  /** What can be special about a parameter. */
  public enum Trait {
    /** A number that may be given for each resource, as NAME=VALUE. */
    BY_RESOURCE,
    /** It does not change the value of a given plan. */
    NEUTRAL,
    /** A number that a sweep shows as a column only if it is given a list or a range. */
    AXIS_IF_LISTED
  }

  /** A parameter that every command takes. */
  public static Parameter of(String name, Kind kind, String placeholder, String help) {
    return new Parameter(name, kind, placeholder, help, Set.of(), Set.of(Task.values()));
  }

  /** The price of the follower's failure, in a model's own words. */
  public static Parameter penalty(String help) {
    return of("penalty", Kind.AMOUNT, "AMOUNT", help).with(Trait.AXIS_IF_LISTED);
  }

  /** This parameter with one more trait. */
  public Parameter with(Trait trait) {
    Set<Trait> more = new HashSet<>(traits);
    more.add(trait);
    return new Parameter(name, kind, placeholder, help, Set.copyOf(more), tasks);
  }

  /** This parameter for some commands only. */
  public Parameter onlyFor(Task... some) {
    return new Parameter(name, kind, placeholder, help, traits, Set.of(some));
  }

  /** The option, with its dashes. */
  public String flag() {
    return "--" + name;
  }

  /** Whether it may be given more than once. */
  public boolean isRepeatable() {
    return kind == Kind.NODES || kind == Kind.TEXTS || traits.contains(Trait.BY_RESOURCE);
  }

  /** The words that a choice takes. */
  public List<String> choices() {
    return kind == Kind.CHOICE ? List.of(placeholder.split("\\|", -1)) : List.of();
  }

  /**
   * The name of its value for one resource, as an axis and in JSON: {@code pi}, {@code pi:crew}.
   */
  public String key(String resource) {
    return resource.isEmpty() ? name : name + ":" + resource;
  }
}
