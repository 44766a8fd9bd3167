package org.jumpsweep.config.fault;

/** Turns ascending offsets into lines and columns, both from 1, under any kind of line end. */
final class Cursor {
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  Cursor(String text) {
    this.text = text;
  }

  void advanceTo(int target) {
    while (offset < Math.min(target, text.length())) {
      char c = text.charAt(offset++);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", offset))) {
        line++;
        lineStart = offset;
      }
    }
  }

  int line() {
    return line;
  }

  int column() {
    return text.codePointCount(lineStart, offset) + 1;
  }
}
