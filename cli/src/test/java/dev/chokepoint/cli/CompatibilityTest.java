package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every recorded {@link Release} to the two promises: programs written against it keep
 * working, and files that it wrote keep their meaning.
 */
class CompatibilityTest {
  /** Fields whose content is not promised. */
  private static final Set<String> FREE = Set.of("counters", "version", "file");

  /** Fields whose values depend neither on the choice among equal plans nor on a heuristic. */
  private static final Set<String> FIXED =
      Set.of("model", "method", "baseline", "format_version", "sha256", "exit_code", "budget");

  /** The tolerance of linear programs, which is the widest. */
  private static final double TOLERANCE = 1e-6;

  @TempDir private Path folder;

  static List<Release> releases() throws IOException {
    return Release.all();
  }

  static List<Release.Command> commands() throws IOException {
    List<Release.Command> commands = new ArrayList<>();
    for (Release release : releases()) {
      commands.addAll(release.commands());
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everySignatureIsStillExported(Release release) throws Exception {
    List<String> lost = new ArrayList<>(release.signatures());
    lost.removeAll(Signatures.ofEngine());
    assertEquals("", String.join("\n", lost));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyFlagIsStillTaken(Release release) throws IOException {
    assertEquals(List.of(), release.flags().stream().filter(flag -> !isTaken(flag)).toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandStillGivesWhatItGave(Release.Command command) throws IOException {
    Path output = folder.resolve(command.file());
    command.run(output);
    String verb = command.arguments().get(0);
    if (command.file().matches(".*\\.jsonl?")) {
      List<Map<?, ?>> then = objects(command.stored());
      assertKept("", then, objects(output), verb.equals("info"));
      assertEquals(then.size(), objects(output).size());
    } else if (command.file().endsWith(".csv")) {
      List<String> then = Files.readAllLines(command.stored());
      List<String> now = Files.readAllLines(output);
      if (verb.equals("generate") || verb.equals("convert")) {
        assertEquals(then, now);
      } else {
        assertTrue((now.get(0) + ",").startsWith(then.get(0) + ","), now.get(0));
      }
    } else {
      assertTrue(Files.size(output) > 0); // other commands read the stored file
    }
  }

  @Test
  void lostFlagsAndFieldsAreNoticed() {
    assertFalse(isTaken("solve --lost VALUE"));
    assertFalse(isTaken("solve --lost"));
    assertFalse(isTaken("solve --json VALUE"));
    assertFalse(isTaken("solve --budget"));
    assertFalse(isTaken("lost --json"));
    Map<?, ?> then = Run.parse("{\"status\":\"optimal\",\"objective\":1,\"plan\":[{\"arc\":1}]}");
    for (String now :
        List.of(
            "{\"status\":\"optimal\",\"objective\":2,\"plan\":[{\"arc\":1}]}",
            "{\"status\":\"optimal\",\"objective\":1,\"plan\":[{\"arc\":\"1\"}]}",
            "{\"status\":\"optimal\",\"objective\":1,\"plan\":[{\"edge\":1}]}")) {
      assertThrows(AssertionError.class, () -> assertKept("", then, Run.parse(now), false), now);
    }
  }

  /** Records this build as a release, when asked with {@code -Drelease=VERSION}. */
  @Test
  @EnabledIfSystemProperty(named = "release", matches = ".+")
  void recordRelease() throws Exception {
    Release release = Release.record(Release.ALL.resolve(System.getProperty("release")));
    everySignatureIsStillExported(release);
    everyFlagIsStillTaken(release);
  }

  /** Misuses the flag, so that the refusal tells whether the parser knows it and wants a value. */
  private static boolean isTaken(String flag) {
    Run bare = Run.line("", flag.replace(" VALUE", ""));
    boolean wantsValue = bare.err().contains("missing required parameter for option");
    if (flag.endsWith(" VALUE") || wantsValue) {
      return flag.endsWith(" VALUE") && wantsValue;
    }
    return bare.exitCode() == 0 || Run.line("", flag + "=maybe").err().contains("option '-");
  }

  private static List<Map<?, ?>> objects(Path file) throws IOException {
    return Files.readAllLines(file).stream().<Map<?, ?>>map(Run::parse).toList();
  }

  /** Asserts that every field is still there with its type, and if {@code fixed} with its value. */
  private static void assertKept(String path, Object then, Object now, boolean fixed) {
    if (then instanceof Map<?, ?> fields) {
      assertFieldsKept(path, fields, assertInstanceOf(Map.class, now, path), fixed);
    } else if (then instanceof List<?> entries) {
      List<?> current = assertInstanceOf(List.class, now, path);
      for (int index = 0; index < Math.min(entries.size(), current.size()); index++) {
        assertKept(path + "/" + index, entries.get(index), current.get(index), fixed);
      }
    } else if (fixed && isNumber(then) && isNumber(now)) {
      double expected = Double.parseDouble(then.toString());
      double actual = Double.parseDouble(now.toString());
      assertEquals(expected, actual, TOLERANCE * Math.max(1, Math.abs(expected)), path);
    } else if (fixed) {
      assertEquals(then, now, path);
    } else if (then != null && now != null) {
      assertInstanceOf(then.getClass(), now, path);
    }
  }

  private static boolean isNumber(Object value) {
    return value != null && !(value instanceof String) && value.toString().matches("-?\\d.*");
  }

  private static void assertFieldsKept(String path, Map<?, ?> then, Map<?, ?> now, boolean fixed) {
    boolean proved =
        "optimal".equals(then.get("status")) || "disconnected".equals(then.get("status"));
    boolean evaluated = then.get("options") instanceof Map<?, ?> given && given.containsKey("plan");
    for (Object name : then.keySet()) {
      assertTrue(now.containsKey(name), path + "/" + name + " is gone");
      if (!FREE.contains(name)) {
        boolean settled =
            (proved && Set.of("status", "objective").contains(name))
                || (evaluated && Set.of("objective", "plan", "resource_used").contains(name));
        assertKept(
            path + "/" + name,
            then.get(name),
            now.get(name),
            fixed || settled || FIXED.contains(name));
      }
    }
  }
}
