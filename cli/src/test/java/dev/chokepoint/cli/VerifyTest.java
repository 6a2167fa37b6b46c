package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.result.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option --certificate and the command verify. */
class VerifyTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dai-poh.csv --budget 9",
        "dai-poh.csv --budget 9 --undirected --capacity-dev 20% --gamma 2 --resource-dev 5% --pi 1",
        "dai-poh-uncertain.csv --budget 9 --confidence 0.9",
        "valley.csv --budget 3 --nodes ../testdata/valley-nodes.csv",
        "valley.csv --budget 2 --node-resource 1 --nodes-only --column capacity=length*2",
        "depot.csv --budget fuel=6 --budget crew=inf",
        "pipeline.csv --budget 4"
      })
  void verifyNeedsOnlyTheNetworkAndTheCertificate(String problem) {
    for (String name : List.of("plan.proof", "plan.proof.gz")) {
      String proof = " --json --certificate " + folder.resolve(name);
      Map<?, ?> solved = Run.line("", "solve ../testdata/" + problem + proof).json();
      Map<?, ?> verified =
          Run.line("", "verify ../testdata/" + problem.split(" ")[0] + proof).json();
      for (String field : List.of("status", "objective", "bound", "plan")) {
        assertEquals(solved.get(field), verified.get(field), field);
      }
    }
  }

  @Test
  void storedCertificateOfVersionOneVerifies() {
    String stored = "src/test/resources/";
    Run run =
        Run.of(
            "verify",
            stored + "releases/0.1.0/grid.csv",
            "--certificate",
            stored + "format-1/grid.proof",
            "--json");
    assertEquals("optimal 342", run.field("status") + " " + run.field("bound"));
  }

  @Test
  void summaryShowsHowTheNetworkWasRead() {
    String out =
        Run.of("verify", Run.EXAMPLE, "--certificate", proof("--column", "capacity=1"))
            .succeeded()
            .out();
    assertTrue(out.contains("the plan is optimal"), out);
    assertTrue(out.contains("--column=capacity=1 --source s --sink t --gamma 0 --budget 9"), out);
  }

  @Test
  void storedWordCannotPassForSeveralSettings() throws IOException {
    Path network = folder.resolve("network.csv");
    Files.writeString(network, "from,to,capacity\ns --budget 9,t,5\n");
    Path proof = folder.resolve("plan.proof");
    Run.of("solve", network, "--source", "s --budget 9", "--budget", "0", "--certificate", proof)
        .succeeded();
    String out = Run.of("verify", network, "--certificate", proof).succeeded().out();
    assertTrue(out.contains("--source 's --budget 9' --sink t --gamma 0 --budget 0"), out);
  }

  @Test
  void anotherNetworkExitsWithThreeAndTheStep() {
    Run run = Run.of("verify", Run.EXAMPLE, "--certificate", proof(), "--column", "capacity=1");
    assertEquals(3, run.exitCode(), run.err());
    assertTrue(run.err().contains("step 1 of part 1 fails"), run.err());
    assertEquals("", run.out());
  }

  @Test
  void givenColumnReplacesOnlyItsNamesake() {
    Path proof = proof("--column", "capacity=1", "--column", "resource=2");
    Run run = Run.of("verify", Run.EXAMPLE, "--certificate", proof, "--column", "capacity=1");
    assertTrue(
        run.succeeded().out().contains("--column=resource=2 --column=capacity=1"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--nodes -", "--nodes=-", "--coordinates=-"})
  void certificateCannotMakeVerifyWaitForAStream(String options) throws IOException {
    Path proof = folder.resolve("plan.proof");
    try (OutputStream out = Files.newOutputStream(proof)) {
      MaxFlowInterdiction.on(NetworkFiles.read(Path.of(Run.EXAMPLE)))
          .solveWithCertificate(Options.defaults(), out, options.split(" "));
    }
    Run.of("verify", Run.EXAMPLE, "--certificate", proof).assertRefused("was made with");
  }

  @Test
  void unreadableCertificateExitsWithTwo() throws IOException {
    Run.of("verify", Run.EXAMPLE, "--certificate", Run.EXAMPLE).assertRefused("no certificate");
    Path proof = proof();
    Files.write(proof, Arrays.copyOf(Files.readAllBytes(proof), (int) Files.size(proof) - 9));
    Run.of("verify", Run.EXAMPLE, "--certificate", proof).assertRefused("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method mip", "--model shortest-path", "--defend 1"})
  void whatHasNoCertificateIsRefusedByName(String option) {
    Path proof = folder.resolve("none.proof");
    Run.line("", "solve ../testdata/valley.csv --budget 1 --certificate " + proof + " " + option)
        .assertRefused("--certificate", option.endsWith("1") ? "--defend" : option.split(" ")[1]);
    assertFalse(Files.exists(proof));
  }

  private Path proof(String... options) {
    Path proof = folder.resolve("plan.proof");
    Run.line(
            "",
            ("solve "
                    + Run.EXAMPLE
                    + " --budget 9 --certificate "
                    + proof
                    + " "
                    + String.join(" ", options))
                .strip())
        .succeeded();
    return proof;
  }
}
