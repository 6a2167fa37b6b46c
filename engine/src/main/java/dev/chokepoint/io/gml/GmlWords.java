package dev.chokepoint.io.gml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.io.text.Unpacked;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a GML file: keys, numbers, strings and brackets. A # starts a comment. */
final class GmlWords {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|[a-z]{2,4});");
  private static final Map<String, String> NAMED_ENTITIES =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
  private static final int BLOCK = 1 << 13;

  private final String name;
  private final Reader source;
  private final char[] block = new char[BLOCK];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;
  private int line = 1;
  private int previous;

  /** What a word is. */
  enum Kind {
    BARE,
    STRING,
    OPEN,
    CLOSE,
    END_OF_FILE
  }

  GmlWords(TextInput input) {
    name = input.name();
    source = new InputStreamReader(input.stream(), UTF_8);
  }

  /** Moves to the next word. */
  Kind next() {
    word.setLength(0);
    int first = skipBlanksAndComments();
    if (first < 0) {
      return Kind.END_OF_FILE;
    }
    take();
    if (first == '"') {
      readString();
      return Kind.STRING;
    }
    word.append((char) first);
    if (first == '[' || first == ']') {
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    while (peek() >= 0 && !isBlank(peek()) && "[]\"".indexOf(peek()) < 0) {
      append(take());
    }
    return Kind.BARE;
  }

  /** The word, without a string's quotes and with its HTML entities resolved. */
  String text() {
    return word.indexOf("&") < 0
        ? word.toString()
        : ENTITY
            .matcher(word)
            .replaceAll(entity -> Matcher.quoteReplacement(resolved(entity.group(1))));
  }

  int line() {
    return line;
  }

  InputException error(String fault) {
    return new InputException(name + ":" + line + ": " + fault);
  }

  private static String resolved(String entity) {
    if (!entity.startsWith("#")) {
      return NAMED_ENTITIES.getOrDefault(entity, "&" + entity + ";");
    }
    boolean hexadecimal = entity.charAt(1) == 'x';
    return Character.toString(
        Integer.parseInt(entity.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
  }

  private void readString() {
    int opened = line;
    while (peek() != '"') {
      if (peek() < 0) {
        line = opened;
        throw error("a quote opens here and is not closed; close it, or remove it");
      }
      append(take());
    }
    take();
  }

  private int skipBlanksAndComments() {
    boolean inComment = false;
    for (int letter = peek(); letter >= 0; letter = peek()) {
      inComment = letter == '#' || letter == '`' || (inComment && letter != '\n' && letter != '\r');
      if (!inComment && !isBlank(letter)) {
        return letter;
      }
      take();
    }
    return -1;
  }

  private static boolean isBlank(int letter) {
    return letter <= ' ' || letter == '\u00A0';
  }

  private void append(char letter) {
    if (word.length() >= Limits.LINE_BYTES) {
      throw error(
          "a value is longer than "
              + (Limits.LINE_BYTES >> 20)
              + " MB, the limit; look for an open quote");
    }
    word.append(letter);
  }

  private char take() {
    char letter = block[position++];
    line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
    previous = letter;
    return letter;
  }

  private int peek() {
    if (position == limit) {
      try {
        limit = Math.max(0, source.read(block));
      } catch (IOException cause) {
        throw Unpacked.failure(name, cause);
      }
      position = 0;
    }
    return position < limit ? block[position] : -1;
  }
}
