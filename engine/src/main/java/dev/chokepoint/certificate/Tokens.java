package dev.chokepoint.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The numbers of a certificate, and the refusals that name its current step. */
final class Tokens {
  private static final String FIRST_LINE = "chokepoint certificate 1\n";
  private static final int GZIP_START = 0x1f;

  /** Limits on a text and on a list of them, so that a damaged file cannot fill the heap. */
  private static final int LONGEST_TEXT = 1 << 16;

  static final int MOST_LETTERS = 1 << 22;

  /** The step being checked, for messages. */
  String step = "the header";

  private final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int end;
  private long letters;

  Tokens(InputStream file, String name) {
    this.name = name;
    try {
      PushbackInputStream start = new PushbackInputStream(file);
      byte[] first = start.readNBytes(1);
      start.unread(first);
      InputStream plain =
          first.length > 0 && first[0] == GZIP_START ? new GZIPInputStream(start) : start;
      if (!new String(plain.readNBytes(FIRST_LINE.length()), US_ASCII).equals(FIRST_LINE)) {
        throw new InputException(
            name + ": this is no certificate of version 1; write one with solve --certificate");
      }
      in = new InflaterInputStream(plain, new Inflater(), buffer.length);
    } catch (IOException cause) {
      throw damaged(cause);
    }
  }

  /** The next number, which must lie in a range. */
  long number(long least, long most, String what) {
    long number = 0;
    for (int shift = 0, octet = -1; octet < 0; shift += 7) {
      if (shift >= Long.SIZE || (next == end && isAtEnd())) {
        throw refusal("a number is cut off or too long");
      }
      octet = buffer[next++];
      number |= (octet & 0x7FL) << shift;
    }
    if (number < least || number > most) {
      throw refusal(what + " is " + number + ", outside " + least + " to " + most);
    }
    return number;
  }

  /** The next number, from 0 to below a count. */
  int index(int count, String what) {
    return (int) number(0, count - 1L, what);
  }

  String text() {
    char[] text = new char[index(LONGEST_TEXT, "a text's length")];
    letters += 1L + text.length;
    require(letters <= MOST_LETTERS, "the texts are too long");
    for (int index = 0; index < text.length; index++) {
      text[index] = (char) index(Character.MAX_VALUE + 1, "a letter");
    }
    return new String(text);
  }

  List<String> texts(int most) {
    List<String> texts = new ArrayList<>();
    for (int left = index(most + 1, "a list's length"); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  boolean isAtEnd() {
    if (next == end) {
      next = 0;
      try {
        end = Math.max(0, in.read(buffer));
      } catch (IOException cause) {
        throw damaged(cause);
      }
    }
    return end == 0;
  }

  void require(boolean holds, String fault) {
    if (!holds) {
      throw refusal(fault);
    }
  }

  InvalidProofException refusal(String fault) {
    return new InvalidProofException(name + ": " + step + " fails: " + fault);
  }

  InputException damaged(Exception cause) {
    return new InputException(
        name + ": the certificate is damaged or cut off; copy it again, or solve anew", cause);
  }
}
