package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a sound text, which must end in a result or in exit code 2. */
final class Mutations {
  private static final int ROUNDS = 250;
  private static final List<String> PIECES =
      List.of(
          "",
          "[",
          "]",
          "[]",
          "{}",
          "null",
          "\"\"",
          ",",
          "1e999",
          "-1",
          "NaN",
          "<",
          "9999999",
          "A",
          "\"id\":1,");
  private static final Pattern WORD = Pattern.compile("\\[[^\\[\\]]*]|\"[^\"]*\"|[\\w.]+|\\S");

  private Mutations() {}

  /** Whole words are replaced, so that much of the damage gets past the library's parser. */
  static void check(String sound, Function<String, Run> command) {
    command.apply(sound).succeeded();
    Random random = new Random(sound.length());
    List<MatchResult> words = WORD.matcher(sound).results().toList();
    int refusals = 0;
    for (int round = 0; round < ROUNDS; round++) {
      MatchResult word = words.get(random.nextInt(words.size()));
      String piece =
          random.nextBoolean()
              ? PIECES.get(random.nextInt(PIECES.size()))
              : words.get(random.nextInt(words.size())).group();
      String text = sound.substring(0, word.start()) + piece + sound.substring(word.end());
      Run run = command.apply(text);
      assertTrue(run.exitCode() == 0 || run.exitCode() == 2, run.err() + text);
      refusals += run.exitCode() == 2 ? 1 : 0;
    }
    assertTrue(refusals > 0 && refusals < ROUNDS, "the mutations must reach the checks");
  }
}
