package org.jumpsweep.text;

import java.io.Console;

/** Users' text on a terminal. */
public final class Terminal {
  private Terminal() {}

  /** The text on one line, with control characters spelt out so that no terminal obeys them. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> {
          if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
            line.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
          } else {
            line.append(c);
          }
        }
      }
    }
    return line.toString();
  }

  /** The text's first characters and "...", if it has more than {@code most}. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
  }

  /** Whether stdin and stdout are a terminal. Java 22 to 24 have a console for a pipe too. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came with Java 22.
  public static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
