package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.option.Player;
import dev.chokepoint.cli.report.Report;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Status;
import dev.chokepoint.study.Distribution;
import dev.chokepoint.study.SimulationResult;
import dev.chokepoint.study.SimulationResult.Performance;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The result of a simulation.
 *
 * @param players the plan, and then its rival if there is one
 * @param read the time spent reading the network and the plans
 */
public record SimulationOutcome(
    ModelType.Simulable model,
    Network network,
    List<Player> players,
    SimulationResult result,
    long seed,
    Duration read)
    implements Outcome {
  private static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);
  private static final int MOST_BINS = 20;

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("model", model.name());
    json.writeStringField("status", result.status().label());
    json.writeNumberField("runs", result.runs());
    json.writeNumberField("seed", seed);
    writePlayer(json, 0);
    if (result.difference().isPresent()) {
      json.writeObjectFieldStart("rival");
      writePlayer(json, 1);
      json.writeEndObject();
      Distribution difference = result.difference().get();
      json.writeObjectFieldStart("difference");
      Json.number(json, "share_lower", difference.shareBelow(0));
      Json.number(json, "share_higher", difference.shareAbove(0));
      writeDistribution(json, difference);
      json.writeEndObject();
    }
    ResultJson.seconds(json, read, result.time());
  }

  @Override
  public String summary() {
    Facts facts = new Facts().add("network", network.name()).add("model", model.name());
    String stop = result.status() == Status.ESTIMATED ? "" : " (" + result.status().label() + ")";
    facts.add("runs", result.runs() + stop.replace('_', ' ') + ", seed " + seed);
    result.difference().ifPresent(difference -> facts.add("comparison", verdict(difference)));
    List<Column> columns = columns();
    List<String> headers = new ArrayList<>(List.of(model.drawn()));
    columns.forEach(column -> headers.add(column.name()));
    Table table = new Table(headers);
    for (String figure : columns.get(0).figures().keySet()) {
      List<String> cells = new ArrayList<>(List.of(figure.replace('_', ' ')));
      columns.forEach(column -> cells.add(Text.number(column.figure(figure), Text.SAMPLED_DIGITS)));
      table.row(cells);
    }
    return facts.time(read, result.time()) + "\n" + table;
  }

  @Override
  public String csv() {
    List<Column> columns = columns();
    List<String> figures = List.copyOf(columns.get(0).figures().keySet());
    StringBuilder csv = new StringBuilder("plan,runs," + String.join(",", figures) + "\n");
    for (Column column : columns) {
      csv.append(Text.csv(column.name())).append(',').append(result.runs()).append(',');
      csv.append(
          figures.stream()
              .map(figure -> Text.number(column.figure(figure)))
              .collect(Collectors.joining(",", "", "\n")));
    }
    return csv.toString();
  }

  /** The plans' draws, for a report. */
  public List<Report.Sample> samples() {
    List<Report.Sample> samples = new ArrayList<>();
    for (int index = 0; index < players.size(); index++) {
      Column column = column(index);
      double[] values = result.plans().get(index).values().sortedValues();
      samples.add(
          new Report.Sample(column.name(), players.get(index).plan(), column.figures(), values));
    }
    return samples;
  }

  private String verdict(Distribution difference) {
    return "%s has the lower %s in %s of the runs, and the higher in %s"
        .formatted(
            players.get(1).name(),
            model.drawn(),
            Text.percent(difference.shareBelow(0)),
            Text.percent(difference.shareAbove(0)));
  }

  private void writePlayer(JsonGenerator json, int index) throws IOException {
    Performance performance = result.plans().get(index);
    Json.number(json, "success_rate", performance.successRate());
    json.writeNumberField("attempts", performance.attempts());
    json.writeNumberField("successes", performance.successes());
    for (Map.Entry<String, Double> number : kept(index).entrySet()) {
      Json.number(json, number.getKey(), number.getValue());
    }
    json.writeObjectFieldStart(model.drawn());
    writeDistribution(json, performance.values());
    json.writeEndObject();
    ResultJson.plan(json, "plan", network, players.get(index).plan());
  }

  private static void writeDistribution(JsonGenerator json, Distribution values)
      throws IOException {
    Json.number(json, "min", values.min());
    Json.number(json, "mean", values.mean());
    Json.number(json, "max", values.max());
    Json.number(json, "standard_deviation", values.standardDeviation());
    json.writeObjectFieldStart("percentiles");
    for (int percent : PERCENTILES) {
      Json.number(json, Integer.toString(percent), values.percentile(percent));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("confidence_interval");
    Json.number(json, "low", values.confidenceInterval().low());
    Json.number(json, "high", values.confidenceInterval().high());
    json.writeEndObject();
    Json.objects(
        json,
        "histogram",
        values.histogram(MOST_BINS),
        bin -> {
          Json.number(json, "low", bin.low());
          Json.number(json, "high", bin.high());
          json.writeNumberField("count", bin.count());
        });
  }

  /** The numbers that a plan is played with, for each resource that any plan has one for. */
  private Map<String, Double> kept(int index) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Parameter parameter : model.keptByPlans()) {
      Map<String, Double> own = players.get(index).arguments().byResource(parameter);
      for (Player player : players) {
        for (String resource : player.arguments().byResource(parameter).keySet()) {
          numbers.put(
              parameter.key(resource), own.getOrDefault(resource, own.getOrDefault("", 0.0)));
        }
      }
    }
    return numbers;
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(column(0)));
    if (result.difference().isPresent()) {
      columns.add(column(1));
      columns.add(new Column("difference", figures(result.difference().get())));
    }
    return columns;
  }

  private Column column(int index) {
    Performance performance = result.plans().get(index);
    Map<String, Double> figures = figures(performance.values());
    figures.put("success_rate", performance.successRate());
    figures.putAll(kept(index));
    return new Column(players.get(index).name(), figures);
  }

  private static Map<String, Double> figures(Distribution values) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean", values.mean());
    figures.put("confidence_low", values.confidenceInterval().low());
    figures.put("confidence_high", values.confidenceInterval().high());
    figures.put("standard_deviation", values.standardDeviation());
    figures.put("min", values.min());
    PERCENTILES.forEach(
        percent -> figures.put("percentile_" + percent, values.percentile(percent)));
    figures.put("max", values.max());
    return figures;
  }

  /** The figures of one plan, or of the difference between two. */
  private record Column(String name, Map<String, Double> figures) {
    double figure(String figure) {
      return figures.getOrDefault(figure, Double.NaN);
    }
  }
}
