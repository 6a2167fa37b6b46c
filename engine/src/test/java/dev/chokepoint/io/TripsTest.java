package dev.chokepoint.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TripsTest {
  private static final Network ROADS =
      Network.builder().arc("1", "2").arc("2", "3").arc("3", "=a, b").build();

  private static List<String> read(String text) {
    Trips trips = NetworkFiles.readTrips(ROADS, Texts.file(text));
    return IntStream.range(0, trips.size())
        .mapToObj(row -> trips.origin(row) + ">" + trips.destination(row) + " " + trips.count(row))
        .toList();
  }

  private static void assertRefused(String text, String... parts) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void everyLayoutGivesTheSameTrips() {
    for (String text :
        List.of(
            "origin,destination,trips\n1,2,1.5\n1,3,0\n9,1,0\n3,1,4\n",
            "Survey 2020\n\nTrips;From;To\n1,5;1;2\n4;3;1\nTotal;;\n",
            "o_zone_id,d_zone_id,volume\n1.0,2.0,1.5\n3.0,1.0,4\n",
            "<TOTAL OD FLOW> 5.5\n<END OF METADATA>\n~ note\nOrigin \t1\n2 : 1.5; 9 :0.0;\nOrigin 3\n1:4",
            "Origin 1 2 : 1.5e+000;\r\norigin 3\r\n 1 : 4; ~ note\r\n")) {
      assertEquals(List.of("1>2 1.5", "3>1 4.0"), read(text), text);
    }
  }

  @Test
  void theClosestLabelGivesTheTripsWhateverItsUnit() {
    for (String labels :
        List.of(
            "flow,Trips (veh)",
            "weight,TRIPS [1/h]",
            "Trips (truck),Trips",
            "length,Demand (t)",
            "weight,Volume (veh/h)")) {
      assertEquals(
          List.of("1>2 4.0"), read("origin,destination," + labels + "\n1,2,9,4\n"), labels);
    }
  }

  @Test
  void rivalColumnsAreNeverChosenSilently() {
    assertRefused("from,to,Trips (car),Trips (truck)\n1,2,9,4\n", "Trips (car)", "Trips (truck)");
    InputFile file = Texts.file("from,to,weight,count\n1,2,9,4\n");
    assertEquals(4, NetworkFiles.readTrips(ROADS, file).count(0));
    assertTrue(file.notes().toString().contains("\"count\", and not \"weight\""));
    InputFile share = Texts.file("from,to,demand,Trips (truck)\n1,2,9,4\n");
    assertEquals(4, NetworkFiles.readTrips(ROADS, share).count(0));
    assertTrue(share.notes().toString().contains("\"Trips (truck)\", and not \"demand\""));
  }

  @Test
  void writtenTripsReadBack() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NetworkFiles.writeTrips(Trips.builder().add("=a, b", "1", 1.234).build(), out);
    assertEquals(List.of("=a, b>1 1.234"), read(out.toString(UTF_8)));
  }

  @Test
  void badTripsAreRefusedWithTheirLine() {
    assertRefused("origin,destination,trips\n1,2,1\n1,7,2\n", "in:3", "\"7\"");
    assertRefused("origin,destination,trips\n1,2,-1\n", "in:2", "-1", "from 0");
    assertRefused("origin,destination,trips\n1,2,many\n", "in:2", "many");
    assertRefused("origin,destination,trips\n1,2,\n", "in:2", "no value");
    assertRefused("<NUMBER OF ZONES> 3\nOrigin 1\n7 : 2;\n", "in:3", "\"7\"");
    assertRefused("<NUMBER OF ZONES> 3\nOrigin 1\n2 : -2;\n", "in:3", "2 : -2");
    assertRefused("<TOTAL OD FLOW> 9\nOrigin 1\n2 : 2;\n", "cut short");
    assertRefused("origin,destination,trips\n1,2,0\n", "no trips");
  }

  @Test
  void networkInPlaceOfTripsIsRefused() {
    assertRefused("from,to,length,flow\n1,2,3,4\n", "network", "--trips");
    assertRefused(
        "<NUMBER OF ZONES> 3\n<NUMBER OF LINKS> 1\n1 2 5 5 ;\n", "network", "_trips.tntp");
    assertRefused("p sp 2 1\na 1 2 5\n", "not trips", "--trips");
    assertRefused("from,to\n1,2\n", "\"trips\"");
  }
}
