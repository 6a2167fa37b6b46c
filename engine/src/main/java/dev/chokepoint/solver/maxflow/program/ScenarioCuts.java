package dev.chokepoint.solver.maxflow.program;

import dev.chokepoint.linear.Constraint;
import dev.chokepoint.linear.LazyConstraints;
import dev.chokepoint.solver.maxflow.WorstCase;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The optimality cuts of Chauhan (2019, equation 4.4.6), found as the master needs them.
 *
 * <p>The master's objective holds the nominal capacities, so a cut only says that its one further
 * variable is at least the deviation that a scenario's links keep. The subproblem picks the Γ links
 * that keep the most.
 */
final class ScenarioCuts implements LazyConstraints {
  /** A cut broken by a smaller share is rounding noise. */
  private static final double NOISE = 1e-11;

  private final ModelTwo model;
  private final int deviationVariable;
  private final Runnable onCut;

  ScenarioCuts(ModelTwo model, int deviationVariable, Runnable onCut) {
    this.model = model;
    this.deviationVariable = deviationVariable;
    this.onCut = onCut;
  }

  @Override
  public List<Constraint> violatedBy(double[] values) {
    double[] kept = new double[model.instance().wiring().linkCount()];
    int[] links = IntStream.range(0, kept.length).toArray();
    for (int link : links) {
      model.forTerms(
          link,
          model::capacityDeviation,
          (variable, deviation) -> kept[link] += deviation * values[variable]);
    }
    int[] scenario = WorstCase.among(links, link -> kept[link], model.instance().gamma());
    double worst = IntStream.of(scenario).mapToDouble(link -> kept[link]).sum();
    if (scenario.length == 0 || worst * (1 - NOISE) <= values[deviationVariable]) {
      return List.of();
    }
    onCut.run();
    return List.of(cut(scenario));
  }

  @Override
  public List<Constraint> violatedByRelaxation(double[] values) {
    return violatedBy(values);
  }

  private Constraint cut(int[] scenario) {
    IntArrayList variables = IntArrayList.of(deviationVariable);
    DoubleArrayList coefficients = DoubleArrayList.of(1);
    for (int link : scenario) {
      model.forTerms(
          link,
          model::capacityDeviation,
          (variable, deviation) -> {
            variables.add(variable);
            coefficients.add(-deviation);
          });
    }
    return Constraint.atLeast(0, variables.toIntArray(), coefficients.toDoubleArray());
  }
}
