package dev.chokepoint.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.linear.Constraint;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LinearWritersTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> NAMES =
      List.of(
          "",
          "x",
          "x1",
          "x_2",
          "a b",
          "RHS",
          "BOUND",
          "SOS",
          "objective",
          "e1",
          "7",
          "$",
          "*",
          "Zürich",
          "a\nb",
          "'MARKER'",
          "free",
          "n".repeat(300));

  private static LinearProgram writtenAndRead(LinearProgram program) throws IOException {
    StringWriter text = new StringWriter();
    LinearFiles.writeMps(program, text);
    return LinearFiles.read(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "out.mps");
  }

  private static double number(SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> 0;
      case 1 -> random.nextInt(-9, 10);
      case 2 -> random.nextInt(-99, 100) / 10.0;
      default -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20));
    };
  }

  private static LinearProgram program(SplittableRandom random) {
    LinearProgram.Builder builder = LinearProgram.builder().constant(number(random));
    if (random.nextBoolean()) {
      builder.maximize().name(NAMES.get(random.nextInt(NAMES.size())));
    }
    int variables = random.nextInt(8);
    for (int j = 0; j < variables; j++) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      double lower = random.nextInt(3) == 0 ? -INFINITY : number(random);
      double upper = random.nextInt(3) == 0 ? INFINITY : number(random);
      if (random.nextBoolean()) {
        builder.integer(name, lower, upper, number(random));
      } else {
        builder.continuous(name, lower, upper, number(random));
      }
    }
    for (int rows = random.nextInt(6); rows > 0; rows--) {
      double first = number(random);
      double second = number(random);
      int row =
          builder.between(
              NAMES.get(random.nextInt(NAMES.size())),
              random.nextInt(4) == 0 ? -INFINITY : Math.min(first, second),
              random.nextInt(4) == 0 ? INFINITY : Math.max(first, second));
      for (int j = 0; j < variables; j++) {
        builder.term(row, j, number(random));
      }
    }
    return builder.build();
  }

  private static List<Object> values(LinearProgram program) {
    List<Object> values = new ArrayList<>(List.of(program.maximizes(), program.constant()));
    for (int j = 0; j < program.variableCount(); j++) {
      values.add(
          List.of(program.lower(j), program.upper(j), program.cost(j), program.isInteger(j)));
    }
    for (int i = 0; i < program.constraintCount(); i++) {
      Constraint row = program.constraint(i);
      values.add(List.of(row.lower(), row.upper()));
      for (int term = 0; term < row.size(); term++) {
        values.add(List.of(row.variable(term), row.coefficient(term)));
      }
    }
    return values;
  }

  @Test
  void mpsKeepsEveryValueToTheLastBit() throws IOException {
    for (int seed = 0; seed < 3000; seed++) {
      LinearProgram program = program(new SplittableRandom(seed));
      assertEquals(values(program), values(writtenAndRead(program)), "seed " + seed);
    }
  }

  @Test
  void namesBecomePlainAndUnique() throws IOException {
    LinearProgram.Builder builder = LinearProgram.builder();
    for (int round = 0; round < 3; round++) {
      NAMES.forEach(name -> builder.binary(name, 1));
    }
    LinearProgram program = writtenAndRead(builder.build());
    Set<String> names = new HashSet<>();
    for (int j = 0; j < program.variableCount(); j++) {
      assertTrue(program.variableName(j).matches("[A-Za-z_]\\w{0,79}"), program.variableName(j));
      names.add(program.variableName(j));
    }
    assertEquals(3 * NAMES.size(), names.size());
    assertEquals("x", program.variableName(1));
  }

  @Test
  void crossedLimitsAreRefusedInMps() {
    LinearProgram.Builder builder = LinearProgram.builder();
    builder.between("odd", 2, 1);
    assertThrows(InputException.class, () -> writtenAndRead(builder.build()));
  }

  @Test
  void lpSplitsRangesAndCarriesTheConstantOnAFixedVariable() throws IOException {
    LinearProgram.Builder builder = LinearProgram.builder().maximize().constant(4);
    int x = builder.integer("x", 0, 3, 2);
    int y = builder.continuous("y", -INFINITY, INFINITY, -0.5);
    builder.term(builder.between("band", 1, 2), x, 1).term(0, y, -1);
    StringWriter text = new StringWriter();
    LinearFiles.writeLp(builder.build(), text);
    assertEquals(
        """
        Maximize
         objective: + 2 x - 0.5 y + 4 constant
        Subject To
         band: + 1 x - 1 y >= 1
         band_upper: + 1 x - 1 y <= 2
        Bounds
         0 <= x <= 3
         y free
         constant = 1
        Generals
         x
        End
        """,
        text.toString());
  }
}
