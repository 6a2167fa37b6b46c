package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Network;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , | 1.234                | 1.234
          , | "1,234"/2.5          | 1234 2.5
          , | "1,234"/"2,5"        | 1.234 2.5
          , | "1,234,567"/"1,234"  | 1234567 1234
          , | "1,234.5"            | 1234.5
          ; | 1.234/2,5            | 1234 2.5
          ; | 1.234/2.5            | 1.234 2.5
          ; | 1.234,5/1,234        | 1234.5 1.234
          ; | 0,234/1234,567       | 0.234 1234.567
          ; | 1 234/1'234.5        | 1234 1234.5
          ; | 1,5E+03/12 €         | 1500 12
          , | 1.49999e+006/.5/5.   | 1499990 0.5 5
          , | Inf/INFINITY/∞/+inf  | inf inf inf inf
          , | １２/007              | 12 7
          , | 9007199254740992     | 9007199254740992
          """)
  void numbersAreReadAsTheirColumnShows(String separator, String cells, String values) {
    assertEquals(values, String.join(" ", cells(read(table(separator, cells)), "capacity")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {",|\"1,234\"|1,234", ";|1,234|1,234", ";|1.234/7|1.234", ";|1,234/2,5/2.5|1,234"})
  void doubtfulThousandsAreRefusedUntilTheMarkIsNamed(String separator, String cells, String cell) {
    String table = table(separator, cells);
    assertRefused(() -> flow(read(table)), "in:2", '"' + cell + '"', "ambiguous", "--decimal");
    for (char mark : new char[] {'.', ','}) {
      Network network = read(table, ReadOptions.defaults().withDecimalMark(mark));
      assertEquals(cell.charAt(1) == mark ? "1.234" : "1234", cells(network, "capacity").get(0));
    }
  }

  @Test
  void decimalsAreRoundedAsTheJdkRoundsThem() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      long digits = random.nextLong() >>> random.nextInt(1, 64);
      String text = BigDecimal.valueOf(digits, random.nextInt(-3, 22)).toString();
      assertEquals(Double.parseDouble(text), Numerals.parse(text, '.'), text);
    }
  }

  @Test
  void percentagesAreSharesOfOneOrOfTheNominalValue() {
    Network network =
        read(
            """
            from;to;capacity;Capacity dev (%);resource;resource_dev;p;q [%]
            s;t;3;20;8;12,5 %;12.3%;0,5
            s;t;inf;20%;8;2;0,5;100
            """);
    assertEquals(List.of("0.6", "0"), cells(network, "capacity_dev"));
    assertEquals(List.of("1", "2"), cells(network, "resource_dev"));
    assertEquals(List.of("0.123", "0.5"), cells(network, "p"));
    assertEquals(List.of("0.005", "1"), cells(network, "q"));
  }

  @Test
  void codesInOtherColumnsKeepTheirDigits() {
    Network network = read("from,to,code\ns,t,01234\ns,t,123456789012345678\ns,t,5\n");
    assertEquals(List.of("01234", "123456789012345678", "5"), cells(network, "code"));
    assertEquals(5, network.column("code").orElseThrow().number(2));
  }

  @Test
  void beliefsAreReadWithOrWithoutQuotes() {
    String table =
        """
        from,to,capacity,resource
        s,t,L(6,10),1
        s,t,"Z(1,2,4)",2
        s,t, t( 1, 2, 3 ),3
        s,t,T(1,2,3,4.5),4
        s,t,TS(4,6,1,2),5
        s,t,7,6
        """;
    for (String dialect : List.of(table, table.replace(',', ';').replace('.', ','))) {
      Network network = read(dialect);
      assertEquals(
          List.of("L(6,10)", "Z(1,2,4)", "T(1,2,3)", "T(1,2,3,4.5)", "TS(4,6,1,2)", "7"),
          cells(network, "capacity"));
      assertEquals(List.of("1", "2", "3", "4", "5", "6"), cells(network, "resource"));
      assertEquals(
          Optional.of(Belief.linear(6, 10)), network.column("capacity").orElseThrow().belief(0));
    }
    assertEquals("s>t L(6,10)", arcs(read("from to capacity\ns t L(6, 10)\n"), "capacity"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L(10,6)     | 0.9 | out of order
          T(1,3,2,4)  | 0.9 | out of order
          TS(6,4,1,1) | 0.9 | out of order
          L(-1,6)     | 0.9 | negative
          L(1,2,3)    | 0.9 | write L(a,b)
          Z(1,x,3)    | 0.9 | write Z(a,b,c)
          L(6,10)     | ''  | --confidence
          L(6,10)     | 1   | out of range
          """)
  void badBeliefIsRefusedWithItsLine(String cell, String confidence, String cause) {
    String table = "from,to,capacity,confidence\ns,t,1,\ns,t," + cell + "," + confidence;
    assertRefused(() -> flow(read(table)), "in:3", cause);
  }

  private static String table(String separator, String cells) {
    String ends = "\ns" + separator + "t" + separator;
    return String.join(separator, "from", "to", "capacity") + ends + cells.replace("/", ends);
  }
}
