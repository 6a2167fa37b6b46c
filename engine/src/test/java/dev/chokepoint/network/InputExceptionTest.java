package dev.chokepoint.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.Problem;
import dev.chokepoint.SurvivalInterdiction;
import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.result.Options;
import dev.chokepoint.study.Simulation;
import dev.chokepoint.study.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
  @Test
  void javaCallerIsToldTheMethodThatMendsTheFault() {
    Problem problem = SurvivalInterdiction.on(PathGrids.survival(2, 2, 1));
    InputException refusal = assertThrows(InputException.class, problem::solve);
    assertEquals(
        refusal.commandLineMessage() + " (in Java, --penalty is the problem's penalty())",
        refusal.getMessage());
  }

  @Test
  void eachOptionIsExplainedOnceAndUsersTextNever() {
    String message = "a--b.csv: \"x --gap\" is odd; add --column a=b, --column c=d or --two-words";
    assertEquals(
        message
            + " (in Java, --column is ReadOptions.withColumn(), --two-words is the problem's twoWords())",
        new InputException(message).getMessage());
    assertEquals("no option", new InputException("no option").getMessage());
  }

  @Test
  void optionsThatAreNoSettingOfAProblemNameTheirOwnMethods() {
    assertEquals(
        " (in Java, --trips is NetworkFiles.readTrips(), --frontier is Sweep.frontier(),"
            + " --certificate is MaxFlowInterdiction.solveWithCertificate())",
        JavaNames.note("--trips --frontier --certificate"));
  }

  @Test
  void namedMethodsExist() {
    List<String> methods = new ArrayList<>();
    for (Class<?> type :
        List.of(
            ReadOptions.class,
            NetworkFiles.class,
            Network.class,
            Options.class,
            MaxFlowInterdiction.class,
            Sweep.class,
            Simulation.class)) {
      Stream.of(type.getMethods())
          .forEach(method -> methods.add(type.getSimpleName() + "." + method.getName()));
    }
    JavaNames.METHODS.values().forEach(method -> assertTrue(methods.contains(method), method));
  }
}
