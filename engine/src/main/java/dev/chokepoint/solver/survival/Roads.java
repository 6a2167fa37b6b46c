package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.path.Dijkstra;
import dev.chokepoint.solver.Wiring;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The network as it can turn out under the plans within some arcs, the <i>options</i>. Each arc is
 * sure to be passable, sure to fail, or uncertain; an uncertain one <i>matters</i> if it lies on a
 * path that is shorter than every sure path. Distances are in units. Not thread-safe.
 */
final class Roads {
  final SurvivalInstance instance;

  /** By node, the distances if every arc is passable that can be. */
  final double[] fromSource;

  final double[] toSink;

  /** The length of the shortest sure path; infinite if there is none. */
  final double sureDistance;

  final Dijkstra forward;
  final Dijkstra backward;

  /** The links that matter. */
  final BitSet links = new BitSet();

  /** The arcs that matter. */
  final BitSet arcs = new BitSet();

  private final BitSet options;
  private final Wiring wiring;

  Roads(SurvivalInstance instance, BitSet options) {
    this.instance = instance;
    this.options = options;
    wiring = instance.wiring;
    forward = new Dijkstra(wiring.nodeCount(), wiring.tails(), wiring.heads());
    backward = new Dijkstra(wiring.nodeCount(), wiring.heads(), wiring.tails());
    fromSource = forward.distances(wiring.source(), lengths(this::isPossible));
    toSink = backward.distances(wiring.sink(), lengths(this::isPossible));
    sureDistance = distance(this::isSure);
    for (int link = 0; link < wiring.linkCount(); link++) {
      int arc = wiring.elements()[link];
      double through =
          fromSource[wiring.tails()[link]] + instance.lengths[arc] + toSink[wiring.heads()[link]];
      if (instance.chances.isUncertain(options, arc) && through < sureDistance) {
        links.set(link);
        arcs.set(arc);
      }
    }
  }

  boolean isPossible(int arc) {
    return instance.chances.before(arc) > 0 || instance.chances.under(options, arc) > 0;
  }

  boolean isSure(int arc) {
    return instance.chances.before(arc) == 1 && instance.chances.under(options, arc) == 1;
  }

  /** Whether acting on an arc is an option that can change the cost. */
  boolean isWorthActingOn(int arc) {
    return arcs.get(arc) && instance.chances.under(options, arc) != instance.chances.before(arc);
  }

  /** The links' lengths in a scenario. */
  IntToDoubleFunction lengths(IntPredicate passable) {
    int[] elements = wiring.elements();
    return link ->
        passable.test(elements[link]) ? instance.lengths[elements[link]] : Double.POSITIVE_INFINITY;
  }

  /** The shortest distance in a scenario, found by {@link #forward}; infinite if there is none. */
  double distance(IntPredicate passable) {
    return forward.search(wiring.source(), wiring.sink(), lengths(passable), toSink);
  }
}
