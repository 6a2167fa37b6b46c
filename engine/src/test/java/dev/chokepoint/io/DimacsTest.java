package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.read;
import static dev.chokepoint.io.Texts.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsTest {
  @Test
  void flowProblemDeclaresItsTerminals() {
    Network network =
        read("c \"a note\n\np\tmax 9 2\nn 9 t\nn 1 s\na 1 04 5\nc\na\u00a04 9 2.5 \r\n");
    assertEquals("1>4 5, 4>9 2.5", arcs(network, "capacity"));
    assertEquals(List.of("1"), network.declaredSources());
    assertEquals(2.5, flow(network));
  }

  @Test
  void pathProblemHasLengths() {
    assertEquals("1>2 7", arcs(read("p sp 2 1\na 1 2 7"), "length"));
  }

  @Test
  void declaredNodesTakeNoMemory() {
    assertEquals(2, read("p max 2000000000 1\na 1 2000000000 5\n").nodeCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p max 2 2/a 1 2 5            | in:   | cut short
          p max 2 1/a 1 2 5/a 1 2 5    | in:   | declares 1 arcs, but the file has 2
          p max 2 1/a 1 3 5            | in:2: | "3" is out of range
          p max 2 1/a 1 2              | in:2: | a FROM TO VALUE
          p max 2 1/n 1 x/a 1 2 5      | in:2: | n NODE s
          p asn 2 1/a 1 2 5        | in:1: | other DIMACS problems
          c note/a 1 2 5               | in:2: | problem line
          p max 2 1/p max 2 1          | in:2: | second p line
          p max 2 2000000000/a 1 2 5   | in:1: | the limit
          """)
  void badFileIsRefusedWithItsPlaceAndCause(String lines, String place, String cause) {
    assertRefused(() -> read(lines.replace('/', '\n')), place, cause);
  }

  @Test
  void otherProgramsGetTheSameFlowFromWhatWeWrite() throws IOException {
    Network network = read("from,to,capacity,undirected\ns,a,inf,0\nt,a,4,1\ns,t,3,0\n");
    List<String> statements =
        new String(write(network, FileFormat.DIMACS_MAX), UTF_8)
            .lines()
            .filter(line -> !line.startsWith("c"))
            .toList();
    assertEquals(
        List.of("p max 3 4", "n 1 s", "n 3 t", "a 1 2 8", "a 3 2 4", "a 2 3 4", "a 1 3 3"),
        statements);
  }
}
