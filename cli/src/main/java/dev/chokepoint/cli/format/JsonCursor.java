package dev.chokepoint.cli.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a JSON file of any size within the readers' limits, and turns its values into cells. */
final class JsonCursor {
  /** The same limits as for XML. */
  private static final int MOST_NESTING = 200;

  private static final int LONGEST_VALUE = 16 << 20;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MOST_NESTING)
                  .maxStringLength(LONGEST_VALUE)
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN and Infinity
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private final String name;
  private final JsonParser parser;

  JsonCursor(InputFile file) throws IOException {
    name = file.name();
    parser = FACTORY.createParser(file.stream());
  }

  /** Moves to the next value of an array or of the file, and tells whether there is one. */
  boolean nextItem() throws IOException {
    JsonToken token = parser.nextToken();
    return token != null && token != JsonToken.END_ARRAY;
  }

  /** Moves to the value of an object's next field and returns its name, or null at the end. */
  @Nullable String nextField() throws IOException {
    String field = parser.nextFieldName();
    if (field != null) {
      parser.nextToken();
    }
    return field;
  }

  boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  /** Refuses a value that is not as it must be, which {@code wanted} describes. */
  void require(boolean isFit, String wanted) {
    if (!isFit) {
      throw error(line(), "this value is not " + wanted + "; export the network again");
    }
  }

  /** Moves to the end of the current value. */
  void skip() throws IOException {
    parser.skipChildren();
  }

  /**
   * The current value as a cell. An array gives a list such as {@code [2, 3]}; an object nothing.
   */
  String cell() throws IOException {
    if (isArray()) {
      List<String> items = new ArrayList<>();
      while (nextItem()) {
        items.add(cell());
      }
      return items.toString();
    }
    if (isObject() || parser.currentToken() == JsonToken.VALUE_NULL) {
      skip();
      return "";
    }
    String text = parser.getText();
    return parser.currentToken().isNumeric() && text.equals("NaN") ? "" : text;
  }

  /** The fields of the current object as cells; null has none. */
  Map<String, String> cells() throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    if (parser.currentToken() != JsonToken.VALUE_NULL) {
      require(isObject(), "an object");
      for (String field = nextField(); field != null; field = nextField()) {
        cells.put(field, cell());
      }
    }
    return cells;
  }

  /** The current value, which must be a finite number, as it is written. */
  String coordinate() throws IOException {
    require(parser.currentToken().isNumeric() && !parser.isNaN(), "a coordinate");
    return parser.getText();
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  InputException error(int line, String fault) {
    return new InputException(name + ":" + Math.max(1, line) + ": " + fault);
  }

  /** The error for text that is no JSON. */
  InputException broken(JsonProcessingException cause) {
    // The parser's message goes on, after a colon or bracket, to advise programmers.
    String reason = cause.getOriginalMessage().split(":|, from | \\(for ", 2)[0];
    return new InputException(
        "%s:%s: the JSON is broken or cut short at column %s (%s); mend it, or export it again"
            .formatted(
                name,
                parser.currentLocation().getLineNr(),
                parser.currentLocation().getColumnNr(),
                reason),
        cause);
  }
}
