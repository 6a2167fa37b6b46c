package dev.chokepoint.solver.path;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.cover.AnsweredPlan;
import dev.chokepoint.solver.cover.CoverSearch;
import dev.chokepoint.solver.cover.Route;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckedBoundTest {
  /** One arc of length 5, which an attack makes 8. */
  private static double boundAfterResuming(double knownBound) {
    Network network = Network.builder().arc("s", "t").set("length", 5).build();
    PathInstance instance = new PathInstance(network, List.of("s"), List.of("t"), 1, 3);
    Traveller traveller = new Traveller(instance);
    Route route = traveller.respond(new BitSet());
    CoverSearch search =
        new CoverSearch(
            traveller,
            Costs.of(instance.resources, 1),
            new PathScale(instance.unit, 0),
            new AnsweredPlan(new BitSet(), route, route.base()),
            Deadline.NONE,
            (value, bound) -> {});
    search.resume(knownBound);
    return search.checkedBound(search.best().value());
  }

  @Test
  void boundThatAPlanBeatsProvesNothing() {
    assertEquals(8, boundAfterResuming(8));
    assertEquals(8, boundAfterResuming(20));
    assertEquals(Double.POSITIVE_INFINITY, boundAfterResuming(7));
  }
}
