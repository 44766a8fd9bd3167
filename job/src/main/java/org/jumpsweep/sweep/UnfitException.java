package org.jumpsweep.sweep;

/** The executors cannot do this sweep. The message names the cause and the fix. */
public final class UnfitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnfitException(String message) {
    super(message);
  }
}
