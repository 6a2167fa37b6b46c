package dev.chokepoint.solver.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
  private static CoverSearch resumed(double knownBound) {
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
    return search;
  }

  private static double boundAfterResuming(double knownBound) {
    CoverSearch search = resumed(knownBound);
    return search.checkedBound(search.best().value());
  }

  /** The detection model and Model 1 ask in this way. */
  @Test
  void beatenBoundIsNotLiftedToThePlan() {
    CoverSearch search = resumed(7);
    assertEquals(8, search.best().value());
    assertEquals(Double.POSITIVE_INFINITY, search.bound());
    assertFalse(search.isProved());
    assertTrue(resumed(8).isProved());
  }

  @Test
  void boundThatAPlanBeatsProvesNothing() {
    assertEquals(8, boundAfterResuming(8));
    assertEquals(8, boundAfterResuming(20));
    assertEquals(Double.POSITIVE_INFINITY, boundAfterResuming(7));
  }
}
