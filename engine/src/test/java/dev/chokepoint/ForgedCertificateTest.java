package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.certificate.InvalidProofException;
import dev.chokepoint.certificate.Verdict;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's example certificate, and a forgery of each of its steps. */
class ForgedCertificateTest {
  private static final Network NETWORK = network(4);

  /** Words are comments, and a letter in quotes stands for its code. */
  private static final String PROOF =
      """
      reading 0  sources 1 1 's'  sinks 1 1 't'  confidence 0  gamma 0
      resources 1  name 0  budget 1 '3'  pi 0
      search 1  links 4  places 0  ceiling 100  places 0
      part 1  split 4 count 1 at 1
      part 2  flow 2 proves 9 shift 0 prices 9 0 0 0 0 0 flows 10 4 6 8  close 1
      part 3  flow 2 proves 4 shift 0 prices 5 0 0 0 0 0 flows 10 4 6 8
              contract 5 value 3 groups 0
      end 0  claim 4
      plan 0  cut 2 link 0 1 link 3 0
      """;

  private static final String HEADER = PROOF.substring(0, PROOF.indexOf("search"));

  private static final String CONTRACTED =
      PROOF.replace(
          "contract 5 value 3 groups 0",
          """
          contract 5 value 4 groups 3 of 0 2 1 fates 6 6 6 6
          part 4  flow 2 proves 4 shift 0 prices 5 0 0 0 0 0 flows 10 4 6 8
                  enumerate 3 value 3 order 2  close 1""");

  @Test
  void exampleProvesItsOptimum() throws IOException {
    for (String proof : List.of(PROOF, CONTRACTED)) {
      Verdict verdict = Proofs.verify(numbers(proof), NETWORK);
      assertEquals(4, verdict.bound());
      assertEquals(4, verdict.objective());
      assertEquals(List.of(0), verdict.plan().arcs());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          claim 4                 | claim 5                 | the claim fails: it is 5, but part 4 is closed at 4
          part 2  flow 2 proves 9 shift 0 prices 9 0 0 0 0 0 flows 10 4 6 8  close 1 | "" | the claim fails: it is 4, but part 2 is left open at 0
          part 2                  | part 1                  | part 1 is not open
          9 0 0 0 0 0 flows 10 4  | 9 0 0 0 0 0 flows 12 4  | step 1 of part 2 fails: the flow on link 0 is above its weight
          9 0 0 0 0 0 flows 10 4  | 9 0 0 0 0 0 flows 0 4   | step 1 of part 2 fails: the flow, less its deficits, proves 4 and not 9
          prices 9 0              | prices -9 0             | step 1 of part 2 fails: a multiplier is -9
          prices 9 0 0 0          | prices 9 0 4611686018427387904 0 | step 1 of part 2 fails: the price of a limit overflows
          proves 9 shift 0        | proves 9 shift 62       | step 1 of part 2 fails: a number overflows
          groups 3 of 0 2 1       | groups 2 of 0 0 1       | step 2 of part 3 fails: it merges nodes that a solution may separate
          groups 3 of 0 2 1       | groups 0                | step 2 of part 3 fails: a branch that may hold a solution is dropped
          groups 3 of 0 2 1       | groups 3 of 2 0 1       | step 2 of part 3 fails: it moves a terminal
          fates 6 6 6 6           | fates 2 6 6 6           | step 2 of part 3 fails: it drops a choice
          fates 6 6 6 6           | fates 6 6 6 7           | step 2 of part 3 fails: it settles an undecided item
          enumerate 3 value 3     | enumerate 3 value 4     | step 2 of part 4 fails: a solution is left
          order 2                 | order 1                 | step 2 of part 4 fails: the order is unfit
          count 1 at 1            | count 1 at 2            | step 1 of part 1 fails: the point of the split is 2
          budget 1 '3'            | budget 1 '4'            | step 1 of part 3 fails: the flow, less its deficits, proves 0 and not 4
          resources 1             | resources 2             | the header fails: the number of resources is 2
          count 1 at 1            | theta 0 at 9223372036854775807 part 3 split 4 theta 0 at -1 | step 1 of part 3 fails: a number overflows
          links 4                 | links 5                 | the choice of units fails: it is for another network
          sinks 1 1 't'           | sinks 1 1 'u'           | the header fails: no node is named u
          link 3 0                | link 3 1                | the plan fails: the plan is beyond a budget
          link 3 0                | link 1 0                | the plan fails: the cut does not separate
          link 3 0                | link 3 0 0              | the plan fails: more follows it
          """)
  void forgeryIsRefusedAtItsStep(String honest, String forged, String message) {
    assertTrue(CONTRACTED.contains(honest), honest);
    assertRefused(numbers(CONTRACTED.replace(honest, forged)), NETWORK, message);
  }

  @Test
  void proofOfAnotherNetworkIsRefused() {
    assertRefused(
        numbers(PROOF), network(3), "step 1 of part 2 fails: the flow on link 3 is above");
  }

  @Test
  void branchOnNodeOrItemMustKeepBothSides() throws IOException {
    for (String branch : List.of("6 value 4 node 1", "7 value 4 item 0 choices 1")) {
      String dropped = PROOF.replace("contract 5 value 3 groups 0", "branch " + branch + " 0 0");
      assertRefused(numbers(dropped), NETWORK, "step 2 of part 3 fails: a branch that may hold");
      String pruned = dropped.replace("value 4", "value 3");
      assertEquals(4, Proofs.verify(numbers(pruned), NETWORK).bound());
    }
  }

  @Test
  void noColumnOfAttacksIsPassedOver() throws IOException {
    Column amounts = NETWORK.column("resource").orElseThrow();
    assertRefused(numbers(PROOF), NETWORK.withColumn("resource@half", amounts), "is unfit");
    // The solver takes this for a level, since a wide space is a space.
    Network spaced = NETWORK.withColumn("resource@0.5\u2003", amounts);
    String strongest = PROOF.replace("link 0 1", "link 0 2");
    assertEquals(List.of(0), Proofs.verify(numbers(strongest), spaced).plan().arcs());
  }

  @Test
  void resourceHasOneBudget() {
    String twice = PROOF.replace("resources 1", "resources 2  name 0  budget 1 '9'  pi 0");
    Network crewed = NETWORK.withColumn("resource:crew", NETWORK.column("resource").orElseThrow());
    assertRefused(numbers(twice), crewed, "the header fails: a resource is repeated");
    assertRefused(numbers(PROOF), crewed, "the header fails: a resource has no budget");
  }

  @Test
  void partialAttackOnNodeIsNotReportedAsItsRemoval() throws IOException {
    Network.Builder network = Network.builder();
    network.arc("s", "a").set("capacity", 5).set("resource", 9).set("resource@0.5", 9);
    network.arc("a", "t").set("capacity", 5).set("resource", 9).set("resource@0.5", 9);
    Column ones = Column.builder("resource@0.5").set(0, 1).set(1, 1).set(2, 1).build(3);
    Network nodes = network.build().withNodeColumn("resource@0.5", ones).withNodeResource(9);
    Verdict verdict = Proofs.verify(numbers(HEADER + "plan 0  cut 1 link 0 1"), nodes);
    assertEquals(List.of(), verdict.plan().nodes());
    assertEquals(Double.POSITIVE_INFINITY, verdict.objective());
  }

  /** Read as it stands, either network would have nodes that no plan can attack. */
  @Test
  void attacksOnNodesAreNotPassedOver() {
    Network.Builder builder = Network.builder();
    builder.arc("s", "a").set("capacity", 5).set("resource:c", 9);
    builder.arc("a", "t").set("capacity", 5).set("resource:c", 9);
    Network arcs = builder.build();
    Column ones = Column.of("resource", 1, 1, 1);
    String named = HEADER.replace("name 0", "name 1 'c'");
    assertRefused(
        numbers(named + "plan 0 cut 0"),
        arcs.withNodeColumn("resource", ones),
        "the header fails: the nodes have no column resource:c");
    String withPlain = named.replace("resources 1", "resources 2  name 0  budget 1 '9'  pi 0");
    assertRefused(
        numbers(withPlain + "plan 0 cut 0"),
        arcs.withNodeColumn("resource:c", ones),
        "the header fails: the nodes have no column resource");
  }

  /** Products in doubles fall on the wrong side of an integer, or near the next one. */
  @ParameterizedTest
  @CsvSource({
    "0.29, 2, 29",
    "1.005, 3, 1005",
    "1.009, 2, 100",
    "0.9999999999999999, 0, 0",
    "0.30000000000000004, 17, 30000000000000004",
    "1999, -3, 1"
  })
  void capacityIsItsDecimalRoundedDown(double capacity, int places, long units) throws IOException {
    Network.Builder builder = Network.builder();
    builder.arc("s", "t").set("capacity", capacity).set("resource", 9);
    Network network = builder.build();
    String proof =
        HEADER
            + """
            search 1  links 1  places %d  ceiling 1000000000000000000  places 0
            part 1  flow 2 proves %2$d shift 0 prices 0 0 0 0 0 0 flows %3$d  close 1
            end 0  claim %2$d  plan 0  cut 1 link 0 0
            """;
    assertEquals(
        BigDecimal.valueOf(units, places).doubleValue(),
        Proofs.verify(numbers(proof.formatted(places, units, 2 * units)), network).bound());
    assertRefused(
        numbers(proof.formatted(places, units + 1, 2 * units + 2)), network, "above its weight");
  }

  /** Each of two nodes has 2¹⁴ states, and nothing rules out any sum of two. */
  @Test
  void enumerationFarBeyondWhatTheSolverWritesIsGivenUp() {
    Network.Builder builder = Network.builder();
    double unlimited = Double.POSITIVE_INFINITY;
    for (String node : List.of("a", "b")) {
      builder.arc("s", node).set("capacity", unlimited).set("resource", unlimited);
      for (int bit = 0; bit < 14; bit++) {
        builder.arc(node, "t").set("capacity", 1 << bit).set("resource", 1 << bit);
      }
    }
    String proof =
        HEADER.replace("budget 1 '3'", "budget 5 '4' '0' '0' '0' '0'")
            + "search 1  links 30  places 0  ceiling 100000  places 0 "
            + "part 1  flow 2 proves 0 shift 0 prices 0 0 0 0 0 0 flows "
            + "0 ".repeat(30)
            + "enumerate 3 value 40000 order 1 3";
    assertRefused(numbers(proof), builder.build(), "step 2 of part 1 fails: it takes too long");
  }

  /**
   * Each node joins the source only once the one before it has, which is not worth a round each.
   */
  @Test
  void chainOfMergesIsFollowedToItsEnd() throws IOException {
    int length = 50_000;
    Network.Builder fan = Network.builder();
    fan.arc("s", "n0").set("capacity", 1).set("resource", 9);
    for (int node = 0; node < length; node++) {
      fan.arc("s", "n" + node).set("capacity", 1).set("resource", 9);
      fan.arc("n" + node, "n" + (node + 1)).set("capacity", 1).set("resource", 9);
    }
    fan.arc("s", "n" + length).set("capacity", 1).set("resource", 9);
    fan.arc("n" + length, "t").set("capacity", 2).set("resource", 9);
    String proof =
        contraction("0 ".repeat(2 * length + 3), 2 * length + 3, 1, "0")
            + " end 0  claim 2  plan 0  cut 0";
    assertEquals(2, Proofs.verify(numbers(proof), fan.build()).bound());
  }

  /** The same around an inner node takes a round for each, and so time by the network's square. */
  @Test
  void mergingFarSlowerThanTheSolversIsGivenUp() throws IOException {
    assertEquals(2, Proofs.verify(numbers(wheelProof(10)), wheel(10)).bound());
    assertRefused(numbers(wheelProof(1000)), wheel(1000), "a branch that may hold a solution");
  }

  /** Whatever the flow, nodes may be joined only if no cut up to the value parts them. */
  @Test
  void acceptedContractionLosesNoCut() throws IOException {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 5000; round++) {
      int nodes = 3 + random.nextInt(5);
      int value = random.nextInt(12);
      Network.Builder builder = Network.builder();
      IntStream.range(0, nodes).forEach(node -> builder.node("stabcde".substring(node, node + 1)));
      int[] groups = random.ints(nodes, 0, nodes).toArray();
      groups[0] = 0;
      groups[1] = 1;
      // By set of nodes on the source's side.
      int[] cuts = new int[1 << nodes];
      StringBuilder flows = new StringBuilder();
      StringBuilder fates = new StringBuilder();
      int links = 0;
      while (links < 3 * nodes) {
        int tail = random.nextInt(nodes);
        int head = 1 + random.nextInt(nodes - 1);
        int capacity = random.nextInt(5);
        if (tail != head && tail != 1) {
          links++;
          builder.arc(tail, head).set("capacity", capacity).set("resource", 9);
          flows.append(2 * random.nextInt(capacity + 1)).append(' ');
          boolean crosses = groups[tail] != groups[head] && groups[tail] != 1 && groups[head] != 0;
          fates.append(crosses ? " 2" : "");
          Arrays.setAll(cuts, set -> cuts[set] + (set >> tail & ~set >> head & 1) * capacity);
        }
      }
      String given = Arrays.toString(groups).replaceAll("\\D", " ");
      String proof =
          contraction(flows.toString(), links, value, nodes + given + fates)
              + " end 0  claim 0  plan 0 "
              + cutOfAll(links);
      try {
        Proofs.verify(numbers(proof), builder.build());
      } catch (InvalidProofException refusal) {
        assertTrue(refusal.getMessage().contains("it merges nodes"), refusal.getMessage());
        continue;
      }
      for (int set = 1; set < cuts.length; set += 4) {
        for (int pair = 0; pair < nodes * nodes && cuts[set] <= value; pair++) {
          boolean parted = (set >> pair / nodes & 1) != (set >> pair % nodes & 1);
          assertFalse(parted && groups[pair / nodes] == groups[pair % nodes], proof);
        }
      }
      boolean joins = Arrays.stream(groups).distinct().count() < nodes;
      boolean hasCut = IntStream.range(0, cuts.length / 4).anyMatch(k -> cuts[4 * k + 1] <= value);
      accepted += joins && hasCut ? 1 : 0;
    }
    assertTrue(accepted > 100, "only " + accepted + " contractions were accepted");
  }

  @Test
  void endlessReadingOptionsAreRefused() {
    String options = PROOF.replace("reading 0", "reading 5001 " + "1 'x' ".repeat(5001));
    assertThrows(InputException.class, () -> Proofs.verify(numbers(options), NETWORK));
  }

  @Test
  void endlessSearchesAreRefused() {
    String search = "search 1  links 4  places 0  ceiling 100  places 0  end 0  claim 0 ";
    assertRefused(numbers(HEADER + search.repeat(1000)), NETWORK, "too many searches");
  }

  @Test
  void damagedFileIsBadInput() throws IOException {
    byte[] file = Proofs.pack(numbers(PROOF));
    for (int length = 0; length < file.length; length++) {
      byte[] cutOff = Arrays.copyOf(file, length);
      assertThrows(
          InputException.class, () -> Proofs.verify(cutOff, NETWORK, "proof"), "" + length);
    }
    file[file.length - 1]++;
    assertThrows(InputException.class, () -> Proofs.verify(file, NETWORK, "proof"));
  }

  @Test
  void endlessSplitsAreRefusedBeforeTheyFillTheHeap() {
    String wide = PROOF.replace("gamma 0", "gamma 1").replace("ceiling 100", "ceiling 100000000");
    List<Long> splits = new ArrayList<>(numbers(wide.substring(0, wide.indexOf("part 1"))));
    for (long point = 1; point <= 1 << 19; point++) {
      splits.addAll(List.of(2 * point - 1, 4L, 0L, point));
    }
    assertRefused(splits, NETWORK, "too many parts are open");
  }

  @Test
  void hugeCountsTakeNoMemory() {
    assertThrows(InputException.class, () -> Proofs.verify(List.of(1L, 1L << 40), NETWORK));
    List<Long> emptyTexts = new ArrayList<>(List.of(0L, Integer.MAX_VALUE - 1L));
    emptyTexts.addAll(Collections.nCopies(1000, 0L));
    assertRefused(emptyTexts, NETWORK, "a list's length");
  }

  private static void assertRefused(List<Long> numbers, Network network, String message) {
    String said =
        assertThrows(InvalidProofException.class, () -> Proofs.verify(numbers, network))
            .getMessage();
    assertTrue(said.contains(message), said);
  }

  /** A proof as far as its contraction of the whole network, under a flow with no prices. */
  private static String contraction(String flows, int links, int value, String groups) {
    return HEADER
        + "search 1  links %d  places 0  ceiling 100  places 0 ".formatted(links)
        + "part 1  flow 2 proves 0 shift 0 prices 0 0 0 0 0 0 flows %s ".formatted(flows)
        + "contract 5 value %d groups %s".formatted(value, groups);
  }

  private static String cutOfAll(int links) {
    return IntStream.range(0, links)
        .mapToObj(link -> " link " + link + " 0")
        .collect(Collectors.joining("", "cut " + links, ""));
  }

  /** A hub, and a rim with a spoke for each node. The source feeds the two ends of the rim. */
  private static Network wheel(int length) {
    Network.Builder wheel = Network.builder();
    wheel.arc("s", "hub").set("capacity", 1).set("resource", 9);
    wheel.arc("s", "n" + length).set("capacity", 1).set("resource", 9);
    wheel.arc("hub", "t").set("capacity", 1).set("resource", 9);
    wheel.arc("n" + length, "t").set("capacity", 1).set("resource", 9);
    for (int node = 1; node <= length; node++) {
      for (String other : List.of("hub", node == 1 ? "hub" : "n" + (node - 1))) {
        wheel.arc(other, "n" + node).set("capacity", 1).set("resource", 9).bothWays();
      }
    }
    return wheel.build();
  }

  private static String wheelProof(int length) {
    int links = 4 + 4 * length;
    return contraction("0 ".repeat(links), links, 1, "0") + " end 0  claim 2  plan 0  cut 0";
  }

  private static Network network(int direct) {
    Network.Builder network = Network.builder();
    network.arc("s", "a").set("capacity", 5).set("resource", 2);
    network.arc("a", "t").set("capacity", 2).set("resource", 2);
    network.arc("a", "t").set("capacity", 3).set("resource", 2);
    network.arc("s", "t").set("capacity", direct).set("resource", 2);
    return network.build();
  }

  private static List<Long> numbers(String proof) {
    return Arrays.stream(proof.strip().split("\\s+"))
        .filter(word -> !word.matches("[a-z]+"))
        .map(word -> word.startsWith("'") ? word.charAt(1) : Long.parseLong(word))
        .toList();
  }
}
