package dev.chokepoint.bench.shapes;

import static dev.chokepoint.bench.shapes.Sketch.UNLIMITED;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Square meshes that flow crosses from left to right. They differ in their numbers. */
final class Meshes {
  private Meshes() {}

  /** Capacities of 1 to 49 and resources of 1 or 2, after Royset and Wood (2007). */
  static void royset(Sketch sketch, int size) {
    safeGates(sketch, size);
    links(
        size,
        (from, to) -> sketch.arc(from, to, sketch.integer(1, 49), sketch.share() < 0.75 ? 2 : 1));
  }

  /** Large arcs are better guarded: the resource follows the capacity. */
  static void guarded(Sketch sketch, int size) {
    safeGates(sketch, size);
    links(
        size,
        (from, to) -> {
          int capacity = sketch.integer(10, 100);
          sketch.arc(from, to, capacity, capacity + sketch.integer(5, 15));
        });
  }

  /** The unlimited arcs at both ends can be attacked too. */
  static void gates(Sketch sketch, int size) {
    gates(size, (from, to) -> sketch.arc(from, to, UNLIMITED, sketch.integer(50, 150)));
    links(
        size, (from, to) -> sketch.arc(from, to, sketch.integer(10, 100), sketch.integer(50, 150)));
  }

  /** A few arcs are far larger than the rest, and all take the same to attack. */
  static void trunks(Sketch sketch, int size) {
    safeGates(sketch, size);
    links(size, (from, to) -> sketch.arc(from, to, sketch.skewed(10, 10_000), 1));
  }

  /** Only the junctions can be attacked. */
  static void junctions(Sketch sketch, int size) {
    safeGates(sketch, size);
    links(size, (from, to) -> sketch.safeArc(from, to, sketch.integer(10, 100)));
    IntStream.range(0, size).forEach(node -> sketch.attackableNode(node, sketch.integer(2, 9)));
  }

  /** Two resources that pull apart: an attack that takes little fuel takes a large crew. */
  static void resources(Sketch sketch, int size) {
    sketch.resourceColumns(":fuel", ":crew");
    safeGates(sketch, size);
    links(
        size,
        (from, to) -> {
          int fuel = sketch.integer(10, 90);
          int crew = (100 - fuel) / 10 + sketch.integer(0, 3);
          sketch.arc(from, to, sketch.integer(10, 100), fuel, crew);
        });
  }

  /** Three levels of attack, where the last part of an arc is the most expensive to remove. */
  static void levels(Sketch sketch, int size) {
    sketch.resourceColumns("@0.5", "@0.75", "");
    safeGates(sketch, size);
    links(
        size,
        (from, to) -> {
          int half = sketch.integer(5, 20);
          int most = half + sketch.integer(5, 20);
          sketch.arc(from, to, sketch.integer(10, 100), half, most, most + sketch.integer(10, 30));
        });
  }

  private static void safeGates(Sketch sketch, int size) {
    gates(size, (from, to) -> sketch.safeArc(from, to, UNLIMITED));
  }

  private static void gates(int size, BiConsumer<Object, Object> arc) {
    int side = (int) Math.sqrt(size);
    for (int row = 0; row < side; row++) {
      arc.accept("s", row * side);
      arc.accept(row * side + side - 1, "t");
    }
  }

  private static void links(int size, BiConsumer<Object, Object> arc) {
    int side = (int) Math.sqrt(size);
    for (int node = 0; node < side * side; node++) {
      if ((node + 1) % side != 0) {
        arc.accept(node, node + 1);
      }
      if (node + side < side * side) {
        arc.accept(node, node + side);
        arc.accept(node + side, node);
      }
    }
  }
}
