package dev.chokepoint.bench.shapes;

import java.util.Locale;
import java.util.function.ObjIntConsumer;

/** The kinds of network that users bring. */
enum Shape {
  ROYSET(Meshes::royset),
  GUARDED(Meshes::guarded),
  GATES(Meshes::gates),
  TRUNKS(Meshes::trunks),
  TOWNS(Webs::towns),
  SUPPLY(Webs::supply),
  HUBS(Webs::hubs),
  STAFFING(Webs::staffing),
  LAYERS(Webs::layers),
  TREES(Webs::trees),
  ISLANDS(Webs::islands),
  JUNCTIONS(Meshes::junctions),
  RESOURCES(Meshes::resources),
  LEVELS(Meshes::levels);

  @SuppressWarnings("ImmutableEnumChecker") // The generators are static methods.
  private final ObjIntConsumer<Sketch> generator;

  Shape(ObjIntConsumer<Sketch> generator) {
    this.generator = generator;
  }

  /** A network with about this many inner nodes, the same on every Java version. */
  Sketch draw(int size, long seed) {
    Sketch sketch = new Sketch(seed);
    generator.accept(sketch, size);
    return sketch;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
