package dev.chokepoint.io.text;

import dev.chokepoint.network.InputException;

/** The most that a reader takes, so that a broken or endless input ends in a message. */
public final class Limits {
  /** Arcs in one network. */
  public static final int ARCS = 200_000_000;

  /** Columns in one table. */
  public static final int COLUMNS = 16_384;

  /** Bytes in one line of text, or in one tag or value of XML. */
  public static final int LINE_BYTES = 16 << 20;

  /** Levels of XML elements. */
  public static final int NESTING = 200;

  /** Bytes in one input, after unpacking. */
  public static final long FILE_BYTES = 32L << 30;

  /** How many times its own size a gzip file may unpack to, once past {@link #FREELY_UNPACKED}. */
  public static final int PACKING_RATIO = 200;

  /** Bytes that any gzip file may unpack to. */
  public static final long FREELY_UNPACKED = 256L << 20;

  /** Two ends and one number. */
  private static final int LEAST_BYTES_PER_ARC = 12;

  private Limits() {}

  /** Refuses a declared number of arcs that is past the limit or that the heap cannot hold. */
  public static void checkDeclaredArcs(String place, long arcs) {
    if (arcs > ARCS) {
      throw tooManyArcs(place);
    }
    if (arcs * LEAST_BYTES_PER_ARC > Runtime.getRuntime().maxMemory()) {
      throw heapTooSmall(place, "its " + arcs + " arcs");
    }
  }

  /** The error for a network past {@link #ARCS}. */
  public static InputException tooManyArcs(String place) {
    return new InputException(
        place + ": the network has more than " + ARCS + " arcs, the limit; use a part of it");
  }

  /** The error for data that the heap cannot hold. */
  public static InputException heapTooSmall(String place, String what) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        ("%s: the Java heap of %d MB is too small for %s; give it more memory, as in"
                + " CHOKEPOINT_OPTS=-Xmx%dg")
            .formatted(place, megabytes, what, Math.max(2, megabytes / 256)));
  }
}
