package dev.chokepoint.cli.option;

import dev.chokepoint.network.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** The options that read a network, as a certificate keeps them: each as FLAG or FLAG=VALUE. */
public final class StoredReading {
  private static final String NODES = "--nodes=";
  private static final String DRAWING = "--coordinates";

  private StoredReading() {}

  /** Those that a command was given, but for the one that only tells where to draw. */
  public static List<String> of(Syntax syntax) {
    List<String> stored = new ArrayList<>();
    for (ArgSpec option : syntax.arguments()) {
      String flag = Parser.nameOf(option);
      if (Heading.of(option) != Heading.READING || flag.equals(DRAWING)) {
        continue;
      }
      if (option.arity().max() > 0) {
        for (String value : syntax.valuesOf(flag)) {
          stored.add(flag + "=" + value);
        }
      } else if (option.<Boolean>getValue()) {
        stored.add(flag);
      }
    }
    return stored;
  }

  /**
   * The stored options, with those that a command was given in place of their namesakes. A stored
   * option may name no file but a regular one of nodes.
   */
  public static List<String> merged(List<String> stored, Syntax syntax) {
    List<String> given = of(syntax);
    List<String> all = new ArrayList<>();
    for (String option : stored) {
      String subject = subjectOf(option);
      if (given.stream().noneMatch(other -> subjectOf(other).equals(subject))) {
        boolean namesNodes = option.startsWith(NODES);
        if (!option.startsWith("--")
            || subject.equals(DRAWING)
            || (namesNodes && !Files.isRegularFile(Path.of(option.substring(NODES.length()))))) {
          throw new InputException(
              "the certificate was made with "
                  + option
                  + (namesNodes
                      ? ", which is no file here; name it with --nodes"
                      : ", which reads no network; solve anew"));
        }
        all.add(option);
      }
    }
    all.addAll(given);
    return all;
  }

  /** Parses options that a certificate of this name holds. */
  public static NetworkOptions parse(List<String> options, String certificate) {
    Syntax syntax = new Syntax(certificate);
    NetworkOptions parsed = new NetworkOptions(syntax);
    try {
      // Picocli forgives every unknown option of a line that asks for help.
      if (new Parser(certificate, syntax).read(options).wantedHelp() != null) {
        throw new InputException(refusal(options, certificate));
      }
    } catch (CommandLine.ParameterException unknown) {
      throw new InputException(refusal(options, certificate), unknown);
    }
    return parsed;
  }

  private static String refusal(List<String> options, String certificate) {
    return "%s: a network cannot be read with %s; solve anew"
        .formatted(certificate, String.join(" ", options));
  }

  /** The flag, with the column if it is one that can be given for each. */
  private static String subjectOf(String option) {
    String[] parts = option.split("=", 3);
    boolean byColumn = parts[0].equals("--column") || parts[0].equals("--missing");
    return byColumn && parts.length > 1 ? parts[0] + "=" + parts[1] : parts[0];
  }
}
