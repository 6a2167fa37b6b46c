package dev.chokepoint.cli.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON lines, and reads JSON into maps and lists. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new ControlEscapes())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private Json() {}

  /** Some fields of an object, without its braces. */
  @FunctionalInterface
  public interface Fields {
    /** Writes the fields into an open object. */
    void write(JsonGenerator json) throws IOException;
  }

  /** A generator of UTF-8 that leaves the stream open. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Writes one object and a line end. */
  public static void writeLine(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator json = generator(out)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Writes a field with a number. JSON has none for what is unknown or infinite, so both are null;
   * an infinite one is followed by the field {@code NAME_infinite} with its sign, 1 or -1.
   */
  public static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Text.number(value));
    } else {
      json.writeNull();
      if (Double.isInfinite(value)) {
        json.writeNumberField(name + "_infinite", value > 0 ? 1 : -1);
      }
    }
  }

  /** Writes a field with an array of strings. */
  public static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  /** Writes the fields of one item into an open object. */
  @FunctionalInterface
  public interface ItemFields<T> {
    /** Writes them. */
    void write(T item) throws IOException;
  }

  /** Writes a field with an array that has one object for each item. */
  public static <T> void objects(
      JsonGenerator json, String name, List<T> items, ItemFields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Reads one value as a Map, List, String, {@link Numeral}, Boolean or null. */
  public static @Nullable Object read(byte[] bytes) throws IOException {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      Object value = parser.nextToken() == null ? null : value(parser);
      if (parser.nextToken() != null) {
        throw new IOException("more follows the first value");
      }
      return value;
    } catch (JsonProcessingException e) {
      // The parser's message goes on, after a colon or bracket, to advise programmers.
      throw new IOException(e.getOriginalMessage().split(":| \\(for ", 2)[0], e);
    }
  }

  /** A number as it was written, so that it can be passed on unchanged. */
  public record Numeral(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getText();
      default -> null;
    };
  }

  private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      fields.put(name, value(parser));
    }
    return fields;
  }

  private static List<@Nullable Object> array(JsonParser parser) throws IOException {
    List<@Nullable Object> values = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      values.add(value(parser));
    }
    return values;
  }

  /** Also escapes the control characters that JSON allows, as results are shown on terminals. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7f] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int letter) {
      return Text.isControl(letter) ? new SerializedString(Text.safe("" + (char) letter)) : null;
    }
  }
}
