package org.jumpsweep.text.failure;

/** A mistake in what the user gave. Its message names the cause and the fix; the exit code is 2. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
