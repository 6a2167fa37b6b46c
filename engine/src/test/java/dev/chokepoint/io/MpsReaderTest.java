package dev.chokepoint.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest {
  private static final String FREE =
      """
      * a comment
      NAME sample
      OBJSENSE
          MAX
      ROWS
       N profit
       L wood
       G sales
       E mix
       N note
      COLUMNS
       m 'MARKER' 'INTORG'
       x profit 3 wood 2
       x sales 1 note 9
       m 'MARKER' 'INTEND'
       y profit 5 wood 4
       y mix 1
      RHS
       rhs wood 17 profit -10
       rhs sales 1 mix 1
      RANGES
       rng mix 1.5
      BOUNDS
       UP bnd x 6
       LO bnd y -1
      ENDATA
      """;

  private static final String FIXED =
      """
      NAME          FIXED
      ROWS
       N  COST
       G  ROW 1
       L  ROW 2
      COLUMNS
          GROUP     'MARKER'                 'GUBORG'
          VAR 1     COST               1.5   ROW 1               1.
          VAR 1     ROW 2            1.D+1
          VAR 2     COST                 4   ROW 1               1.
      RHS
                    ROW 1                5   ROW 2               30
      BOUNDS
       UP           VAR 2             .9E1
      ENDATA
      IMPORTANCES
      VAR 1   2
      """;

  private static LinearProgram read(byte[] bytes) {
    return LinearFiles.read(new ByteArrayInputStream(bytes), "model.mps");
  }

  private static LinearProgram read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static double optimum(LinearProgram program) {
    return program.solve(Options.defaults()).objective();
  }

  private static byte[] packed(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void readsFreeForm() {
    LinearProgram program = read(FREE);
    assertEquals("sample", program.name());
    assertTrue(program.maximizes() && program.isInteger(0));
    assertFalse(program.isInteger(1));
    assertEquals(10, program.constant());
    assertEquals(3, program.constraintCount());
    assertEquals(34.25, optimum(program), 1e-9);
  }

  @Test
  void readsFixedFormWithBlanksInNamesAndNoSetNames() {
    LinearProgram program = read(FIXED);
    assertEquals("VAR 2", program.variableName(1));
    assertEquals("ROW 1", program.constraintName(0));
    assertEquals(9, program.upper(1));
    assertEquals(12.5, optimum(program), 1e-9);
  }

  @Test
  void spellingsOfOneFileReadAlike() throws IOException {
    for (String text :
        List.of(
            FREE.replace("\n", "\r\n"),
            FREE.replace("\n", "\r"),
            FREE.replace("\n", "  \n\n"),
            FREE.replace(' ', '\t'),
            FREE.replace(' ', '\u00A0'),
            FREE.replace("\n ", "\n"),
            FREE.replace("OBJSENSE\n   ", "OBJSENSE"),
            FREE.replace("ROWS", "OBJNAME profit\nROWS\n N other"),
            FREE.replace(" rhs ", " ").replace(" bnd ", " "),
            FREE.replace("RANGES", " second wood 1\nRANGES"),
            FREE.replace("y mix 1", "y mix 1 $ a remark"),
            FREE.replace("COLUMNS", "columns").strip(),
            "\uFEFF" + FREE)) {
      assertEquals(34.25, optimum(read(text)), 1e-9, text);
    }
    assertEquals(34.25, optimum(read(FREE.getBytes(UTF_16))), 1e-9);
    assertEquals(34.25, optimum(read(packed(FREE))), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "y, '', 0, Infinity, false",
    "x, '', 0, 1, true",
    "x, LO b x 2, 2, Infinity, true",
    "x, PL b x, 0, Infinity, true",
    "y, UP b y -3, -Infinity, -3, false",
    "y, LO b y 0; UP b y -3, 0, -3, false",
    "y, UP b y -3; LO b y -5, -5, -3, false",
    "y, UP b y 0, 0, 0, false",
    "y, FX b y 2.5, 2.5, 2.5, false",
    "y, FR b y, -Infinity, Infinity, false",
    "y, MI b y, -Infinity, Infinity, false",
    "y, BV b y, 0, 1, true",
    "y, BV b y 1.0, 0, 1, true",
    "y, LI b y -2, -2, Infinity, true",
    "y, UI b y 7, 0, 7, true",
    "y, LO b y -1e30; UP b y inf, -Infinity, Infinity, false"
  })
  void boundsFollowTheDocumentedDefaults(
      String name, String lines, double lower, double upper, boolean integer) {
    String head = FREE.substring(0, FREE.indexOf(" UP bnd"));
    LinearProgram program = read(head + " " + lines.replace(';', '\n') + "\nENDATA");
    int variable = name.equals("x") ? 0 : 1;
    assertEquals(lower, program.lower(variable));
    assertEquals(upper, program.upper(variable));
    assertEquals(integer, program.isInteger(variable));
  }

  @ParameterizedTest
  @CsvSource({
    "wood, 2, 0, 15, 17",
    "wood, -2, 0, 15, 17",
    "sales, -2, 1, 1, 3",
    "mix, 2, 2, 1, 3",
    "mix, -0.9, 2, 0.1, 1",
    "mix, 1e30, 2, 1, Infinity"
  })
  void rangesWidenEachTypeOfRow(String row, String range, int index, double lower, double upper) {
    LinearProgram program = read(FREE.replace("mix 1.5", row + " " + range));
    assertEquals(lower, program.constraint(index).lower());
    assertEquals(upper, program.constraint(index).upper());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAX        | MOST                  | 4: the sense "MOST" is unknown
          L wood     | X wood                | 7: the row type "X" is unknown
          G sales    | G wood                | 8: the row "wood" is declared twice
          COLUMNS    | COLUMN                | 11: "COLUMN" is not a section
          y mix 1    | y blend 1             | 17: the row "blend" is unknown
          y mix 1    | y mix 1,5             | 17: "1,5" is not a number
          y mix 1    | y mix 1e999           | 17: "1e999" is infinite
          y mix 1    | y mix                 | 17: a line of COLUMNS has
          y mix 1    | y wood 1              | 17: "y" has two values in the row "wood"
          y mix 1    | x mix 1               | 17: the variable "x" comes back
          1 mix 1    | 1e30                  | 20: the row "sales" would have to be infinite
          bnd x 6    | bnd z 6               | 24: the variable "z" is unknown
          bnd x 6    | bnd x six             | 24: "six" is not a number
          UP bnd     | UB bnd                | 24: the bound type "UB" is unknown
          ENDATA     | * nothing             | 26: the file ends without ENDATA
          UP bnd     | SC bnd                | 24: semi-continuous variables
          INTORG     | SOSORG                | 12: special ordered sets
          ENDATA     | SOS; S1 SOS s 1       | 26: special ordered sets
          ENDATA     | QUADOBJ; x x 2;ENDATA | 26: quadratic terms
          ENDATA     | ENDATA;QMATRIX; x x 2 | 27: quadratic terms
          ENDATA     | QCMATRIX wood; x x 2  | 26: quadratic constraints
          ENDATA     | INDICATORS            | 26: indicator constraints
          """)
  void faultsAreNamedWithTheirLine(String good, String bad, String expected) {
    String text = FREE.replace(good, bad.replace(';', '\n'));
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith("model.mps:" + expected), message);
  }

  @Test
  void noCutShortFileIsTakenForAWholeOne() throws IOException {
    for (byte[] whole : List.of(FREE.strip().getBytes(UTF_8), packed(FREE))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] part = Arrays.copyOf(whole, length);
        assertThrows(InputException.class, () -> read(part), "length " + length);
      }
    }
  }

  @Test
  void mutatedFilesEndInAnAnswerOrAnInputError() {
    Options brief = Options.defaults().withTimeLimit(Duration.ofMillis(200));
    int programs = 0;
    for (int seed = 0; seed < 10_000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = mutated(seed % 3 == 0 ? FIXED : FREE, random).getBytes(UTF_8);
      if (seed % 4 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        assertNotNull(read(bytes).solve(brief).status());
        programs++;
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().matches("model\\.mps:\\P{Cc}+"), refusal.getMessage());
      }
    }
    assertTrue(programs > 500 && programs < 9500, programs + " programs");
  }

  /** Drops, repeats, swaps or replaces a few words and line ends. */
  private static String mutated(String text, SplittableRandom random) {
    String[] odd =
        ("1e308 -1e308 4e-324 1e19 -1e19 1e-9999999999 0e9999999999 1e20 -inf NaN 0x1p3 1f - . e $"
                + " %s %n 'MARKER' RHS RANGES ROWS NAME OBJNAME FR MI BV N E \0 \" (")
            .split(" ");
    List<String> parts = new ArrayList<>(List.of(text.split("(?<=\\s)(?=\\S)|(?<=\\S)(?=\\s)")));
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int place = random.nextInt(parts.size());
      String other = parts.get(random.nextInt(parts.size()));
      switch (random.nextInt(6)) {
        case 0 -> parts.remove(place);
        case 1 -> parts.add(place, other);
        case 2 -> parts.set(place, other);
        case 3 -> parts.set(place, odd[random.nextInt(odd.length)]);
        default ->
            parts.replaceAll(
                part ->
                    part.matches("[-.0-9]+") && random.nextInt(8) == 0
                        ? odd[random.nextInt(9)]
                        : part);
      }
    }
    return String.join("", parts);
  }
}
