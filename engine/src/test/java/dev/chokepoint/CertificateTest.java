package dev.chokepoint;

import static dev.chokepoint.MaxFlowEnumerationTest.FACTOR;
import static dev.chokepoint.MaxFlowEnumerationTest.assertAtMost;
import static dev.chokepoint.MaxFlowEnumerationTest.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.certificate.InvalidProofException;
import dev.chokepoint.certificate.Verdict;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The solver's certificates are accepted, and no change of one proves a false bound. */
class CertificateTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Test
  void certificatesOfSmallNetworksProveTheEnumeratedOptimum() throws IOException {
    for (int seed = 0; seed < 3000 * FACTOR; seed++) {
      FlowCase example = example(seed);
      Verdict verdict = certified(example.problem(), ONE_THREAD, "seed " + seed);
      assertTrue(verdict.isOptimal(), "seed " + seed);
      assertAtMost(verdict.bound(), example.optimum(), "seed " + seed);
      assertAtMost(verdict.objective(), example.optimum() * (1 + 1e-9), "seed " + seed);
    }
  }

  @Test
  void certificatesOfEveryShapeProveWhatTheOrdinarySearchFinds() throws IOException {
    for (int seed = 0; seed < 60 * FACTOR; seed++) {
      MaxFlowInterdiction problem = ShapedNetworks.problem(seed, 100, 1 + seed % 2 * 50);
      Verdict verdict = certified(problem, ONE_THREAD, "seed " + seed);
      assertEquals(problem.solve().objective(), verdict.bound(), "seed " + seed);
    }
  }

  /** What a branch makes every solution pay lets its contraction merge more. */
  @Test
  void contractionAfterBranchingIsAccepted() throws IOException {
    MaxFlowInterdiction problem = ShapedNetworks.problem(8, 180, 1);
    assertEquals(problem.solve().objective(), certified(problem, ONE_THREAD, "branching").bound());
  }

  /** These graphs are too wide for elimination. */
  @Test
  void certificatesOfSearchesThatBranchAreAccepted() throws IOException {
    for (int seed = 3; seed < 100 * FACTOR; seed += 5) {
      AtomicInteger left = new AtomicInteger(1500);
      Options options = ONE_THREAD.withCancellation(() -> left.decrementAndGet() < 0);
      certified(ShapedNetworks.problem(seed, 180, 1 + seed % 2 * 50), options, "seed " + seed);
    }
  }

  @Test
  void everyDeviationMayCount() throws IOException {
    MaxFlowInterdiction problem =
        ShapedNetworks.problem(1, 40, 1).gamma(Integer.MAX_VALUE).pi(Integer.MAX_VALUE);
    assertTrue(certified(problem, ONE_THREAD, "all deviations").isOptimal());
  }

  @Test
  void stoppedSolveCertifiesTheBoundThatItReached() throws IOException {
    int stopped = 0;
    for (int seed = 0; seed < 10 * FACTOR; seed++) {
      MaxFlowInterdiction problem = ShapedNetworks.problem(seed, 50, 50);
      for (int polls = 0; polls < 1000; polls += 1 + polls) {
        AtomicInteger left = new AtomicInteger(polls);
        Options options = ONE_THREAD.withCancellation(() -> left.decrementAndGet() < 0);
        stopped += certified(problem, options, seed + " after " + polls).isOptimal() ? 0 : 1;
      }
      certified(problem, ONE_THREAD.withGap(0.05), seed + " with a gap");
    }
    assertTrue(stopped > 20, "only " + stopped + " solves were stopped");
  }

  @Test
  void certificateIsTheSameOnAnyNumberOfThreads() throws IOException {
    Network grid = Grids.of(60, 60).mixedResources().build();
    MaxFlowInterdiction problem = MaxFlowInterdiction.on(grid).budget(2000).gamma(20).pi(5);
    assertTrue(certified(problem, ONE_THREAD, "grid").isOptimal());
    assertArrayEquals(bytes(problem, ONE_THREAD), bytes(problem, ONE_THREAD.withThreads(3)));
  }

  @Test
  void verdictNamesTheProblem() throws IOException {
    Network.Builder network = Network.builder();
    network.arc("a", "b").set("capacity", Belief.linear(6, 10)).set("resource:crew", 2);
    network.arc("a", "b").set("capacity", 3).set("resource:crew", 1);
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(network.build()).from("a").to("b").confidence(0.9).budget(1.5);
    Verdict verdict = certified(problem, ONE_THREAD, "beliefs");
    assertEquals(6.4, verdict.bound());
    assertEquals(
        List.of(
            "--source a --sink b --confidence 0.9 --gamma 0 --budget crew=1.5 --pi crew=0"
                .split(" ")),
        verdict.settings());
  }

  @Test
  void otherMethodsAreRefusedByName() {
    Options mip = ONE_THREAD.withMethod(Method.MIP);
    InputException refusal =
        assertThrows(InputException.class, () -> bytes(example(1).problem(), mip));
    assertTrue(refusal.getMessage().contains("mip"), refusal.getMessage());
  }

  @Test
  void noMutationProvesBoundAboveTheOptimum() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int seed = 0; seed < 400 * FACTOR; seed++) {
      FlowCase example = example(seed);
      MaxFlowInterdiction problem = example.problem();
      List<Long> numbers = Proofs.unpack(bytes(problem, ONE_THREAD));
      Verdict honest = Proofs.verify(numbers, problem.network());
      double optimum = example.optimum();
      for (int round = 0; round < 40; round++) {
        try {
          Verdict verdict = Proofs.verify(Proofs.mutated(numbers, random), problem.network());
          if (verdict.settings().equals(honest.settings())) {
            assertAtMost(verdict.bound(), optimum, "seed " + seed);
            assertAtMost(optimum, verdict.objective(), "seed " + seed);
          }
        } catch (InvalidProofException | InputException expected) {
          refused++;
        }
      }
    }
    assertTrue(refused > 8000, "only " + refused + " mutations were refused");
  }

  /** With one arc of its cut narrower, the plan itself beats the bound that the proof claims. */
  @Test
  void proofFailsOnceAnArcOfItsCutIsNarrower() throws IOException {
    int tried = 0;
    for (int seed = 0; seed < 100 * FACTOR; seed++) {
      MaxFlowInterdiction problem = ShapedNetworks.problem(seed, 40, 1);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Column capacities = problem.network().column("capacity").orElseThrow();
      for (int arc : problem.solveWithCertificate(ONE_THREAD, out).arcLists().get("cut")) {
        Column narrower =
            capacities.toBuilder().set(arc, capacities.number(arc) - 1).build(capacities.size());
        Network other = problem.network().withColumn("capacity", narrower);
        assertThrows(
            InvalidProofException.class,
            () -> Proofs.verify(out.toByteArray(), other, "proof"),
            "seed " + seed);
        tried++;
      }
    }
    assertTrue(tried > 500, "only " + tried + " networks were tried");
  }

  private static FlowCase example(int seed) {
    return switch (seed % 6) {
      case 0 -> new FlowCase(seed, 7, 20, 2, 1);
      case 1 -> new FlowCase(seed, 6, 14, 1 + seed % 4 / 2, 0.3, 1);
      case 2 ->
          new FlowCase(seed, 7, 20, 1, seed % 4 == 0 ? 0.3 : 1).withRealCapacities(1 + seed % 40);
      default -> new FlowCase(seed, 8, 24, 1, 1);
    };
  }

  private static byte[] bytes(MaxFlowInterdiction problem, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    problem.solveWithCertificate(options, out);
    return out.toByteArray();
  }

  /** Solves, verifies, and checks that the verdict is the result. */
  private static Verdict certified(MaxFlowInterdiction problem, Options options, String name)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Result result = problem.solveWithCertificate(options, out);
    Verdict verdict = Proofs.verify(out.toByteArray(), problem.network(), name);
    assertClose(result.bound(), verdict.bound(), name);
    assertClose(result.objective(), verdict.objective(), name);
    assertEquals(result.plan(), verdict.plan(), name);
    assertEquals(
        result.status() == Status.OPTIMAL || result.status() == Status.UNBOUNDED,
        verdict.isOptimal(),
        name);
    return verdict;
  }
}
