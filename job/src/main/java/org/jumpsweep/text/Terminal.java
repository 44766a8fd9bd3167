package org.jumpsweep.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text on a terminal. */
public final class Terminal {
  /** Control and direction characters, other invisible ones, and those that XML forbids. */
  private static final String HIDDEN = "\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}";

  /**
   * Where hidden characters are spelling: a joiner within Persian or an emoji, and the tags of a
   * flag such as Scotland's. Beside ASCII a joiner is a stray one, which a message must show.
   */
  private static final String SPELLING =
      "(%1$s[\\x{200C}\\x{200D}](?=%1$s)|\\x{1F3F4}[\\x{E0061}-\\x{E007A}]{5}\\x{E007F})|"
          .formatted("[^\\p{ASCII}" + HIDDEN + "]");

  private static final Pattern IN_A_LINE = spellingOr(HIDDEN);
  private static final Pattern IN_LINES = spellingOr(HIDDEN + "&&[^\\t\\n\\x{200C}\\x{200D}]");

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

  /** Plain ASCII is passed over first, since a report has megabytes of it. */
  private static Pattern spellingOr(String hidden) {
    return Pattern.compile("(?![ -~])(?:" + SPELLING + "[" + hidden + "])");
  }

  private static String speltOut(Pattern hidden, String text) {
    return hidden
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) != null ? "$1" : Matcher.quoteReplacement(escape(found.group())));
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
}
