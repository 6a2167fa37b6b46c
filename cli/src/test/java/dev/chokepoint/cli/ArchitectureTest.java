package dev.chokepoint.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.chokepoint.cli.session.ConsoleSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The command line can do nothing that a program which embeds the engine cannot. */
class ArchitectureTest {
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

  private static JavaClasses mainClasses() {
    String root = Main.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return new ClassFileImporter()
        .withImportOption((Location location) -> location.contains(root))
        .importPackages("dev.chokepoint.cli");
  }
}
