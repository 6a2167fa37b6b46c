package dev.chokepoint.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
  @Test
  void escapeCodesAreSpelledOutAndLinesKept() throws IOException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    TerminalText.of(out -> out.write("Köln\u001b[2J\t1\n\u009b\r".getBytes(UTF_8)))
        .writeTo(terminal);
    assertEquals("Köln\\u001b[2J\t1\n\\u009b\\u000d", terminal.toString(UTF_8));
  }
}
