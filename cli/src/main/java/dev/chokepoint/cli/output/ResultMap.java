package dev.chokepoint.cli.output;

import dev.chokepoint.cli.format.MapWriter.Feature;
import dev.chokepoint.cli.text.FieldValues;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result as features of a map. The {@code role} of each is the field that lists it. */
final class ResultMap {
  private static final String ROLE = "role";

  private ResultMap() {}

  /** The features of the result's fields, and last, so that it is drawn on top, of its plan. */
  static List<Feature> features(Network network, Result result) {
    List<Feature> features = new ArrayList<>();
    for (Field<?> field : result.fields()) {
      Map<String, Object> role = Map.of(ROLE, field.name());
      switch (field.kind()) {
        case ARCS, ROUTE ->
            FieldValues.indices(result, field)
                .forEach(arc -> features.add(Feature.ofArc(arc, role)));
        case NODES ->
            FieldValues.indices(result, field)
                .forEach(node -> features.add(Feature.ofNode(node, role)));
        case PLAN -> add(network, field.name(), FieldValues.plan(result, field), features);
        default -> {}
      }
    }
    add(network, "plan", result.plan(), features);
    return features;
  }

  private static void add(Network network, String role, Plan plan, List<Feature> features) {
    boolean hasLevels = ResultJson.hasLevels(network, plan);
    for (int arc : plan.arcs()) {
      Map<String, Object> properties = new LinkedHashMap<>(Map.of(ROLE, role));
      if (hasLevels) {
        properties.put("level", plan.level(arc));
      }
      features.add(Feature.ofArc(arc, properties));
    }
    plan.nodes().forEach(node -> features.add(Feature.ofNode(node, Map.of(ROLE, role))));
  }
}
