package dev.chokepoint.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.cli.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * An HTML page, built from top to bottom. All text passed in is escaped here, except figures.
 *
 * <p>The page's content security policy lets it load nothing and run no script but its own.
 */
final class Page {
  /** The rows of a table beyond this are counted, not shown. */
  static final int MOST_ROWS = 1000;

  private static final int LONGEST_CELL = 400;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  Page(String title, String subtitle) {
    this.title = title;
    element("h1", title);
    element("p", subtitle);
  }

  void heading(String text) {
    element("h2", text);
  }

  /** Names and values; {@code style} is the list's class. */
  void facts(String style, Map<String, String> facts) {
    body.append("<dl class=\"").append(style).append("\">");
    facts.forEach(
        (name, value) -> {
          body.append("<div>");
          element("dt", Text.words(name));
          element("dd", value);
          body.append("</div>");
        });
    body.append("</dl>\n");
  }

  /** A figure that the script lets people save. */
  void figure(Svg svg, String caption) {
    body.append("<figure>").append(svg.markup());
    element("figcaption", caption);
    body.append("</figure>\n");
  }

  /** A table whose rows are made only as far as they are shown. */
  void table(String style, List<String> header, int rowCount, IntFunction<List<String>> rows) {
    body.append("<div class=\"table\"><table class=\"").append(style).append("\"><thead>");
    row("th", header);
    body.append("</thead><tbody>\n");
    for (int row = 0; row < Math.min(rowCount, MOST_ROWS); row++) {
      row("td", rows.apply(row));
    }
    body.append("</tbody></table></div>\n");
    if (rowCount > MOST_ROWS) {
      note("These are the first " + MOST_ROWS + " of " + rowCount + " rows.");
    }
  }

  void note(String text) {
    element("p", text);
  }

  String html() {
    String script = resource("report.js");
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>%s</style>
        </head>
        <body>
        %s
        <script type="module">%s</script>
        </body>
        </html>
        """
        .formatted(hash(script), Markup.escape(title), resource("report.css"), body, script);
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    body.append("</tr>\n");
  }

  private void element(String tag, String text) {
    String shown = Markup.escape(Markup.shorten(text, LONGEST_CELL));
    body.append('<').append(tag).append('>').append(shown).append("</").append(tag).append('>');
  }

  /** Browsers hash a script after turning its line ends into line feeds. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException failure) {
      throw new IllegalStateException("every Java platform has SHA-256", failure);
    }
  }
}
