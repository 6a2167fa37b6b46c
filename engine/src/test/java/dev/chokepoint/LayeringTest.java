package dev.chokepoint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the layers that docs/architecture.md describes. */
class LayeringTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  location.contains(
                      Problem.class.getProtectionDomain().getCodeSource().getLocation().getPath()))
          .withImportOption(location -> !location.contains("/dev/chokepoint/cli/"))
          .importPackages("dev.chokepoint");

  /** From the top down. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(".model.."),
          List.of(".io..", ".generate..", ".study..", ".certificate.."),
          List.of(""),
          List.of(".solver.."),
          List.of(".linear.."),
          List.of(".network..", ".result.."),
          List.of(".column.."),
          List.of(".kernel.mip.."),
          List.of(".kernel.."));

  @Test
  void noLayerUsesOneAboveIt() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      boolean belowMip = layer == LAYERS.size() - 1;
      noClasses()
          .that()
          .resideInAnyPackage(packages(layer, layer + 1))
          .and()
          .resideOutsideOfPackages(belowMip ? packages(layer - 1, layer) : new String[0])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(0, layer))
          .check(ENGINE);
    }
  }

  @Test
  void checkerOfCertificatesSharesNoCodeWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("dev.chokepoint.certificate..")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("dev.chokepoint.solver..", "dev.chokepoint.kernel..")
        .check(ENGINE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void engineLeavesTheConsoleAlone() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ENGINE);
  }

  @Test
  void engineHasNoGlobalState() {
    fields().that().haveModifier(JavaModifier.STATIC).should().beFinal().check(ENGINE);
  }

  @Test
  void exportedSignaturesNameNoHiddenType() {
    String hidden = "dev\\.chokepoint\\.(model|column|solver|kernel|io\\.[a-z]+)\\b.*";
    List<String> leaks =
        ENGINE.stream()
            .filter(type -> !type.getName().matches(hidden))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().matches(hidden)))
            .map(member -> member.getFullName())
            .toList();
    assertEquals(List.of(), leaks);
  }

  private static String[] packages(int fromLayer, int toLayer) {
    return LAYERS.subList(fromLayer, toLayer).stream()
        .flatMap(List::stream)
        .map(suffix -> "dev.chokepoint" + suffix)
        .toArray(String[]::new);
  }
}
