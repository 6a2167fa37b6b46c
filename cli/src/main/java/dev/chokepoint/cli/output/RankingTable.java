package dev.chokepoint.cli.output;

import dev.chokepoint.cli.format.MapWriter.Feature;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Ranking;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of a ranking, as CSV, as JSON and as the features of a map. */
public record RankingTable(Network network, Ranking ranking) {
  /** A header and all rows. A value that is not known is an empty cell. */
  public String csv() {
    StringBuilder csv = new StringBuilder(ranking.ofNodes() ? "node" : "arc,id,from,to");
    csv.append(",objective,change\n");
    for (Ranking.Entry entry : ranking.entries()) {
      csv.append(names(entry.index())).append(',').append(cell(entry.objective()));
      csv.append(',').append(cell(entry.change())).append('\n');
    }
    return csv.toString();
  }

  /** The fields of one row. */
  public Json.Fields json(Ranking.Entry entry) {
    return json -> {
      if (ranking.ofNodes()) {
        json.writeStringField("node", network.nodeName(entry.index()));
      } else {
        ResultJson.arc(json, network, entry.index());
      }
      Json.number(json, "objective", entry.objective());
      Json.number(json, "change", entry.change());
    };
  }

  /** The fields that hold for all rows. */
  public Json.Fields common() {
    return json -> {
      json.writeStringField("status", ranking.status().label());
      Json.number(json, "baseline", ranking.baseline());
    };
  }

  /** The rows as features, each with its place in the ranking. */
  public List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (Ranking.Entry entry : ranking.entries()) {
      Map<String, Object> properties = new LinkedHashMap<>();
      properties.put("rank", features.size() + 1);
      properties.put("objective", entry.objective());
      properties.put("change", entry.change());
      features.add(new Feature(ranking.ofNodes(), entry.index(), properties));
    }
    return features;
  }

  private String names(int index) {
    if (ranking.ofNodes()) {
      return Text.csv(network.nodeName(index));
    }
    return String.join(
        ",",
        Integer.toString(index + 1),
        Text.csv(network.column(Columns.ID).map(ids -> ids.text(index)).orElse("")),
        Text.csv(network.nodeName(network.tail(index))),
        Text.csv(network.nodeName(network.head(index))));
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "" : Text.number(value);
  }
}
