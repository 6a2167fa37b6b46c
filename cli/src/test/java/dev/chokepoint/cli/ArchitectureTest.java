package dev.chokepoint.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.chokepoint.Problem;
import dev.chokepoint.cli.session.ConsoleSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the command line to the layers of docs/architecture.md. It can do nothing that a program
 * which embeds the engine cannot.
 */
class ArchitectureTest {
  /** From the top down. A new package needs a place here. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(""),
          List.of(".command"),
          List.of(".output", ".batch"),
          List.of(".option"),
          List.of(".format"),
          List.of(".report", ".session"),
          List.of(".text"));

  /** More files than this no longer show at a glance what a package is for. */
  private static final int MOST_FILES = 25;

  /** The packages that the engine's module declaration exports. */
  static List<String> exportedPackages() throws IOException {
    String module = Files.readString(Path.of("../engine/src/main/java/module-info.java"));
    return Pattern.compile("exports ([\\w.]+);")
        .matcher(module)
        .results()
        .map(export -> export.group(1))
        .toList();
  }

  @Test
  void usesExportedPackagesAndDeclarationsOnly() throws IOException {
    List<String> allowed = new ArrayList<>(exportedPackages());
    allowed.addAll(
        List.of("dev.chokepoint.cli..", "dev.chokepoint.model", "dev.chokepoint.column"));
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.chokepoint..")
                .and(resideOutsideOfPackages(allowed.toArray(String[]::new))))
        .check(mainClasses());
  }

  @Test
  void onlyTheConsoleTouchesTheStandardStreams() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(ConsoleSession.class)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .accessField(System.class, "in")
        .check(mainClasses());
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    for (JavaClass type : mainClasses()) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String used = use.getTargetClass().getBaseComponentType().getPackageName();
        if (used.startsWith("dev.chokepoint.cli") && !used.equals(type.getPackageName())) {
          assertTrue(layer(used) > layer(type.getPackageName()), use.getDescription());
        }
      }
    }
  }

  @Test
  void modelsAreKnownOnlyByTheirDeclarations() {
    noClasses()
        .should()
        .dependOnClassesThat(assignableTo(Problem.class).and(not(INTERFACES)))
        .check(mainClasses());
  }

  @Test
  void noPackageOutsideTheKernelIsLarge() throws IOException {
    for (String module : List.of("engine", "cli", "bench")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files
            .filter(Files::isRegularFile)
            .map(Path::getParent)
            .filter(folder -> !folder.toString().contains("kernel"))
            .collect(Collectors.groupingBy(folder -> folder, Collectors.counting()))
            .forEach((folder, count) -> assertTrue(count <= MOST_FILES, folder + " has " + count));
      }
    }
  }

  /** The rest of Agrona needs the JVM flag --add-opens. */
  @Test
  void onlyTheCollectionsOfAgronaAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.agrona..").and(resideOutsideOfPackages("org.agrona.collections")))
        .check(new ClassFileImporter().importPackages("dev.chokepoint"));
  }

  private static int layer(String name) {
    String suffix = name.substring("dev.chokepoint.cli".length());
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(suffix))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is in no layer"));
  }

  private static JavaClasses mainClasses() {
    String root = Main.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return new ClassFileImporter()
        .withImportOption((Location location) -> location.contains(root))
        .importPackages("dev.chokepoint.cli");
  }
}
