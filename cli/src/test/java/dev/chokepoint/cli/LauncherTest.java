package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a made-up clone, with stand-ins for Maven and, mostly, for Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir private Path folder;
  private Path clone;
  private Path launcher;

  @BeforeEach
  void makeClone() throws IOException {
    clone = folder.resolve("my clone");
    Files.createDirectories(clone.resolve("engine/src/main"));
    Files.createDirectories(clone.resolve("cli/src/main"));
    Files.createFile(clone.resolve("cli/pom.xml"));
    launcher = clone.resolve("cli/chokepoint");
    Files.copy(Path.of("chokepoint"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    Processes.writeScript(
        folder.resolve("tools/mvn"),
        "echo building; cat; echo once >>builds; mkdir -p cli/target; : >cli/target/chokepoint.jar");
    Processes.writeScript(folder.resolve("jdk/bin/java"), "printf '%s\\n' \"$@\"");
  }

  @Test
  void buildsOnceThroughALinkFromAnyFolderAndKeepsStandardOutputClean() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
    Run first = launch(link.toString(), "solve", "two words", "*", "").succeeded();
    assertTrue(first.out().endsWith("Main\nsolve\ntwo words\n*\n\n"), first.out());
    assertFalse(first.out().contains("building"));
    assertTrue(first.err().contains("building"));
    assertEquals("", launch("./link").succeeded().err());
    assertEquals(1, builds());
  }

  @Test
  void buildsAgainWhenASourceIsNewer() throws Exception {
    launch(launcher.toString()).succeeded();
    Path source = Files.createFile(clone.resolve("engine/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
    launch(launcher.toString()).succeeded();
    assertEquals(2, builds());
  }

  @Test
  void launchersStartedTogetherShareOneBuild() throws Exception {
    List<Process> processes = new ArrayList<>();
    for (int index = 0; index < 4; index++) {
      processes.add(builder(launcher.toString()).start());
    }
    for (Process process : processes) {
      assertEquals(0, Processes.await(process));
    }
    assertEquals(1, builds());
  }

  @Test
  void failedBuildRunsNothing() throws Exception {
    Processes.writeScript(
        folder.resolve("tools/mvn"), "mkdir -p cli/target; : >cli/target/chokepoint.jar; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = launch(launcher.toString());
      assertEquals(1, run.exitCode());
      assertEquals("", run.out());
      assertTrue(run.err().contains("the build failed"), run.err());
    }
  }

  @Test
  void userOptionsFollowOursAndSoWin() throws Exception {
    ProcessBuilder builder = builder(launcher.toString());
    builder.environment().put("CHOKEPOINT_OPTS", "-Xmx3g -Da=b");
    assertTrue(Processes.run(builder, folder).out().contains("-Xmx3g\n-Da=b\n-cp\n"));
  }

  @Test
  void onlyAFewPassesOverALargeNetworkGoWithoutTheOptimisingCompiler() throws Exception {
    Files.write(folder.resolve("large net"), new byte[2 << 20]);
    Files.write(folder.resolve("small"), new byte[1000]);
    for (String job :
        List.of(
            "solve,large net,--budget,3",
            "solve,--budget=3,--model,max-flow,large net",
            "verify,--certificate,small,large net",
            "info,large net")) {
      String options = optionsFor(job);
      assertTrue(options.contains("TieredStopAtLevel=1") && options.contains("SerialGC"), job);
      assertEquals(job.startsWith("solve"), options.contains("-D" + WarmUp.PROPERTY + "=true"));
    }
    String help = Run.of("solve", "--help").out();
    for (String option :
        List.of("--model", "--method", "--defend", "--deviations-first", "--time-limit")) {
      assertTrue(help.contains(option + " "), option);
      assertFalse(optionsFor("solve,large net,--budget,3," + option + ",x").contains("Tiered"));
    }
    for (String job :
        List.of("solve,small,--budget,3", "solve,large net", "sweep,large net,--budget,3")) {
      assertFalse(optionsFor(job).contains("Tiered"), job);
    }
  }

  @Test
  void onlyAnInteractiveBatchCompilesEarly() throws Exception {
    assertTrue(optionsFor("batch,--interactive").contains("-XX:Tier3InvocationThreshold="));
    assertFalse(optionsFor("batch,jobs.jsonl").contains("-XX:Tier3InvocationThreshold="));
  }

  @Test
  void compilerCommandsNameCodeThatExists() throws Exception {
    Matcher command = Pattern.compile("MaxNodeLimit,(.*)/\\*").matcher(optionsFor("batch"));
    int named = 0;
    for (; command.find(); named++) {
      String folder = command.group(1);
      assertTrue(
          Object.class.getModule().getPackages().contains(folder.replace('/', '.'))
              || Main.class.getClassLoader().getResource(folder) != null,
          folder);
    }
    assertTrue(named > 0);
  }

  @Test
  void warmUpSolvesItsNetwork() {
    assertEquals(Status.OPTIMAL, WarmUp.solve().status());
  }

  @Test
  void usersCollectorIsTheOnlyOne() throws Exception {
    Files.write(folder.resolve("large"), new byte[2 << 20]);
    ProcessBuilder builder = builder(launcher.toString(), "info", "large");
    builder.environment().put("JAVA_OPTS", "-XX:+UseParallelGC");
    assertFalse(Processes.run(builder, folder).succeeded().out().contains("Serial"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void startsUnderALimitOnAddressSpaceAndKeepsCrashesOffStandardOutput() throws Exception {
    writeJarOfTheClassPath(clone.resolve("lib/chokepoint.jar"));
    assertTrue(underLimit(4_000_000, "").succeeded().out().startsWith("chokepoint "));
    assertTrue(underLimit(1_000_000, "").succeeded().out().startsWith("chokepoint "));
    assertTrue(underLimit(300_000, "").err().contains("ulimit -v"));
    String crash = "-XX:+CrashOnOutOfMemoryError -XX:MaxMetaspaceSize=1m -Xshare:off";
    for (String options : List.of("-Xmx8g", crash)) {
      Run run = underLimit(4_000_000, options);
      assertNotEquals(0, run.exitCode(), options);
      assertEquals("", run.out(), options);
    }
  }

  @Test
  void oldJavaIsNamedAsTheCause() throws Exception {
    Processes.writeScript(folder.resolve("jdk/bin/java"), "echo 'openjdk version \"11.0.2\"' >&2");
    Run run = launch(launcher.toString());
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("install Java 17"), run.err());
  }

  @Test
  void archivePassesNonAsciiArgumentsWholeInAnyLocale() throws Exception {
    writeJarOfTheClassPath(clone.resolve("lib/chokepoint.jar"));
    // A script holds the names, so that the locale of this test's own JVM plays no part.
    Processes.writeScript(
        folder.resolve("job"),
        """
        printf 'from,to,capacity\\nKöln,東京,7\\n' >Straße.csv
        "$1" solve Straße.csv --source Köln --sink 東京 --budget 0 --json
        status=$?; rm Straße.csv; exit $status""");
    for (String locale : List.of("C", "xx_XX.UTF-8")) {
      ProcessBuilder builder = builder("./job", launcher.toString());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().put("LC_ALL", locale);
      Run run = Processes.run(builder, folder);
      assertEquals("7", run.field("objective"));
      assertTrue(run.out().contains("東京"), run.out());
    }
  }

  private static void writeJarOfTheClassPath(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Processes.classPath().stream()
                .map(entry -> entry.toUri().toString())
                .collect(Collectors.joining(" ")));
    Files.createDirectories(jar.getParent());
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private String optionsFor(String arguments) throws IOException, InterruptedException {
    return launch((launcher + "," + arguments).split(",")).succeeded().out();
  }

  private Run underLimit(int kilobytes, String options) throws IOException, InterruptedException {
    String script = "ulimit -c 0; ulimit -v " + kilobytes + "; exec \"$0\" --version";
    ProcessBuilder builder = builder("sh", "-c", script, launcher.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CHOKEPOINT_OPTS", options);
    return Processes.run(builder, folder);
  }

  private Run launch(String... command) throws IOException, InterruptedException {
    return Processes.run(builder(command), folder);
  }

  private ProcessBuilder builder(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    return builder;
  }

  private int builds() throws IOException {
    return Files.readAllLines(clone.resolve("builds")).size();
  }
}
