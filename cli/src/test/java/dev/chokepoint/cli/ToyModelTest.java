package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.Problem;
import dev.chokepoint.cli.command.Runner;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Models;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Parameter.Kind;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model that is declared in this file alone reaches every part of the command line. */
class ToyModelTest {
  @TempDir private Path folder;
  private final Toy toy = new Toy();
  private final Runner runner =
      new Runner(Stream.concat(Models.ALL.stream(), Stream.of(toy)).toList());

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("net.csv"), "from,to,toll\ns,a,5\na,b,9\nb,t,2\n");
    Files.writeString(folder.resolve("fee.txt"), "100\n");
  }

  @Test
  void solveTakesItsParametersAndWritesItsFields() {
    Map<?, ?> result =
        run("solve ~net.csv --model toy --budget 1 --shield 1 --double --fee ~fee.txt --json")
            .json();
    assertEquals(
        "toy 122 9",
        result.get("model") + " " + result.get("objective") + " " + result.get("highest_toll"));
    assertEquals("[{arc=1, from=s, to=a}]", result.get("plan").toString());
    assertEquals("[{arc=2, from=a, to=b}]", result.get("shielded").toString());
    assertEquals("[{node=a}]", result.get("stranded").toString());
    assertEquals("[{place=a, toll=9}, {place=b, toll=2}]", result.get("tolls_left").toString());
    assertEquals(true, ((Map<?, ?>) result.get("options")).get("double"));
    assertEquals("7", run("solve ~net.csv --model toy --budget 1 --json").field("objective"));
  }

  @Test
  void summaryAndReportShowItsFields() throws IOException {
    String summary =
        run("solve ~net.csv --model toy --budget 1 --shield 1 --report ~r.html").succeeded().out();
    assertHolds(
        summary.replaceAll(" +", " "),
        "takings 11 with the plan",
        "highest toll 9",
        "stranded a",
        "The shielded set:",
        "The tolls left:\nplace toll\na 9",
        "arc from to toll");
    assertHolds(
        Files.readString(folder.resolve("r.html")),
        "Model toy",
        "shielded: 1 arc",
        "stranded: 1 node",
        "<h2>tolls left</h2>",
        "highest toll");
  }

  @Test
  void sweepVariesItsNumbersAndReadsItsFileOnce() {
    List<String> rows =
        run("sweep ~net.csv --model toy --shield 0:1 --budget 1,2 --fee ~fee.txt")
            .succeeded()
            .out()
            .lines()
            .toList();
    assertEquals(
        "budget,shield,status,objective,bound,gap,baseline,resource_used,seconds,plan,shielded",
        rows.get(0));
    assertEquals(
        List.of("107", "111", "102", "109"),
        rows.stream().skip(1).map(row -> row.split(",", -1)[3]).toList());
    assertEquals(1, toy.filesRead);
  }

  @Test
  void helpListsOnlyWhatAModelTakes() {
    assertHolds(
        run("solve --help").succeeded().out(),
        "--shield N",
        "toy: Count each toll twice.",
        "toy: auto.");
    assertHolds(run("sweep --help").succeeded().out(), "--shield LIST");
    String help = run("solve --model toy --help").succeeded().out();
    assertHolds(help, "--fee FILE", "--budget");
    for (String foreign : List.of("--gamma", "--source", "--capacity-dev", "mip")) {
      assertFalse(help.contains(foreign), foreign);
    }
    assertFalse(run("export --help").succeeded().out().contains("--shield"));
    assertFalse(run("solve --model survival --help").succeeded().out().contains("--shield"));
  }

  @Test
  void modelsPrintsItsDeclaration() {
    assertHolds(run("models").succeeded().out(), "Close the highest tolls.", "toll (required)");
    assertHolds(
        run("models toy --json").succeeded().out(),
        "\"commands\":[\"solve\",\"evaluate\",\"sweep\"",
        "\"flag\":\"--fee\",\"kind\":\"file\"",
        "{\"name\":\"stranded\",\"kind\":\"nodes\"}");
  }

  @Test
  void refusalsNameIt() {
    run("solve ~net.csv --budget 1").assertRefused("add --model toy");
    run("solve ~net.csv --budget 1 --shield 1").assertRefused("--shield", "use --model toy");
    run("solve ~net.csv --model toy --budget 1 --gamma 1")
        .assertRefused("--gamma", "the model toy");
    run("solve ~net.csv --model toy --budget 1 --shield 0.5").assertRefused("--shield", "0.5");
    run("sweep ~net.csv --model toy --budget 1 --shield 0:1:0.5").assertRefused("--shield", "0.5");
    run("solve ~net.csv --model toy --budget 1 --fee ~fee.txt -o ~fee.txt")
        .assertRefused("fee.txt");
    run("export ~net.csv --model toy --budget 1").assertRefused("toy has no linear form");
    run("simulate ~net.csv --model toy --plan ~fee.txt").assertRefused("toy has nothing to draw");
  }

  /** A tilde stands for the test's folder. */
  private Run run(String command) {
    return Run.on(
        runner,
        "",
        Stream.of(command.split(" ", -1))
            .map(word -> word.startsWith("~") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in " + text);
    }
  }

  /** Closes the arcs with the highest tolls, after the very highest are shielded. */
  private static final class Toy implements ModelType {
    private static final Parameter SHIELD =
        Parameter.of("shield", Kind.COUNT, "N", "Arcs to keep.");
    private static final Parameter DOUBLE =
        Parameter.of("double", Kind.FLAG, "", "Count each toll twice.");
    private static final Parameter FEE = Parameter.of("fee", Kind.FILE, "FILE", "A number to add.");
    private static final Field<Double> HIGHEST = Field.figure("highest_toll");
    private static final Field<Plan> SHIELDED = Field.plan("shielded");
    private static final Field<List<Integer>> STRANDED = Field.nodes("stranded");
    private static final Field<ResultTable> LEFT = Field.table("tolls_left");

    private int filesRead;

    @Override
    public String name() {
      return "toy";
    }

    @Override
    public String purpose() {
      return "Close the highest tolls.";
    }

    @Override
    public String measure() {
      return "takings";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.BUDGET, SHIELD, DOUBLE, FEE);
    }

    @Override
    public List<ColumnSpec> columns() {
      return List.of(ColumnSpec.required("toll"));
    }

    @Override
    public List<Method> methods() {
      return List.of(Method.AUTO);
    }

    @Override
    public List<Field<?>> fields() {
      return List.of(Field.RESOURCE_USED, HIGHEST, SHIELDED, STRANDED, LEFT);
    }

    @Override
    public List<Field<?>> sweepFields() {
      return List.of(SHIELDED);
    }

    @Override
    public List<String> examples() {
      return List.of();
    }

    @Override
    public Problem create(Network network, Arguments arguments) {
      double fee = arguments.read(FEE, Double.class, this::readFee).orElse(0.0);
      return new Tolls(
          network,
          (int) arguments.onlyBudget(this),
          (int) arguments.number(SHIELD),
          arguments.has(DOUBLE) ? 2 : 1,
          fee);
    }

    private double readFee(InputFile file) {
      filesRead++;
      try {
        return Double.parseDouble(new String(file.stream().readAllBytes(), UTF_8));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  private record Tolls(Network network, int budget, int shield, int factor, double fee)
      implements Problem {
    @Override
    public Result solve(Options options) {
      return evaluate(Plan.ofArcs(highestFirst().skip(shield).limit(budget).toArray()), options);
    }

    @Override
    public Result evaluate(Plan plan, Options options) {
      int[] open = highestFirst().filter(arc -> plan.level(arc) == 0).toArray();
      List<List<Object>> rows =
          IntStream.of(open)
              .mapToObj(arc -> List.<Object>of(network.nodeName(network.tail(arc)), toll(arc)))
              .toList();
      return Result.builder("toy", options.method())
          .objective(fee + factor * IntStream.of(open).mapToDouble(this::toll).sum())
          .plan(plan)
          .put(Field.RESOURCE_USED, (double) plan.arcs().size())
          .put(Toy.HIGHEST, toll(open[0]))
          .put(Toy.SHIELDED, Plan.ofArcs(highestFirst().limit(shield).toArray()))
          .put(Toy.STRANDED, plan.arcs().stream().map(network::head).toList())
          .put(Toy.LEFT, new ResultTable(List.of("place", "toll"), rows))
          .build();
    }

    private IntStream highestFirst() {
      return IntStream.range(0, network.arcCount())
          .boxed()
          .sorted(Comparator.comparingDouble(arc -> -toll(arc)))
          .mapToInt(arc -> arc);
    }

    private double toll(int arc) {
      return network.column("toll").orElseThrow().number(arc);
    }
  }
}
