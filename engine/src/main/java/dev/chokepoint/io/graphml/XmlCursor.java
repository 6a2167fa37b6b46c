package dev.chokepoint.io.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.io.text.Unpacked;
import dev.chokepoint.network.InputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of an XML file within the limits on nesting and length. It loads no DTD and
 * expands no entity other than XML's own, so a file can neither reach outside nor blow up.
 */
final class XmlCursor {
  private static final int DRAIN_BLOCK = 1 << 13;

  private final String name;
  private final Metered source;
  private final XMLStreamReader xml;
  private int depth;
  private int skippedLines;

  XmlCursor(TextInput input) {
    name = input.name();
    refuseDefinitions(input.sample());
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These count each &amp; of a large file. With no DTD there is nothing for them to guard.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    // The JDK's own limit differs by release, so ours serves on all.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
    try {
      source = new Metered(atFirstTag(new InputStreamReader(input.stream(), UTF_8)));
      xml = factory.createXMLStreamReader(source);
    } catch (IOException cause) {
      throw Unpacked.failure(name, cause);
    } catch (XMLStreamException cause) {
      throw malformed(cause);
    }
  }

  /** Moves to the next child of the current element, or else past its end and returns false. */
  boolean nextChild() {
    while (true) {
      int event = nextEvent();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  /** Moves past the end of the current element, and returns its own text. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int event = nextEvent(); event != XMLStreamConstants.END_ELEMENT; event = nextEvent()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        skip();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        checkLength(text.length());
      }
    }
    return text.toString();
  }

  /** Moves past the end of the current element. */
  void skip() {
    while (nextChild()) {
      skip();
    }
  }

  /**
   * Reads what follows the root element. Stray lines of text do no harm there, but a tag shows that
   * a second document was appended, whose arcs would be lost.
   */
  void finish() {
    int endLine = xml.getLocation().getLineNumber();
    try {
      while (xml.hasNext()) {
        source.sinceEvent = 0;
        xml.next();
      }
    } catch (XMLStreamException | MissingResourceException rest) {
      boolean onSameLine = xml.getLocation().getLineNumber() == endLine;
      source.drain();
      if (onSameLine || source.lastTagLine > endLine) {
        throw new InputException(
            "%s:%d: more stands after the end of the document; keep one graph in a file"
                .formatted(name, skippedLines + endLine),
            rest);
      }
    }
  }

  /** The current element's name, without its prefix. */
  String element() {
    String full = xml.getLocalName();
    return full.substring(full.indexOf(':') + 1);
  }

  /** An attribute of the current element, or empty. */
  String attribute(String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? "" : value;
  }

  int line() {
    return skippedLines + xml.getLocation().getLineNumber();
  }

  InputException error(String fault) {
    return new InputException(name + ":" + line() + ": " + fault);
  }

  /** The parser would skip them, but it prints to the console if they are cut short. */
  private static void refuseDefinitions(Records head) {
    boolean inDoctype = false;
    while (head.nextLine()) {
      String line = head.text(0);
      int start = inDoctype ? 0 : line.indexOf("<!DOCTYPE");
      int root = line.indexOf("<graphml");
      if (root >= 0 && (start < 0 || root < start)) {
        return;
      }
      int open = line.indexOf('[', start);
      int close = line.indexOf('>', start);
      if (start >= 0 && open >= 0 && (close < 0 || open < close)) {
        throw head.error("entities and other definitions in a DOCTYPE are not read; remove them");
      }
      inDoctype = start >= 0 && close < 0;
    }
  }

  /** XML forbids even an empty line above its declaration, which pasted text often has. */
  private Reader atFirstTag(Reader text) throws IOException {
    PushbackReader reader = new PushbackReader(text);
    int next = reader.read();
    while (next >= 0 && next != '<') {
      skippedLines += next == '\n' ? 1 : 0;
      next = reader.read();
    }
    reader.unread('<');
    return reader;
  }

  private int nextEvent() {
    int event;
    source.sinceEvent = 0;
    try {
      event = xml.next();
    } catch (XMLStreamException cause) {
      throw malformed(cause);
    } catch (MissingResourceException cause) {
      // The JDK's parser lacks the text of some of its own errors.
      throw new InputException(
          name + ": the XML has a character that it may not; remove it", cause);
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
      throw error("elements nest more than " + Limits.NESTING + " deep, the limit; flatten them");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  private void checkLength(long length) {
    if (length > Limits.LINE_BYTES) {
      throw new InputException(
          "%s: a tag or value is longer than %d MB, the limit; shorten or remove it"
              .formatted(name, Limits.LINE_BYTES >> 20));
    }
  }

  private InputException malformed(XMLStreamException cause) {
    String message = String.valueOf(cause.getMessage());
    int start = message.indexOf("Message: ");
    String reason = start < 0 ? message : message.substring(start + "Message: ".length());
    int line = cause.getLocation() == null ? 1 : cause.getLocation().getLineNumber();
    return new InputException(
        "%s:%d: the XML is broken or cut short (%s); mend it, or export it again without entities"
            .formatted(name, skippedLines + Math.max(line, 1), Excerpts.line(reason)),
        cause);
  }

  /** Stops the parser before it has collected an endless tag, and watches where tags stand. */
  private final class Metered extends FilterReader {
    long sinceEvent;
    int lastTagLine;

    private int line = 1;
    private char previous;

    Metered(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      checkLength(sinceEvent);
      int read = super.read(target, offset, length);
      sinceEvent += read;
      for (int at = offset; at < offset + read; at++) {
        char letter = target[at];
        line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
        lastTagLine = letter == '<' ? line : lastTagLine;
        previous = letter;
      }
      return read;
    }

    void drain() {
      char[] block = new char[DRAIN_BLOCK];
      try {
        do {
          sinceEvent = 0;
        } while (read(block, 0, block.length) >= 0);
      } catch (IOException cause) {
        throw Unpacked.failure(name, cause);
      }
    }

    @Override
    public void close() {
      // The input belongs to the caller.
    }
  }
}
