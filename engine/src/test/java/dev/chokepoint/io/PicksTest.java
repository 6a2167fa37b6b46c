package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Products, values for empty cells, and lists. */
class PicksTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final String ROADS = "from,to,lanes,share\ns,a,03,0.1\na,t,,2\ns,t,NA,0\n";

  private static List<String> capacities(String table, ReadOptions options) {
    return cells(read(table, options), "capacity");
  }

  private static ReadOptions capacity(String theirs) {
    return PLAIN.withColumn("capacity", theirs);
  }

  @Test
  void productsAreFormedInDecimals() {
    assertEquals(List.of("0.3", "", ""), capacities(ROADS, capacity("Lanes * share")));
    assertEquals(List.of("1", "1", "1"), capacities(ROADS, capacity("1")));
    assertEquals(List.of("inf", "inf", "0"), capacities(ROADS, capacity("inf*share")));
    assertRefused(() -> read(ROADS, capacity("lane*900")), "\"lane\"", "only lanes, share");
  }

  @Test
  void columnOfExactlyThatNameGoesFirst() {
    String table = "from,to,a*b,2020,a,b,ab\ns,t,7,8,2,3,9\n";
    assertEquals(List.of("7"), capacities(table, capacity("a*b")));
    assertEquals(List.of("6"), capacities(table, capacity("b*a")));
    assertEquals(List.of("8"), capacities(table, capacity("2020")));
  }

  @Test
  void laterProductMayUseAnEarlierOne() {
    ReadOptions options = capacity("share*10").withColumn("capacity_dev", "capacity*0.2");
    assertEquals(List.of("0.2", "4", "0"), cells(read(ROADS, options), "capacity_dev"));
  }

  @Test
  void missingValueFillsAFactorOrTheProduct() {
    ReadOptions product = capacity("lanes*900");
    assertEquals(
        List.of("2700", "900", "900"), capacities(ROADS, product.withMissing("lanes", "1")));
    assertEquals(
        List.of("2700", "5", "5"), capacities(ROADS, product.withMissing("capacity", "5")));
    assertEquals(
        List.of("inf", "4"),
        capacities("from,to,Cap\ns,a,\na,t,4\n", PLAIN.withMissing("capacity", "inf")));
    assertRefused(() -> read(ROADS, PLAIN.withMissing("width", "1")), "\"width\"", "--missing");
    assertRefused(() -> read(ROADS, PLAIN.withMissing("lanes", "few")), "\"few\" is no value");
  }

  @Test
  void missingValueHidesNoBadCell() {
    ReadOptions options = capacity("lanes*900").withMissing("capacity", "1");
    assertRefused(() -> flow(read("from,to,lanes\ns,t,two\n", options)), "in:2", "\"two\"");
  }

  @Test
  void listIsConvertedAsItStandsUnlessItIsAFactor() throws IOException {
    String table = "from,to,capacity\ns,t,\"[2, 3]\"\n";
    assertEquals(table, new String(Texts.write(read(table), FileFormat.CSV), UTF_8));
    Network product = read(table, capacity("capacity*900"));
    assertRefused(() -> Texts.write(product, FileFormat.CSV), "--lists");
  }

  @Test
  void listsNeedARule() {
    String table = "from,to,capacity,osmid\ns,a,\"['2', '3', nan]\",\"[1, 2]\"\na,t,0.1;0.2,5\n";
    assertEquals(List.of("2", "0.1"), capacities(table, PLAIN.withLists(ReadOptions.ListRule.MIN)));
    assertEquals(List.of("3", "0.2"), capacities(table, PLAIN.withLists(ReadOptions.ListRule.MAX)));
    Network summed = read(table, PLAIN.withLists(ReadOptions.ListRule.SUM));
    assertEquals(List.of("5", "0.3"), cells(summed, "capacity"));
    assertEquals(List.of("[1, 2]", "5"), cells(summed, "osmid"));
    assertRefused(() -> flow(read(table)), "in:2", "--lists");
    assertRefused(() -> flow(read(table, capacity("capacity*2"))), "in:2", "--lists");
  }
}
