package org.jumpsweep.config.fault;

/** What is wrong with a value, and its fix. The catcher knows the place and records the fault. */
public final class Fault extends Exception {
  private static final long serialVersionUID = 1L;

  private final String text;

  public Fault(String text) {
    super(text, null, false, false);
    this.text = text;
  }

  public String text() {
    return text;
  }
}
