package dev.chokepoint.network;

/**
 * A fault in the user's data or settings. The message names the place, the value and the way out.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an error whose message is fit to show to a user as it is. */
  public InputException(String message) {
    super(message);
  }

  /** Creates an error with the lower-level failure that led to it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The message, and then the Java methods that stand for any options that it names. */
  @Override
  public String getMessage() {
    return commandLineMessage() + JavaNames.note(commandLineMessage());
  }

  /** The message as the command line shows it, with nothing about Java. */
  public String commandLineMessage() {
    return String.valueOf(super.getMessage());
  }
}
