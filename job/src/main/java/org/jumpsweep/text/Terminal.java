package org.jumpsweep.text;

import java.io.Console;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text on a terminal. */
public final class Terminal {
  /** Control and direction characters, other invisible ones, and those that XML forbids. */
  private static final String HIDDEN = "\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}";

  private static final Pattern IN_A_LINE = Pattern.compile("[" + HIDDEN + "]");

  // Persian and emoji are spelt with the two joiners, which move nothing.
  private static final Pattern IN_LINES =
      Pattern.compile("[" + HIDDEN + "&&[^\\t\\n\\x{200C}\\x{200D}]]");

  private Terminal() {}

  /**
   * The text on one line, with control and direction characters spelt out as JSON escapes them, so
   * that no terminal or browser obeys them.
   */
  public static String printable(String text) {
    return speltOut(IN_A_LINE, text);
  }

  /** Like {@link #printable}, but line feeds and tabs stay. */
  public static String printableLines(String text) {
    return speltOut(IN_LINES, text);
  }

  private static String speltOut(Pattern hidden, String text) {
    return hidden
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(escape(found.group())));
  }

  private static String escape(String character) {
    return switch (character) {
      case "\n" -> "\\n";
      case "\r" -> "\\r";
      case "\t" -> "\\t";
      default -> character.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
    };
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
