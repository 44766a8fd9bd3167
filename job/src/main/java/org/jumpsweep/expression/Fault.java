package org.jumpsweep.expression;

import org.jumpsweep.text.Terminal;

/** What is wrong with a value, and its fix. The catcher knows the place and records the fault. */
public final class Fault extends Exception {
  private static final long serialVersionUID = 1L;

  private static final int QUOTE_LENGTH = 60;

  public Fault(String text) {
    super(text, null, false, false);
  }

  /** The user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"' + Terminal.shortened(text, QUOTE_LENGTH) + '"';
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
