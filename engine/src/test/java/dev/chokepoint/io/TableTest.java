package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.TESTDATA;
import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.gzip;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String CLEAN = "from,to,capacity\ns,Köln,12.5\nKöln,t,7\n";
  private static final String ARCS = "s>Köln 12.5, Köln>t 7";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "from,to,capacity\r\ns,Köln,12.5\r\nKöln,t,7",
        "from,to,capacity\rs,Köln,12.5\rKöln,t,7\r",
        "from;to;capacity\ns;Köln;12,5\nKöln;t;7\n;;\n;;\n",
        "from\tto\tcapacity\ns\tKöln\t12,5\nKöln\tt\t7\n",
        "  from   to  capacity\n     s Köln      12.5  \n  Köln    t         7\n",
        "from , to , capacity,\n s , Köln , 12.5 ,\nKöln,t,7,\n",
        "from,to,capacity\ns,Köln,\"12,5\"\nKöln,t,\"7\"\n",
        "sep=;\nfrom;to;capacity\ns;Köln;12,5\nKöln;t;7\n",
        "Roads from north to south\n\nfrom,to,capacity\ns,Köln,12.5\n\nKöln,t,7\n",
        "Max flow data;;\n;;\nfrom;to;capacity\ns;Köln;12,5\nKöln;t;7\n",
        "# a \"note\nfrom,to,capacity\n# another, here\ns,Köln,12.5\nKöln,t,7\n",
        "# FromNodeId\tToNodeId\tCapacity\ns\tKöln\t12.5\nKöln\tt\t7\n",
        "SOURCE,TARGET,Capacity (t/h)\ns,Köln,12.5\nKöln,t,7\n",
        "cap,head,tail,note\n12.5,Köln,s,\"two\nlines\"\n7,t,Köln,n/a\n",
        "u,v,key,capacity,lanes\ns,Köln,0,12.5,\"['2', '3']\"\nKöln,t,0,7.0,\n",
        "from,to,capacity\n,,t/h\ns,Köln,12.5\nKöln,t,7\nTotal,,19.5\n\nSource: a survey\n",
        "from,to,capacity\ns,Ko\u0308ln,1.25e1\nKöln\u00a0,t,+7\n",
        "| from | to | capacity |\n|:--|:--|--:|\n| s | Köln | 12.5 |\n| Köln | t | 7 |\n",
        // pandas
        ",source,target,capacity\n0,s,Köln,12.5\n1,Köln,t,7.0\n",
        " from to capacity\n0 s Köln 12.5\n1 Köln t 7.0\n",
        // R's write.csv2 and write.table
        "\"\";\"from\";\"to\";\"capacity\"\n\"1\";\"s\";\"Köln\";12,5\n\"2\";\"Köln\";\"t\";7\n",
        "\"from\" \"to\" \"capacity\"\n\"4\" \"s\" \"Köln\" 12.5\n\"9\" \"Köln\" \"t\" 7\n",
        "\"from\",\"to\",\"capacity\"\n\"1\",\"s\",\"Köln\",12.5\n\"2\",\"Köln\",\"t\",7\n",
        // NetworkX's write_edgelist
        "s Köln {'note': \"it's: a, b\", 'capacity': np.float64(12.5)}\nKöln t {'capacity': 7}\n",
        "s,Köln,{'capacity': 12.5, 'pos': (1, 2)}\nKöln,t,{'capacity': 7, 'name': None}\n"
      })
  void everyDialectGivesTheCleanNetwork(String table) {
    assertEquals(ARCS, arcs(read(table), "capacity"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void encodingIsToldFromTheBytesPackedOrNot(String encoding, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding));
    assertEquals(ARCS, arcs(read(bytes), "capacity"));
    assertEquals(ARCS, arcs(read(gzip(bytes)), "capacity"));
  }

  @Test
  void anotherCodePageMustBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "from,to,capacity\nМосква,t,5\n".getBytes(cyrillic);
    assertRefused(() -> read(bytes), "in:2", "--encoding");
    ReadOptions options = ReadOptions.defaults().withEncoding(cyrillic);
    Network network = NetworkFiles.read(new ByteArrayInputStream(bytes), "in", options);
    assertEquals("Москва>t 5", arcs(network, "capacity"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void rowsAndLettersSurviveTheEndsOfBuffers(String lineEnd) {
    int rows = 30_000;
    StringBuilder table = new StringBuilder("from,to,capacity" + lineEnd);
    for (int row = 0; row < rows; row++) {
      table.append(row).append(",\"€" + lineEnd).append(row).append("\",").append(row);
      table.append(lineEnd);
    }
    Network network = read(table.toString());
    assertEquals(rows, network.arcCount());
    for (int arc = 0; arc < rows; arc++) {
      assertEquals("" + arc, network.nodeName(network.tail(arc)));
      assertEquals("€" + lineEnd + arc, network.nodeName(network.head(arc)));
      assertEquals(arc, network.column("capacity").orElseThrow().number(arc));
      assertEquals("in:" + (2 + 2 * arc), network.place(arc));
    }
  }

  @Test
  void namesKeepTheirSpelling() {
    Network network = read("from,to,id\n007,7,01\n7,1.10,1\n1.10,1.1,x\n(0, 1),\" a,\"\"b\",0\n");
    assertEquals("007>7 01, 7>1.10 1, 1.10>1.1 x, (0, 1)> a,\"b 0", arcs(network, "id"));
  }

  @Test
  void wholeNumbersThatPandasMadeFloatsAreOneNodeInBothColumns() {
    assertEquals("1>2 5, 2>3 6", arcs(read("from,to,capacity\n1,2.0,5\n2,3.0,6\n"), "capacity"));
    Network mixed = read("from,to,capacity\ns,1.0,5\n1.0,2.0,6\n");
    assertEquals("s>1 5, 1>2 6", arcs(mixed, "capacity"));
    assertEquals(List.of("2"), mixed.select("2.0"));
    assertEquals("s>1.0 5, 1.0>t 6", arcs(read("from,to,cap\ns,1.0,5\n1.0,t,6\n"), "capacity"));
  }

  @Test
  void directionComesFromAColumn() {
    assertEquals(
        "a-b 1, b>c 2", arcs(read("from,to,cap,directed\na,b,1,no\nb,c,2,TRUE"), "capacity"));
    assertEquals("a-b 1", arcs(read("Source,Target,Type,Weight\na,b,Undirected,1"), "Weight"));
  }

  @Test
  void optionsNameColumnsAndHeaders() {
    ReadOptions picked =
        ReadOptions.defaults()
            .withColumn("from", "hier")
            .withColumn("to", "dort")
            .withColumn("capacity", "menge");
    assertEquals("s>t 3", arcs(read("Dort;Hier;capacity;Menge\nt;s;9;3\n", picked), "capacity"));
    ReadOptions named = ReadOptions.defaults().withHeader(List.of("from", "to", "capacity"));
    assertEquals("c>d 5, a>b 3", arcs(read("c d 5\na b 3\n", named), "capacity"));
    assertRefused(
        () -> read(CLEAN, ReadOptions.defaults().withColumn("length", "km")), "\"km\"", "capacity");
  }

  @Test
  void minusOneIsUnlimitedInPyomosLayoutOnly() {
    Network pyomo = read("StartNode,EndNode,Capacity,Attackable\nStart,B,-1,0\nB,End,4,1\n");
    assertEquals(List.of("inf", "4"), cells(pyomo, "capacity"));
    assertEquals(List.of("inf", "1"), cells(pyomo, "resource"));
    assertEquals(4, flow(pyomo));
    assertRefused(() -> flow(read("from,to,capacity\ns,t,-1\n")), "in:2", "\"-1\"", "negative");
  }

  @Test
  void onlyTheColumnsThatTheModelReadsMustBeValid() {
    assertEquals(5, flow(read("from,to,capacity,length,p\ns,t,5,far,-3\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~                                            | in:   | empty
          from,to,capacity                              | in:   | no arcs
          a,b,5/b,c,6                                   | in:   | --header
          from,to,weight/s,t,1                          | in:   | --column capacity=
          from,to,capacity,cost/s,t,1,2                 | in:   | --column resource=cost
          from,to,capacity/s,t,12,5                     | in:2: | 4 cells
          "from","to","capacity"/"1","2",12,5           | in:2: | 4 cells
          from to capacity/s New York 5                 | in:2: | in quotes
          from,to,capacity/s,t,1//s,,1                  | in:4: | names no node
          from,to,capacity/s,t,1/Total,,1/s,t,2         | in:3: | names no node
          from,to,capacity/s,t,1/s,#N/A,1               | in:3: | in:3:
          from,to,capacity/s,"t,1/s,t,2                 | in:2: | quote
          s,t,1/from,to,capacity/s,t,2                  | in:1: | above the header
          from,to,capacity/s,Bonn,1/bonn,t,1            | in:3: | looks like "Bonn"
          from,to,capacity,Capacity ,CAPACITY/s,t,x,2,3 | in:2: | "x" is not a number
          from,to,capacity,capacity/s,t,1,2             | in:2: | could be any
          from,to,capacity/s,t,1/s,t,NaN                | in:3: | "NaN" is not a number
          from,to,capacity/s,t,1e999                    | in:2: | too large
          from,to,capacity/s,t,20%                      | in:2: | "20%" is not a number
          from,to,capacity/s,t                          | in:2: | no value
          {"nodes": []}                                 | in:   | JSON
          *Vertices 2/1 "a"                               | in:   | Pajek
          s a {'capacity': 1}/a New York {}             | in:2: | delimiter
          """)
  void badTableIsRefusedWithItsPlaceAndCause(String rows, String place, String cause) {
    String table = rows.replace('/', '\n').replace("#N\nA", "#N/A");
    assertRefused(() -> flow(read(table)), place, cause);
  }

  @Test
  void missingFileIsNamed() {
    assertRefused(() -> NetworkFiles.read(Path.of("absent.csv")), "absent.csv", "no such file");
  }

  @Test
  void spreadsheetSampleEqualsTheCleanOne() {
    Network clean = NetworkFiles.read(TESTDATA.resolve("valley.csv"));
    Network saved = NetworkFiles.read(TESTDATA.resolve("valley-spreadsheet.csv"));
    for (String column : List.of("id", "capacity", "length", "resource")) {
      assertEquals(arcs(clean, column), arcs(saved, column));
    }
  }
}
