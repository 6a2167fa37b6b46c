package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.file;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.result.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** LP and MPS files in the manner of PuLP, Pyomo, Gurobi and HiGHS. */
class ProgramDialectsTest {
  static final String GUROBI =
      """
      \\ Model bakery
      Maximize
        3 make[a-1,b] + 4 cake + 0 on
         + 2 Constant
      Subject To
       flour[0:1]: 2 make[a-1,b] + cake <= 10
       empty: <= 1
      Lazy Constraints 2
       oven: make[a-1,b] + 3 cake <= 15
      User Cuts
       cut: cake <= 0
      Bounds
       Constant = 1
       -infinity <= cake <= 1e+30
      Binaries
       on
      Generals
       cake
      End
      """;
  static final String PULP_MPS =
      """
      *SENSE:Maximize
      NAME bakery
      ROWS
       N  OBJ
       L  flour
      LAZYCONS
       L  oven 2
      COLUMNS
          bread flour 2 oven 1
          bread OBJ 3
          MARK 'MARKER' 'INTORG'
          cake flour 1 oven 3
          cake OBJ 4
          MARK 'MARKER' 'INTEND'
      RHS
          RHS flour 10 oven 15
      BOUNDS
       LO BND cake 0
      ENDATA
      """;

  private static LinearProgram program(String text) {
    return LinearFiles.read(file(text));
  }

  private static double optimum(String text) {
    return program(text).solve(Options.defaults()).objective();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\* b *\\|Maximize|OBJ: 3 x_('a',_1) + 4 y|Subject To|_C1: 2 x_('a',_1) + y <= 10|"
            + "_C2: x_('a',_1)| + 3 y <= 15|Bounds| 0 <= y|Generals|y|End",
        "\\* Source *\\||max |o:|+3 x(1)|+4 bin||s.t.||c_u_a_:|+2 x(1)|+1 bin|<= 10||c_u_b_:|+1 x(1)|"
            + "+3 bin|<= 15||bounds|   0 <= x(1) <= +inf|   0 <= bin <= +inf|general|  bin|end",
        "\\ File|max| obj: +3 x +4 y |st| r0: +2 x +1 y <= +10| r1: +1 x +3 y <= +15|bounds|bin|gen| y|semi|end",
        "MAXIMIZE 3x+2y+2y+1e1-10|ST|2x+y=<10 b: -x-3*y+5>=-10|-1 <= x - y <= 9|50 >= x|BOUNDS|x FREE|END"
      })
  void eachManner(String lines) {
    assertEquals(25, optimum(lines.replace('|', '\n')), 1e-9);
  }

  @Test
  void lazyConstraintsCountAndUserCutsDoNot() {
    assertEquals(27, optimum(GUROBI), 1e-9);
    LinearProgram program = program(GUROBI);
    assertEquals("make[a-1,b]", program.variableName(0));
    assertEquals("flour[0:1]", program.constraintName(0));
    assertEquals(
        List.of(Double.POSITIVE_INFINITY, 1.0), List.of(program.upper(1), program.upper(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "+ cake <= 10|+ [ cake ^ 2 ] <= 10|in:6: quadratic",
        "+ cake <= 10|= 1 -> cake <= 10|in:6: indicator",
        "+ cake <= 10|cake <= 10|in:6: found \"cake\"",
        "+ cake <= 10|<= 10 cake|in:6: \"cake\" follows the right side",
        "+ cake <= 10|+ 1,5 cake <= 10|in:6: \"flour",
        "+ cake <= 10|>= inf|no finite value",
        "Generals|Semi-Continuous|in:18: the entries under",
        "Generals|SOS|in:18: the entries under",
        "Maximize|Maximize multi-objectives|in:2: several objectives",
        "End|End Minimize|after End",
        "End|''|cut short"
      })
  void whatIsNotUnderstoodIsRefused(String sound, String broken, String message) {
    assertRefused(() -> program(GUROBI.replace(sound, broken)), message);
  }

  @Test
  void exportedLpReadsBackAndHasNoNameLikeANumber() throws IOException {
    LinearProgram.Builder builder = LinearProgram.builder().maximize().constant(0.5);
    int row = builder.between("Inflow", 1, 7.5);
    builder.term(row, builder.integer("nantes", -2, 9, 2), 2);
    builder.term(row, builder.continuous("end", 0, 1, 0.25), 1);
    StringWriter text = new StringWriter();
    LinearFiles.writeLp(builder.build(), text);
    assertFalse(Pattern.compile("(?i) (nan|inf)").matcher(text.toString()).find(), text::toString);
    assertEquals(6.75, optimum(text.toString()), 1e-9);
  }

  @Test
  void senseOfPulpIsFollowedUnlessTheFileStatesOne() {
    InputFile input = file(PULP_MPS);
    assertEquals(25, LinearFiles.read(input).solve(Options.defaults()).objective(), 1e-9);
    assertEquals(1, input.notes().size());
    assertTrue(input.notes().get(0).contains("*SENSE:Maximize"));
    assertFalse(program(PULP_MPS.replace("ROWS", "OBJSENSE MIN\nROWS")).maximizes());
    assertFalse(program(PULP_MPS.replace("Maximize", "Minimize")).maximizes());
  }

  @Test
  void defaultBoundOfIntegersIsNoted() {
    InputFile input = file(PULP_MPS.replace(" LO BND cake 0\n", ""));
    assertEquals(1, LinearFiles.read(input).upper(1));
    assertTrue(input.notes().get(1).contains("from 0 to 1, as here \"cake\""));
  }

  @Test
  void secondProgramIsRefused() {
    assertRefused(() -> program(PULP_MPS + PULP_MPS), "in:22", "after ENDATA");
  }

  @Test
  void nameTellsTheFormatOfABrokenFileOnly() {
    for (String name : List.of("a.mps", "a.lp.gz")) {
      InputFile empty = InputFile.of(InputStream.nullInputStream(), name, ReadOptions.defaults());
      assertEquals(FileFormat.ofName(name), Optional.of(empty.format()));
      assertRefused(() -> LinearFiles.read(empty), name + ":1", "empty");
      InputStream table = new ByteArrayInputStream("from,to\ns,t\n".getBytes(UTF_8));
      assertEquals(FileFormat.CSV, InputFile.of(table, name, ReadOptions.defaults()).format());
    }
  }
}
