package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.cli.session.FileRegister;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** No output destroys an input, another output, or what the shell has opened. */
@DisabledOnOs(OS.WINDOWS)
class LostDataTest {
  private static final String NETWORK = "from,to,capacity\ns,t,5\ns,t,7\n";

  @TempDir private Path folder;
  private Path network;

  @BeforeEach
  void writeNetwork() throws IOException {
    network = file("n.csv", NETWORK);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run solve(Object... more) {
    return Run.of(
        Stream.concat(Stream.of("solve", network, "--budget", 1), Stream.of(more)).toArray());
  }

  /** Runs a script in the folder, in which "$@" is the program. */
  private Run shell(String script) throws Exception {
    ProcessBuilder builder = Processes.chokepoint().directory(folder.toFile());
    builder.command().addAll(0, List.of("sh", "-c", script, "sh"));
    return Processes.run(builder, folder);
  }

  private String job(String id, Object... arguments) {
    return Stream.of(arguments)
        .map(argument -> "\"" + argument + "\"")
        .collect(Collectors.joining(",", "{\"id\":\"" + id + "\",\"args\":[", "]}\n"));
  }

  @Test
  void everyKindOfInputIsKept() throws IOException {
    Path zones = file("zones.txt", "s\n");
    Path nodes = file("nodes.csv", "node,x,y\ns,0,0\n");
    solve("--source", "@" + zones, "-o", zones).assertRefused("replace an input", "--source");
    solve("--nodes", nodes, "--report", nodes).assertRefused("replace an input", "--nodes");
    Run.of("convert", network, nodes, "--coordinates", nodes).assertRefused("--coordinates");
    Run.of("convert", network, "-o", zones, "--sink", "@" + zones).assertRefused("--sink");
    solve("-o", Files.createLink(folder.resolve("hard.csv"), network)).assertRefused("an input");
    assertEquals("s\n", Files.readString(zones));
    assertEquals("node,x,y\ns,0,0\n", Files.readString(nodes));
  }

  @Test
  void twoOutputsNeedTwoFiles() throws IOException {
    Path out = folder.resolve("x");
    solve("-o", out, "--report", folder.resolve("./x")).assertRefused("--output", "--report");
    Path link = Files.createSymbolicLink(folder.resolve("link"), out);
    Run.of("sweep", network, "--budget", "0,1", "-o", out, "--arc-counts", link)
        .assertRefused("--arc-counts");
    assertFalse(Files.exists(out));
    solve("-o", "/dev/null", "--report", "/dev/null").succeeded();
  }

  @Test
  void linkToAFileThatIsNotThereYetIsFollowed() throws IOException {
    Files.createSymbolicLink(folder.resolve("second"), Path.of("result.json"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("second"));
    solve("-o", link).succeeded();
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(
        "optimal", Run.parse(Files.readString(folder.resolve("result.json"))).get("status"));
    solve("-o", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")))
        .assertRefused("loop");
    solve("-o", Files.createSymbolicLink(folder.resolve("astray"), Path.of("no/x")))
        .assertRefused("no such");
  }

  @Test
  void jobKeepsOffTheFilesOfItsBatch() throws IOException {
    Path results = folder.resolve("results.jsonl");
    Path list = folder.resolve("jobs.jsonl");
    Path plan = folder.resolve("plan.json");
    Path copy = folder.resolve("copy.csv");
    Path nodes = file("nodes.csv", "node,x,y\ns,0,0\n");
    Files.writeString(
        list,
        job("sound", "solve", network, "--budget", 1, "--nodes", nodes, "-o", plan)
            + job("results", "solve", network, "--budget", 1, "-o", results)
            + job("list", "solve", network, "--budget", 1, "-o", list)
            + job("shared input", "solve", network, "--budget", 1, "--nodes", nodes, "-o", nodes)
            + job("other's input", "solve", network, "--budget", 1, "-o", nodes)
            + job("maker", "convert", network, "-o", copy)
            + job("unread", "convert", network, "-o", copy));
    Run.of("batch", list, "-o", results, "--threads", 1).succeeded();
    List<Object> refused =
        Files.readAllLines(results).stream()
            .map(Run::parse)
            .<Object>map(line -> line.containsKey("error") ? line.get("id") : "")
            .toList();
    assertEquals(
        List.of("", "results", "list", "shared input", "other's input", "", "unread"), refused);
  }

  @Test
  void jobsInOrderMayReuseTheirFiles() throws IOException {
    Path plan = file("plan.csv", "arc\n1\n");
    Path next = file("next.csv", "from,to,capacity\ns,t,1\ns,t,2\n");
    Path list =
        file(
            "jobs.jsonl",
            job("a", "evaluate", network, "--plan", plan)
                + job("b", "solve", network, "--budget", 1, "-o", plan)
                + job("c", "solve", network, "--budget", 0, "-o", plan)
                + job("d", "convert", next, "-o", network)
                + job("e", "solve", network, "--budget", 1)
                + job("f", "convert", next, "-o", network));
    List<Map<?, ?>> lines = Run.of("batch", list, "--threads", 1).jsonLines();
    assertTrue(lines.stream().noneMatch(line -> line.containsKey("error")), lines::toString);
    assertEquals(
        List.of(false, true, true, true, false, false),
        lines.stream().map(line -> line.containsKey("warnings")).toList());
    assertEquals("1", lines.get(4).get("objective").toString());
  }

  @Test
  void jobsSideBySideNeverReplaceAnInput() {
    FileRegister batch = new FileRegister();
    batch.guardJobs(false);
    batch.ofJob().read("the input", network);
    assertThrows(InputException.class, () -> batch.ofJob().write("--output", network, false));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void descriptorsAreAddedToAndNeverReplaced() throws Exception {
    file("log", "kept\n");
    file("other", "kept\n");
    shell("\"$@\" solve n.csv --budget 1 -o /dev/stdout --report /dev/fd/3 >>log 3>>other")
        .succeeded();
    assertTrue(Files.readString(folder.resolve("log")).matches("(?s)kept\n\\{.*}\nnetwork .*"));
    assertTrue(Files.readString(folder.resolve("other")).startsWith("kept\n<!"));
    shell("{ echo first; \"$@\" convert n.csv -o /dev/stdout; echo last; } >new").succeeded();
    assertEquals("first\n" + NETWORK + "last\n", Files.readString(folder.resolve("new")));
    shell("\"$@\" convert n.csv -o /dev/fd/3 3<new").assertRefused("not open for writing");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void filesBehindTheStandardStreamsAreKept() throws Exception {
    shell("\"$@\" solve - --budget 1 -o n.csv <n.csv").assertRefused("standard input");
    shell("\"$@\" solve n.csv --budget 1 >>n.csv").assertRefused("standard output");
    assertEquals(NETWORK, Files.readString(network));
    Path log = file("log", "kept\n");
    shell("\"$@\" solve n.csv --budget 1 -o log >>log").assertRefused("standard output");
    assertEquals("kept\n", Files.readString(log));
    file("jobs", job("a", "convert", "n.csv", "-o", "/dev/stdout"));
    String line = shell("gzip <jobs | \"$@\" batch | cat").out();
    assertTrue(
        String.valueOf(Run.parse(line).get("error")).contains("standard output of the batch"),
        line);
  }
}
