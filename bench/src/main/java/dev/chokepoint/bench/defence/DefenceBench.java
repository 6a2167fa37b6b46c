package dev.chokepoint.bench.defence;

import dev.chokepoint.Defence;
import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.ShortestPathInterdiction;
import dev.chokepoint.bench.peer.CpuAlarm;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times five protections against the {@link PlainSearch}, both on one thread and by its CPU time.
 * The arguments are a folder with {@code ChicagoRegional_net.tntp} and {@code Sydney_net.tntp}, and
 * optionally the plain search's limit in seconds and a pattern that picks rows. The run fails if
 * the two optima differ.
 */
public final class DefenceBench {
  private static final int PROTECTIONS = 5;
  private static final int DELAYS = 5;
  private static final double DELAY = 10;
  private static final int DISTRICT_ZONES = 21;
  private static final double OWN_LIMIT = 60;
  private static final int SEEDS = 3;

  private final double plainLimit;
  private final Pattern only;

  private DefenceBench(double plainLimit, Pattern only) {
    this.plainLimit = plainLimit;
    this.only = only;
  }

  /** Prints the table. */
  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      System.err.println("usage: defence.DefenceBench FOLDER [PLAIN_SECONDS [PATTERN]]");
      System.exit(2);
    }
    DefenceBench bench =
        new DefenceBench(
            arguments.length > 1 ? Double.parseDouble(arguments[1]) : 60,
            Pattern.compile(arguments.length > 2 ? arguments[2] : ""));
    System.out.println(
        "| instance | baseline | undefended | defended | status | solves | seconds |"
            + " plain solves | plain (s) | plain / ours |");
    System.out.println("|---|--:|--:|--:|---|--:|--:|--:|--:|--:|");
    Network chicago = NetworkFiles.read(Path.of(arguments[0], "ChicagoRegional_net.tntp"));
    bench.roads("Chicago", chicago, new int[][] {{1, 1000}, {100, 1500}, {1700, 600}});
    Network sydney = NetworkFiles.read(Path.of(arguments[0], "Sydney_net.tntp"));
    bench.roads("Sydney", sydney, new int[][] {{1, 1000}, {500, 2500}, {3000, 1500}});
    for (int seed = 1; seed <= SEEDS; seed++) {
      Function<Network, MaxFlowInterdiction> base =
          grid -> MaxFlowInterdiction.on(grid).budget(2000).gamma(20).pi(2);
      Network grid = Grids.of(100, 100).seed(seed).build();
      bench.compare(
          "grid 100×100, seed " + seed, base.apply(grid).defend(PROTECTIONS), base::apply);
    }
  }

  static String[] district(int firstZone) {
    return IntStream.range(firstZone, firstZone + DISTRICT_ZONES)
        .mapToObj(String::valueOf)
        .toArray(String[]::new);
  }

  private void roads(String city, Network network, int[][] pairs) {
    for (int[] zones : pairs) {
      Function<Network, ShortestPathInterdiction> delays =
          roads ->
              ShortestPathInterdiction.on(roads)
                  .from(district(zones[0]))
                  .to(district(zones[1]))
                  .delay(DELAY)
                  .budget(DELAYS);
      String name = "%s, zones from %d to those from %d".formatted(city, zones[0], zones[1]);
      compare(name, delays.apply(network).defend(PROTECTIONS), delays::apply);
    }
  }

  private void compare(String name, Defence defence, Function<Network, Problem> attacks) {
    if (!only.matcher(name).find()) {
      return;
    }
    Timed<Result> ours = Timed.run(OWN_LIMIT, defence::solve);
    Result result = ours.value();
    Timed<double[]> plain =
        Timed.run(
            plainLimit,
            options -> {
              PlainSearch search = new PlainSearch(defence.network(), attacks, options);
              return new double[] {search.run(PROTECTIONS), search.solves()};
            });
    double optimum = plain.value()[0];
    if (result.gap() == 0 && Math.abs(optimum - result.objective()) > 1e-9 * optimum) {
      throw new IllegalStateException(name + ": the plain search finds " + optimum);
    }
    String more = Double.isNaN(optimum) ? ">" : "";
    System.out.printf(
        Locale.ROOT,
        "| %s | %.6g | %.6g | %.6g | %s | %d | %.2f | %s%.0f | %s%.1f | %s%.0f |%n",
        name,
        result.baseline(),
        result.get(Field.UNDEFENDED).orElseThrow(),
        result.objective(),
        result.status().label(),
        result.counters().get("attacks_solved"),
        ours.seconds(),
        more,
        plain.value()[1],
        more,
        plain.seconds(),
        more,
        plain.seconds() / ours.seconds());
  }

  /** What some work on one thread gave, and its CPU time. */
  record Timed<T>(T value, double seconds) {
    static <T> Timed<T> run(double limit, Function<Options, T> work) {
      AtomicBoolean over = new AtomicBoolean();
      try (CpuAlarm alarm = new CpuAlarm(limit, () -> over.set(true))) {
        T value = work.apply(Options.defaults().withThreads(1).withCancellation(over::get));
        return new Timed<>(value, alarm.seconds());
      }
    }
  }
}
