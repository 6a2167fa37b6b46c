package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Models;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.result.CutAlgorithm;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What holds across the declarations of all models. */
class ModelsTest {
  @Test
  void everyModelIsHeldToTheContract() throws ReflectiveOperationException {
    Set<String> held = new HashSet<>();
    for (JavaClass test :
        new ClassFileImporter()
            .withImportOption(
                location ->
                    location.contains("Test.class") && !location.contains("chokepoint/cli/"))
            .importPackages("dev.chokepoint")) {
      if (test.isAssignableTo(ModelContract.class)) {
        held.add(((ModelContract) test.reflect().getDeclaredConstructor().newInstance()).name());
      }
    }
    assertEquals(Set.copyOf(Models.ALL.stream().map(ModelType::name).toList()), held);
  }

  @Test
  void everyModelTakesTheBudgetAndHasAnExactDefault() {
    for (ModelType model : Models.ALL) {
      assertEquals(Parameter.BUDGET, model.parameters().get(0), model.name());
      assertEquals(Method.AUTO, model.methods().get(0), model.name());
      assertTrue(model.fields().containsAll(model.sweepFields()), model.name());
    }
  }

  /** The command line has one option for them. */
  @Test
  void parametersOfOneNameAreReadAlike() {
    Map<String, Parameter> first = new HashMap<>();
    for (ModelType model : Models.ALL) {
      for (Parameter parameter : model.parameters()) {
        Parameter same = first.computeIfAbsent(parameter.name(), absent -> parameter);
        assertEquals(same.kind(), parameter.kind(), parameter.name());
        assertEquals(same.traits(), parameter.traits(), parameter.name());
      }
    }
  }

  @Test
  void cutArgumentReachesTheOptions() {
    Arguments arguments = new Arguments(Map.of(), Map.of("cut", List.of("push-relabel")), Map.of());
    Options options = Models.ALL.get(0).configure(Options.defaults(), arguments);
    assertEquals(CutAlgorithm.PUSH_RELABEL, options.withSeed(2).cutAlgorithm());
  }
}
