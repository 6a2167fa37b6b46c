package dev.chokepoint.model;

import java.util.List;

/** The list of models. */
public final class Models {
  /** Every model, in the order of the help. The first is the default. */
  public static final List<ModelType> ALL =
      List.of(
          new MaxFlowModel(),
          new MulticommodityModel(),
          new ShortestPathModel(),
          new MinCostModel(),
          new EvasionModel(),
          new DetectionModel(),
          new SurvivalModel());

  private Models() {}
}
