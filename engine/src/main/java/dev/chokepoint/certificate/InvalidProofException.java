package dev.chokepoint.certificate;

/** A certificate can be read, but does not prove its claim. The message names the step. */
public final class InvalidProofException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidProofException(String message) {
    super(message);
  }
}
