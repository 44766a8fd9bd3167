package org.jumpsweep.config;

/** What is wrong with a value, and its fix. The catcher knows the place and records the fault. */
final class Problem extends Exception {
  private static final long serialVersionUID = 1L;

  private final String text;

  Problem(String text) {
    super(text, null, false, false);
    this.text = text;
  }

  String text() {
    return text;
  }
}
