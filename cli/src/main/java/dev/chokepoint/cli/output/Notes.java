package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import java.io.IOException;
import java.util.List;

/** The readers' remarks on how they understood the inputs, which a result ends with. */
public record Notes(List<String> notes) implements Json.Fields {
  /** Writes the field {@code notes}, if there are any. */
  @Override
  public void write(JsonGenerator json) throws IOException {
    if (!notes.isEmpty()) {
      Json.strings(json, "notes", notes);
    }
  }

  /** The last paragraph of a summary; empty if there are no notes. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(notes.isEmpty() ? "" : "\n");
    for (String note : notes) {
      text.append("Note: ").append(Text.safe(note)).append(".\n");
    }
    return text.toString();
  }
}
