package org.jumpsweep.cli;

/** A mistake in what the user gave. Its message names the cause and the fix; the exit code is 2. */
final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInputException(String message) {
    super(message);
  }

  BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
