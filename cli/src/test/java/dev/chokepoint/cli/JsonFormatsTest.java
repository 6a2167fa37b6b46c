package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GeoJSON in and out, and node-link JSON. */
class JsonFormatsTest {
  static final String LINKS =
      """
      {"nodes": [{"id": "s", "x": 1, "y": 2}, {"id": [0, 1]}, {"id": "t", "meta": {"a": [1]}}],
       "links": [{"source": "s", "target": [0, 1], "capacity": ["2", "3"]},
                 {"source": "t", "target": [0, 1], "capacity": Infinity, "note": NaN}],
       "directed": false}
      """;
  static final String ROADS =
      """
      {"type": "FeatureCollection",
       "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}},
       "features": [
        {"type": "Feature", "properties": {"u": 1.0, "v": 2, "capacity": 9, "resource": 1},
         "geometry": {"coordinates": [[500, 10], [501.5, 12], [502, 10]], "type": "LineString"}},
        {"type": "Feature", "properties": {"u": 1, "v": 2, "capacity": 4, "resource": 5},
         "geometry": {"type": "MultiLineString", "coordinates": [[[500.0, 10, 0], [9, 9, 0]], [[9, 9, 0], [502, 10, 0]]]}},
        {"type": "Feature", "properties": {"name": "1"}, "geometry": {"type": "Point", "coordinates": [500, 10]}},
        {"type": "Feature", "properties": null, "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 1], [0, 0]]]}}]}
      """;

  @TempDir private Path folder;

  private List<?> features(String input, String options) throws IOException {
    Path map = folder.resolve("plan.geojson");
    Run.line(input, "solve - --budget 1 -o " + map + " " + options).succeeded();
    return (List<?>) Run.parse(Files.readString(map)).get("features");
  }

  @Test
  void nodeLinkDataOfNetworkx() {
    assertEquals("5", Run.line(LINKS, "solve - --budget 0 --lists sum --json").field("objective"));
    String directed = LINKS.replace("links", "edges").replace("false", "true");
    assertEquals(
        "0", Run.line(directed, "solve - --budget 0 --lists sum --json").field("objective"));
    Run.line(LINKS, "solve - --budget 0").assertRefused("standard input:2", "--lists");
    Run.line(LINKS.replace('\n', ' '), "solve - --budget 0").assertRefused("input, arc 1:");
  }

  @Test
  void linksOfD3AndRecordsOfPandas() {
    String d3 =
        "{\"nodes\":[{\"name\":\"s\"},{\"name\":\"t\"}],\"links\":[{\"source\":0,\"target\":1,\"value\":3}]}";
    assertEquals(
        "3", Run.line(d3, "solve - --budget 0 --column capacity=value --json").field("objective"));
    assertEquals(
        "from,to,capacity\ns,t,2\n",
        Run.line("[{\"from\":\"s\",\"to\":\"t\",\"capacity\":2}]", "convert -").out());
  }

  @Test
  void recordsHaveTheirEndsAsATableHas() {
    String records = "[{\"source\":1,\"target\":2.0},{\"source\":2,\"target\":3.0}]";
    assertEquals("from,to\n1,2\n2,3\n", Run.line(records, "convert -").out());
    assertEquals(
        "from,to\n2,1\n3,2\n",
        Run.line(records, "convert - --column from=target --column to=source").out());
  }

  @Test
  void brokenJsonNamesItsLine() {
    Run.line(LINKS.replace("\"t\", \"target\"", "\"x\", \"target\""), "info -")
        .assertRefused(":3:", "\"x\"");
    Run.line(LINKS.substring(0, 100), "info -").assertRefused(":2:", "cut short");
    Run.line(LINKS + LINKS, "info -").assertRefused(":5:");
    Run.line(ROADS + ROADS, "info -").assertRefused(":10:", "second document");
    Run.line("{\"a\": " + "[".repeat(300), "info -").assertRefused(":1:", "200");
    Run.line("{\"plan\": []}", "info -").assertRefused("no network");
  }

  @Test
  void linesWithNoNamedEndsMeetAtTheirEndPoints() {
    String unnamed = ROADS.replace("\"u\"", "\"k\"");
    Run run = Run.line(unnamed, "solve - --budget 0 --source 1 --sink 502,10 --json");
    assertEquals("13", run.field("objective"));
    assertTrue(run.field("notes").contains("end points"));
    Run.line(unnamed.replace("[[9, 9, 0]", "[[8, 8, 0]"), "info -")
        .assertRefused(":6:", "unbroken");
  }

  @Test
  void mapHasThePlanAndTheCutOnTheInputsOwnLines() throws IOException {
    assertEquals(
        List.of(
            "{type=Feature, properties={arc=2, from=1, to=2, role=cut, capacity=4, resource=5}, geometry={type=MultiLineString, coordinates=[[[500.0, 10.0], [9.0, 9.0]], [[9.0, 9.0], [502.0, 10.0]]]}}",
            "{type=Feature, properties={arc=1, from=1, to=2, role=plan, capacity=9, resource=1}, geometry={type=LineString, coordinates=[[500.0, 10.0], [501.5, 12.0], [502.0, 10.0]]}}"),
        features(ROADS, "--source 1 --sink 2").stream().map(String::valueOf).toList());
    Path map = folder.resolve("plan.geojson");
    assertTrue(Files.readString(map).contains("EPSG::32632"));
    assertEquals(
        "4",
        Run.line(ROADS, "evaluate - --source 1 --sink 2 --json --plan " + map).field("objective"));
  }

  @Test
  void mapFallsBackOnTheNodesPositions() throws IOException {
    String table = "from,to,capacity,from:x,from:y\ns,a,1,0,0\na,t,1,7,50\n";
    assertTrue(
        features(table, "--node-resource 1 --nodes-only")
            .toString()
            .contains("geometry={type=Point, coordinates=[7.0, 50.0]}"));
    Path map = folder.resolve("none.geojson");
    Run.of("solve", Run.EXAMPLE, "--budget", 1, "-o", map).assertRefused("--coordinates");
    Run.of("sweep", Run.EXAMPLE, "--budget", 1, "-o", map).assertRefused("GeoJSON");
  }

  @Test
  void everyJobShowsTheNotesOfASharedInput() throws IOException {
    Path links =
        Files.writeString(
            folder.resolve("link.csv"),
            "link_id,from_node_id,to_node_id,capacity,lanes\n1,s,t,900,2\n");
    assertTrue(
        Run.of("solve", links, "--budget", 0).out().contains("Note: the capacity of a GMNS link"));
    assertTrue(Run.of("convert", links).err().contains("multiplied by lanes"));
    Files.setLastModifiedTime(links, FileTime.fromMillis(0));
    String job =
        "{\"args\": [\"solve\", \""
            + links.toString().replace('\\', '/')
            + "\", \"--budget\", 0]}\n";
    List<Map<?, ?>> lines = Run.line(job + job, "batch").jsonLines();
    assertEquals(
        List.of(1, 1), lines.stream().map(line -> ((List<?>) line.get("notes")).size()).toList());
  }

  @Test
  void mutatedJsonGivesAResultOrARefusal() {
    for (String sound : List.of(LINKS, ROADS)) {
      Mutations.check(sound, text -> Run.line(text, "info -"));
    }
  }
}
