package dev.chokepoint.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.session.SharedInputs;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job of a batch. All that its command prints becomes one JSON line. */
final class JobSession extends Session {
  private final Job job;
  private final JobSource source;
  private final SharedInputs inputs;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream(1024);
  private final JsonGenerator json;
  private final StringBuilder text = new StringBuilder();
  private final List<String> warnings = new ArrayList<>();
  private boolean inRows;
  private @Nullable Failure failure;

  JobSession(Job job, JobSource source, SharedInputs inputs, Session batch) throws IOException {
    super(source.stopper(job, batch.shutdown()), batch.files().ofJob());
    this.source = source;
    this.job = job;
    this.inputs = inputs;
    json = Json.generator(line);
    json.writeStartObject();
    job.writeName(json);
  }

  /** Why the job failed, or null if it did not. */
  @Nullable Failure failure() {
    return failure;
  }

  /** Ends the job, and returns its line with the line feed. */
  byte[] line() throws IOException {
    if (failure != null) {
      return errorLine(failure);
    }
    endRows();
    if (!text.isEmpty()) {
      json.writeStringField("text", text.toString());
    }
    if (!warnings.isEmpty()) {
      Json.strings(json, "warnings", warnings);
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
    return line.toByteArray();
  }

  @Override
  public boolean inBatch() {
    return true;
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<List<Object>> key, Supplier<T> loader) {
    List<String> earlier = takeNotes();
    SharedInputs.Loaded loaded =
        (SharedInputs.Loaded)
            inputs.get(key.get(), () -> new SharedInputs.Loaded(loader.get(), takeNotes()));
    earlier.forEach(this::note);
    loaded.notes().forEach(this::note);
    return type.cast(loaded.value());
  }

  @Override
  public void print(String more) {
    text.append(more);
  }

  @Override
  public void printJson(Json.Fields fields) throws IOException {
    endRows();
    fields.write(json);
  }

  @Override
  public void printRow(Json.Fields fields) throws IOException {
    if (!inRows) {
      json.writeArrayFieldStart("rows");
      inRows = true;
    }
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void progress(Progress progress) {
    source.progress(job, progress);
  }

  @Override
  public void fail(Failure failure) {
    this.failure = failure;
    files().release();
  }

  @Override
  public InputStream standardInput() {
    throw new InputException("a job cannot read standard input; name a file");
  }

  @Override
  public void writeStandardOutput(OutputFiles.Content content) {
    throw new InputException("a job cannot write a file to standard output; add -o FILE to it");
  }

  private void endRows() throws IOException {
    if (inRows) {
      json.writeEndArray();
      inRows = false;
    }
  }

  private byte[] errorLine(Failure error) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.writeLine(
        out,
        fields -> {
          job.writeName(fields);
          fields.writeStringField("error", error.message().isEmpty() ? "stopped" : error.message());
          fields.writeNumberField("exit_code", error.exitCode());
        });
    return out.toByteArray();
  }
}
