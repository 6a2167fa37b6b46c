package dev.chokepoint.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.io.OutputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes a file's lines to a terminal, with the characters that could steer it spelled out. */
final class TerminalText extends OutputStream {
  private final OutputStream terminal;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  private TerminalText(OutputStream terminal) {
    this.terminal = terminal;
  }

  /** The same content, made safe. */
  static OutputFiles.Content of(OutputFiles.Content content) {
    return out -> {
      TerminalText text = new TerminalText(out);
      content.writeTo(text);
      text.passLine();
    };
  }

  @Override
  public void write(int value) throws IOException {
    if (value == '\n' || value == '\t') {
      passLine();
      terminal.write(value);
    } else {
      line.write(value);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      write(bytes[at]);
    }
  }

  private void passLine() throws IOException {
    terminal.write(Text.safe(line.toString(UTF_8)).getBytes(UTF_8));
    line.reset();
  }
}
