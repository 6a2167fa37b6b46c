package dev.chokepoint.cli.session;

import dev.chokepoint.cli.text.Json;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.result.Progress;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The outside world of one run of a command: the console, or one job of a batch. */
public abstract class Session {
  private final Shutdown shutdown;
  private final FileRegister files;
  private final Map<String, Announced> inputs = new HashMap<>();
  private final Set<Path> outputs = new HashSet<>();
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  /** An input as the command first found it, so that a job asks the system only once. */
  private record Announced(Path path, @Nullable BasicFileAttributes attributes) {}

  public Session(Shutdown shutdown, FileRegister files) {
    this.shutdown = shutdown;
    this.files = files;
  }

  /** The files of this run. */
  public final FileRegister files() {
    return files;
  }

  /** Announces an input that an argument names, so that no output can destroy it. */
  public final void willRead(String role, String argument) {
    if (!argument.equals("-")) {
      announce(role, argument);
    }
  }

  private Announced announce(String role, String argument) {
    Announced input = inputs.get(argument);
    if (input == null) {
      Path path = Path.of(argument);
      input = new Announced(path, Input.attributes(path));
      inputs.put(argument, input);
      files.read(role, path, input.attributes());
    }
    return input;
  }

  /**
   * Announces an output, and refuses one that cannot be written or that clashes with a file.
   *
   * @param isResult whether the command also prints the result that goes there
   */
  public final void willWrite(String role, String argument, boolean isResult) {
    if (!argument.equals("-")) {
      files.write(role, Path.of(argument), isResult).ifPresent(this::warn);
      outputs.add(Path.of(argument));
    }
  }

  /** The input that an argument names: a file, or {@code -} for standard input. */
  public final Input input(String argument) {
    if (argument.equals("-")) {
      return Input.of("standard input", standardInput());
    }
    Announced input = announce("the input", argument);
    Path path = input.path();
    return shared(Input.class, () -> Input.stamp(path, input.attributes()), () -> Input.of(path));
  }

  /** Keeps a remark on how an input was understood, for the result to show. */
  public final void note(String note) {
    notes.add(note);
  }

  /** Keeps the notes of an input that has been read. */
  public final void noteAll(InputFile file) {
    notes.addAll(file.notes());
  }

  /** Hands out the notes that no result has shown yet. */
  public final List<String> takeNotes() {
    synchronized (notes) {
      List<String> taken = List.copyOf(notes);
      notes.clear();
      return taken;
    }
  }

  /** Writes a file whole or not at all, packed if it ends in .gz. Null is standard output. */
  public final void write(@Nullable Path file, OutputFiles.Content content) throws IOException {
    if (file == null || file.toString().equals("-")) {
      writeStandardOutput(printsToTerminal() ? TerminalText.of(content) : content);
    } else {
      if (!outputs.contains(file)) {
        willWrite("the output", file.toString(), false);
      }
      OutputFiles.Content safe = OutputPaths.isTerminal(file) ? TerminalText.of(content) : content;
      boolean holdsResult = shutdown.isAwaited();
      shutdown.awaitCommand(); // so that Ctrl-C leaves no draft behind
      OutputFiles.write(file, holdsResult ? safe : out -> safe.writeTo(abortable(out)));
    }
  }

  private OutputStream abortable(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (cancelled()) {
          throw new Failure.Silent(Failure.INTERRUPTED);
        }
        target.write(bytes, offset, length);
      }
    };
  }

  /** The test for Ctrl-C. From this call on, the process waits for the command to wind up. */
  public final BooleanSupplier cancellation() {
    shutdown.awaitCommand();
    return shutdown::requested;
  }

  /** Whether the user has pressed Ctrl-C. */
  public final boolean cancelled() {
    return shutdown.requested();
  }

  /** The end of this process. */
  public final Shutdown shutdown() {
    return shutdown;
  }

  /** Whether standard output is a terminal. */
  boolean printsToTerminal() {
    return false;
  }

  /** Whether this is a job of a batch, which has JSON for its only output. */
  public abstract boolean inBatch();

  /** Loads an immutable value. The jobs of a batch that give equal keys share one. */
  public abstract <T> T shared(Class<T> type, Supplier<List<Object>> key, Supplier<T> loader);

  /** Prints text for people. The caller ends its lines, and makes users' text {@link Text#safe}. */
  public abstract void print(String text) throws IOException;

  /** Prints one JSON object on one line. */
  public abstract void printJson(Json.Fields fields) throws IOException;

  /** Prints one of several JSON lines. A batch collects them in the job's field {@code rows}. */
  public abstract void printRow(Json.Fields fields) throws IOException;

  /** Tells the user of something that does not stop the command. */
  public abstract void warn(String message);

  /** Shows how far a solve has come, if somebody is watching. */
  public abstract void progress(Progress progress);

  /** Tells why the command ended without a result. */
  public abstract void fail(Failure failure);

  /** Hands out standard input, once. */
  public abstract InputStream standardInput();

  /** Writes bytes to standard output. */
  public abstract void writeStandardOutput(OutputFiles.Content content) throws IOException;
}
