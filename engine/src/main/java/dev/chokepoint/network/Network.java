package dev.chokepoint.network;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Named nodes, arcs between them, and named columns of data on both. Immutable.
 *
 * <p>Nodes and arcs are counted from 0, in the order they were added. Parallel arcs and loops are
 * allowed. The arc columns that models read are {@code capacity}, {@code capacity_dev}, {@code
 * resource}, {@code resource_dev}, {@code confidence}, {@code length}, {@code delay}, {@code p} and
 * {@code q}; {@code id} names arcs. The node columns {@code x} and {@code y} place nodes, and a
 * node whose cell in the node column {@code resource} is finite can be attacked.
 */
public final class Network {
  private final Shape shape;
  private final BitSet undirected;
  private final Map<String, Column> columns;
  private final Map<String, Column> nodeColumns;

  private Network(
      Shape shape,
      BitSet undirected,
      Map<String, Column> columns,
      Map<String, Column> nodeColumns) {
    this.shape = shape;
    this.undirected = undirected;
    this.columns = columns;
    this.nodeColumns = nodeColumns;
  }

  /** Starts an empty network. */
  public static Builder builder() {
    return new Builder();
  }

  /** The name of the file that the network came from, or {@code network}. */
  public String name() {
    return shape.name;
  }

  /** The number of nodes. */
  public int nodeCount() {
    return shape.names.size();
  }

  /** The number of arcs. */
  public int arcCount() {
    return shape.tails.length;
  }

  /** The name of a node. */
  public String nodeName(int node) {
    return shape.names.name(node);
  }

  /** The node of this name, if there is one. */
  public OptionalInt findNode(String name) {
    int node = shape.names.find(name);
    return node < 0 ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /**
   * The node of this name.
   *
   * @throws InputException if there is none; the message suggests near names
   */
  public int node(String name) {
    int node = shape.names.find(name);
    if (node >= 0) {
      return node;
    }
    throw NodeSelection.unknown(this, name, shape.names.near(name));
  }

  /**
   * The names of the nodes that a text stands for: a node's name, or else a range of numbered nodes
   * such as {@code 1-20}, or else a list of both with commas between. A range may have gaps.
   *
   * @throws InputException if a name is unknown or a range holds no node
   */
  public List<String> select(String text) {
    return NodeSelection.select(this, text);
  }

  /** The node that an arc leaves. */
  public int tail(int arc) {
    return shape.tails[arc];
  }

  /** The node that an arc enters. */
  public int head(int arc) {
    return shape.heads[arc];
  }

  /** Whether an arc may be used in both directions. */
  public boolean isUndirected(int arc) {
    return undirected.get(arc);
  }

  /** Whether a route may pass through a node, and not only start or end there. */
  public boolean allowsThrough(int node) {
    return !shape.endsOnly.get(node);
  }

  /** The names of the sources that the file declares. */
  public List<String> declaredSources() {
    return shape.sources;
  }

  /** The names of the sinks that the file declares. */
  public List<String> declaredSinks() {
    return shape.sinks;
  }

  /**
   * The sources of a problem that names none: those that the file declares, or else the node named
   * s, source or start. Empty if there is none.
   */
  public List<String> defaultSources() {
    return NodeSelection.orUsual(this, shape.sources, List.of("s", "source", "start"));
  }

  /** Like {@link #defaultSources}, with the names t, sink and end. */
  public List<String> defaultSinks() {
    return NodeSelection.orUsual(this, shape.sinks, List.of("t", "sink", "end"));
  }

  /** Where an arc stands, for messages: {@code roads.csv:14}, or {@code network, arc 3}. */
  public String place(int arc) {
    int line = shape.lines.of(arc);
    return line > 0 ? name() + ":" + line : name() + ", arc " + (arc + 1);
  }

  /** The names of the arc columns, in order. */
  public List<String> columnNames() {
    return List.copyOf(columns.keySet());
  }

  /** The arc column of this name, if there is one. */
  public Optional<Column> column(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /** The names of the node columns, in order. */
  public List<String> nodeColumnNames() {
    return List.copyOf(nodeColumns.keySet());
  }

  /** The node column of this name, if there is one. */
  public Optional<Column> nodeColumn(String name) {
    return Optional.ofNullable(nodeColumns.get(name));
  }

  /** This network with an arc column added or replaced. */
  public Network withColumn(String name, Column column) {
    return new Network(shape, undirected, with(columns, name, column, arcCount()), nodeColumns);
  }

  /** This network with a node column added or replaced. */
  public Network withNodeColumn(String name, Column column) {
    return new Network(shape, undirected, columns, with(nodeColumns, name, column, nodeCount()));
  }

  /** This network with every arc usable in both directions. */
  public Network undirected() {
    BitSet all = new BitSet();
    all.set(0, arcCount());
    return new Network(shape, all, columns, nodeColumns);
  }

  /** This network with these declared sources and sinks in place of the file's. */
  public Network withTerminals(List<String> sources, List<String> sinks) {
    sources.forEach(this::node);
    sinks.forEach(this::node);
    return new Network(new Shape(shape, sources, sinks), undirected, columns, nodeColumns);
  }

  /** This network with each capacity's deviation set to a share of it, such as 0.2. */
  public Network withCapacityDeviation(double share) {
    return Assumptions.capacityDeviation(this, share);
  }

  /** This network with each resource's deviation set to a share of it, on arcs and on nodes. */
  public Network withResourceDeviation(double share) {
    return Assumptions.resourceDeviation(this, share);
  }

  /**
   * This network with every node attackable: those that have no resource take this one, of each
   * kind that the arcs name. Arcs stay as attackable as they are.
   */
  public Network withNodeResource(double resource) {
    return Assumptions.nodeResource(this, resource);
  }

  /**
   * This network with no arc attackable, so that plans hold nodes only.
   *
   * @throws InputException if no node has a resource
   */
  public Network withoutArcAttacks() {
    return Assumptions.noArcAttacks(this);
  }

  private static Map<String, Column> with(
      Map<String, Column> columns, String name, Column column, int rows) {
    if (column.size() != rows) {
      throw new InputException(
          "the column " + name + " has " + column.size() + " cells; give it " + rows);
    }
    Map<String, Column> changed = new LinkedHashMap<>(columns);
    changed.put(name, column);
    return changed;
  }

  /** What all variants of a network share. */
  private static final class Shape {
    final String name;
    final NodeNames names;
    final int[] tails;
    final int[] heads;
    final Lines lines;
    final BitSet endsOnly;
    final List<String> sources;
    final List<String> sinks;

    Shape(Builder builder) {
      name = builder.name;
      names = builder.names;
      tails = builder.tails.drain(builder.arcCount);
      heads = builder.heads.drain(builder.arcCount);
      lines = builder.lines;
      endsOnly = (BitSet) builder.endsOnly.clone();
      sources = List.copyOf(builder.sources);
      sinks = List.copyOf(builder.sinks);
    }

    Shape(Shape other, List<String> sources, List<String> sinks) {
      name = other.name;
      names = other.names;
      tails = other.tails;
      heads = other.heads;
      lines = other.lines;
      endsOnly = other.endsOnly;
      this.sources = List.copyOf(sources);
      this.sinks = List.copyOf(sinks);
    }
  }

  /**
   * Collects one network: {@code builder().arc("s", "t").set("capacity", 5).build()}. Not
   * thread-safe.
   */
  public static final class Builder {
    private final NodeNames names = new NodeNames();
    private final Lines lines = new Lines();
    private final BitSet undirected = new BitSet();
    private final BitSet endsOnly = new BitSet();
    private final Set<String> sources = new LinkedHashSet<>();
    private final Set<String> sinks = new LinkedHashSet<>();
    private final Map<String, Column.Builder> columns = new LinkedHashMap<>();
    private final IntBlocks tails = new IntBlocks();
    private final IntBlocks heads = new IntBlocks();
    private int arcCount;
    private String name = "network";
    private boolean built;

    private Builder() {}

    /** Names the network in messages. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Returns the node of this name, which is added if it is new. */
    public int node(CharSequence name) {
      checkOpen();
      return names.add(name);
    }

    /** Returns the node whose name is this number, which is added if it is new. */
    public int numberedNode(long number) {
      checkOpen();
      return names.add(number);
    }

    /** Adds an arc, and its ends if they are new. */
    public Builder arc(String from, String to) {
      return arc(node(from), node(to));
    }

    /** Adds an arc between nodes that {@link #node} returned. */
    public Builder arc(int tail, int head) {
      if (Math.min(tail, head) < 0 || Math.max(tail, head) >= names.size()) {
        throw new InputException(
            "the arc " + tail + " -> " + head + " has an unknown end; add its nodes first");
      }
      tails.add(tail);
      heads.add(head);
      arcCount++;
      return this;
    }

    /** Sets a number of the last arc. */
    public Builder set(String column, double value) {
      cells(column).set(lastArc(), value);
      return this;
    }

    /** Sets a belief of the last arc. */
    public Builder set(String column, Belief value) {
      cells(column).set(lastArc(), value);
      return this;
    }

    /** Makes the last arc usable in both directions. */
    public Builder bothWays() {
      undirected.set(lastArc());
      return this;
    }

    /** Records the line of its file that the last arc stands on. */
    public Builder line(int line) {
      lines.set(lastArc(), line);
      return this;
    }

    /** Lets routes start or end at a node, but not pass through it. */
    public Builder endOnly(int node) {
      endsOnly.set(node);
      return this;
    }

    /** Declares a source, for problems that name none. */
    public Builder source(String name) {
      node(name);
      sources.add(name);
      return this;
    }

    /** Declares a sink, for problems that name none. */
    public Builder sink(String name) {
      node(name);
      sinks.add(name);
      return this;
    }

    /** Returns the network. The builder cannot be used again. */
    public Network build() {
      checkOpen();
      built = true;
      Map<String, Column> finished = new LinkedHashMap<>();
      for (Map.Entry<String, Column.Builder> column : columns.entrySet()) {
        finished.put(column.getKey(), column.getValue().build(arcCount));
      }
      return new Network(new Shape(this), (BitSet) undirected.clone(), finished, Map.of());
    }

    private Column.Builder cells(String column) {
      return columns.computeIfAbsent(column, Column::builder);
    }

    private int lastArc() {
      checkOpen();
      if (arcCount == 0) {
        throw new IllegalStateException("there is no arc yet; call arc first");
      }
      return arcCount - 1;
    }

    private void checkOpen() {
      if (built) {
        throw new IllegalStateException("this builder has built its network; start a new one");
      }
    }
  }
}
