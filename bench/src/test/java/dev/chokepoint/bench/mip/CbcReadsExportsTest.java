package dev.chokepoint.bench.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.LinearFiles;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CbcReadsExportsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Duration LIMIT = Duration.ofMinutes(1);
  private static final List<String> NAMES =
      List.of("", "x", "x", "e1", "3rd", "a b", "Zürich->Bern", "free", "End", "n".repeat(300));

  @TempDir Path folder;

  @BeforeAll
  static void needsCbc() {
    assumeTrue(Cbc.isInstalled(), "cbc is not installed");
  }

  private void assertCbcAgrees(LinearProgram program) throws IOException {
    LinearSolution ours = program.solve(Options.defaults());
    assertEquals(Status.OPTIMAL, ours.status());
    Path mps = folder.resolve("model.mps");
    Path lp = folder.resolve("model.lp");
    try (Writer first = Files.newBufferedWriter(mps);
        Writer second = Files.newBufferedWriter(lp)) {
      LinearFiles.writeMps(program, first);
      LinearFiles.writeLp(program, second);
    }
    for (Cbc theirs : List.of(Cbc.solve(mps, program.maximizes(), LIMIT), Cbc.solve(lp, LIMIT))) {
      assertEquals(Status.OPTIMAL, theirs.status());
      assertEquals(ours.objective(), theirs.objective(), 1e-6 * (1 + Math.abs(ours.objective())));
    }
  }

  @Test
  void robustInterdictionOfAGrid() throws IOException {
    MaxFlowInterdiction problem =
        MaxFlowInterdiction.on(Grids.of(4, 4).seed(1).build()).budget(300).gamma(2).pi(1);
    assertCbcAgrees(problem.toLinearProgram());
  }

  /** Each kind of bound and row comes with an awkward name, and the costs make all of them bind. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void everyKindOfBoundRowAndName(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    LinearProgram.Builder builder = LinearProgram.builder().constant(12.5);
    if (seed % 2 == 0) {
      builder.maximize();
    }
    double[][] bounds = {
      {0, INFINITY}, {-INFINITY, INFINITY}, {-INFINITY, -2}, {-7, -3}, {2, INFINITY}, {4, 4}, {0, 1}
    };
    for (int j = 0; j < 2 * bounds.length; j++) {
      String name = NAMES.get(j % NAMES.size());
      double[] range = bounds[j / 2];
      double cost = random.nextDouble(-9, 9);
      if (j % 2 == 0) {
        builder.integer(name, range[0], range[1], cost);
      } else {
        builder.continuous(name, range[0], range[1], cost);
      }
      builder.term(builder.between(name, -20.25 - seed, 23.5), j, 1.5);
    }
    builder.term(builder.equalTo("", 1e-3), 1, 1e-3).term(builder.atMost("", 40), 0, 3);
    builder
        .term(builder.atLeast("", -30.5), 2, 4)
        .term(builder.between("", -INFINITY, INFINITY), 0, 1);
    builder.atMost("empty", 1);
    assertCbcAgrees(builder.build());
  }
}
