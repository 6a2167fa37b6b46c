package dev.chokepoint.kernel.simplex;

import static dev.chokepoint.kernel.simplex.DenseProgram.INFINITY;
import static dev.chokepoint.kernel.simplex.RandomProgramsTest.forSeeds;
import static dev.chokepoint.kernel.simplex.RandomProgramsTest.programs;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import dev.chokepoint.kernel.simplex.model.Program;
import dev.chokepoint.kernel.simplex.presolve.Presolve;
import org.junit.jupiter.api.Test;

class PresolveTest {
  /** The solver repairs a wrong basis in silence, so only the iterations show a faulty rule. */
  @Test
  void theRestoredBasisIsAlreadyOptimal() {
    forSeeds(
        1500,
        random -> {
          LpModel model = programs(random).withOptimum().program().toModel();
          Presolve presolve = new Presolve(new Program(model), Deadline.NONE);
          LpModel smaller = presolve.reduce();
          Simplex reduced = new Simplex(smaller);
          assertEquals(LpStatus.OPTIMAL, reduced.solve(Deadline.NONE));
          Simplex original = new Simplex(model);
          original.setBasis(
              presolve.restore(smaller, reduced.solution(LpStatus.OPTIMAL), reduced.basis()));
          assertEquals(LpStatus.OPTIMAL, original.solve(Deadline.NONE));
          assertEquals(0, original.iterations());
        });
  }

  @Test
  void aChainOfSmallRowsVanishes() {
    DenseProgram program =
        DenseProgram.minimizing(1, 1, 1, 1)
            .row(2, INFINITY, 1, 0, 0, 0)
            .row(0, 0, 1, -2, 0, 0)
            .row(-INFINITY, 0, 0, 0, 1, 1)
            .row(1, INFINITY, 1, 1, 1, 1);
    LpModel reduced = new Presolve(new Program(program.toModel()), Deadline.NONE).reduce();
    assertEquals(0, reduced.rowCount() + reduced.columnCount());
    assertEquals(3, Simplex.solveOnce(program.toModel(), Deadline.NONE).objective());
  }
}
