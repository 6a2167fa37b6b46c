package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks are read like tables. */
class WorkbookTest {
  private static final String ROADS =
      """
      <row r="1"><c r="B1" t="inlineStr"><is><t>Valley roads, 2024</t></is></c></row>
      <row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="s"><v>3</v></c></row>
      <row r="4"><c r="B4" t="s"><v>4</v></c><c><v>7</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c>
        <c s="1"><v>0.5</v></c><c r="H4" t="inlineStr"><is><t>check, "soon"</t></is></c></row>
      <row r="6" hidden="1"><c r="B6"><v>7</v></c><c t="s"><v>5</v></c><c><v>1.234</v></c></row>
      """;
  private static final String NODES =
      """
      <row r="1"><c t="inlineStr"><is><t>node</t></is></c><c t="inlineStr"><is><t>resource</t></is></c></row>
      <row r="2"><c><v>7</v></c><c><v>2</v></c></row>
      """;
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir private Path folder;

  private Path workbook(String rows, int paddingMegabytes) {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/strings.xml' ContentType='%1$ssharedStrings+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
                .formatted(TYPES),
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Roads' r:id='a'/><sheet name='Nodes' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/strings.xml",
            Stream.of("From", "To", "Capacity (veh/h)", "capacity_dev", "s", "t")
                .map(text -> "<si><t>" + text + "</t></si>")
                .collect(Collectors.joining("", "<sst>", "</sst>")),
            "xl/a.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
            "xl/b.xml",
            "<worksheet><sheetData>" + NODES + "</sheetData></worksheet>");
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
        for (int count = 0; count < paddingMegabytes && part.getKey().equals("xl/a.xml"); count++) {
          zip.write(" ".repeat(1 << 20).getBytes(UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  @Test
  void cellsAreWhatTheirOwnerSees() {
    Path book = workbook(ROADS, 0);
    String table = "from,to,capacity,capacity_dev\ns,7,0.3,0.15\n7,t,1.234,\n";
    assertEquals(table, Run.of("convert", book).succeeded().out());
    assertEquals(table, Run.of("convert", book, "--decimal", "comma").succeeded().out());
    Run info = Run.of("info", book, "--json");
    assertEquals("xlsx", info.field("format"));
    assertTrue(info.field("notes").contains("row 6"));
  }

  @Test
  void sheetsGoByName() {
    Path book = workbook(ROADS, 0);
    Run run =
        Run.of(
            "solve",
            book,
            "--sheet",
            "roads",
            "--nodes",
            book,
            "--nodes-only",
            "--budget",
            2,
            "--json");
    assertEquals("[{node=7}]", run.field("plan"));
    Run.of("info", book, "--sheet", "Rails").assertRefused("\"Rails\", only Roads, Nodes");
    Run.of("info", Run.EXAMPLE, "--sheet", "Roads").assertRefused("--sheet is for workbooks");
  }

  @Test
  void cellThatHoldsNoAmountIsRefusedWithItsRow() {
    Map<String, String> faults =
        Map.of(
            "<c s='2'><v>45000</v></c>", "2023-03-15",
            "<c t='e'><v>#DIV/0!</v></c>", "#DIV/0!",
            "<c><f>A1*2</f></c>", "=A1*2");
    faults.forEach(
        (cell, shown) ->
            Run.of("solve", workbook(ROADS.replace("<c><v>1.234</v></c>", cell), 0), "--budget", 0)
                .assertRefused("book.xlsx:6:", shown));
  }

  @Test
  void workbookThatUnpacksPastTheLimitIsRefusedInASmallHeap() throws Exception {
    ProcessBuilder builder = Processes.chokepoint("info", workbook(ROADS, 260));
    builder.command().add(1, "-Xmx64m");
    Processes.run(builder, folder).assertRefused("200 times its size");
  }

  @Test
  void damagedWorkbookGivesAResultOrARefusal() throws IOException {
    Mutations.check(ROADS, rows -> Run.of("info", workbook(rows, 0)));
    byte[] whole = Files.readAllBytes(workbook(ROADS, 0));
    Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
    Run.of("info", cut).assertRefused("damaged");
  }
}
