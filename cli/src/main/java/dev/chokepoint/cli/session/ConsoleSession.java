package dev.chokepoint.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.io.OutputFiles;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Progress;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A command run from a shell. All its output is UTF-8. */
public final class ConsoleSession extends Session {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressLine progressLine;
  private boolean inputTaken;
  private boolean hasProcessStreams;

  public ConsoleSession(
      InputStream in, OutputStream out, OutputStream err, boolean terminal, Shutdown shutdown) {
    super(shutdown, new FileRegister());
    this.in = in;
    this.out = new BufferedOutputStream(new StandardOutput(out), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    progressLine = new ProgressLine(this.err, terminal);
  }

  /** The session of this process's own streams. */
  public static ConsoleSession ofProcess(Shutdown shutdown) {
    ConsoleSession session =
        new ConsoleSession(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            ProgressLine.hasTerminal(),
            shutdown);
    session.hasProcessStreams = true;
    session.files().print("standard output", STANDARD_OUTPUT);
    session.files().print("standard error", Path.of("/dev/stderr"));
    return session;
  }

  @Override
  boolean printsToTerminal() {
    return hasProcessStreams && OutputPaths.isTerminal(STANDARD_OUTPUT);
  }

  @Override
  public boolean inBatch() {
    return false;
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<List<Object>> key, Supplier<T> loader) {
    return loader.get();
  }

  @Override
  public void print(String text) throws IOException {
    writeStandardOutput(stream -> stream.write(text.getBytes(UTF_8)));
  }

  @Override
  public void printJson(Json.Fields fields) throws IOException {
    writeStandardOutput(stream -> Json.writeLine(stream, fields));
  }

  @Override
  public void printRow(Json.Fields fields) throws IOException {
    printJson(fields);
  }

  @Override
  public void warn(String message) {
    tell("warning: " + message);
  }

  @Override
  public void progress(Progress progress) {
    progressLine.show(progress);
  }

  @Override
  public void fail(Failure failure) {
    if (!failure.message().isEmpty()) {
      tell(failure.message());
    }
  }

  @Override
  public InputStream standardInput() {
    if (inputTaken) {
      throw new InputException(
          "- is given twice, but standard input can be read once; name a file");
    }
    inputTaken = true;
    if (hasProcessStreams) {
      files().read("standard input", Path.of("/dev/stdin"));
    }
    return in;
  }

  @Override
  public void writeStandardOutput(OutputFiles.Content content) throws IOException {
    progressLine.erase();
    content.writeTo(out);
    out.flush();
  }

  private void tell(String message) {
    progressLine.erase();
    err.print("chokepoint: " + Text.safe(message) + "\n");
  }

  /** Stays open, and tells a reader that has gone from a failure worth a message. */
  private static final class StandardOutput extends OutputStream {
    private final OutputStream target;

    StandardOutput(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        String reason = Failure.reason(e);
        if (reason.contains("pipe")) { // Java gives the system's words, not its error number
          throw new Failure.Silent(Failure.CLOSED_PIPE);
        }
        throw new InputException("standard output cannot be written: " + reason, e);
      }
    }
  }
}
