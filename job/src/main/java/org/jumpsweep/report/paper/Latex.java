package org.jumpsweep.report.paper;

import static java.util.stream.Collectors.joining;

import org.jumpsweep.report.figure.Formats;

/** Text and numbers for plain LaTeX, in ASCII, so that any engine and font encoding will do. */
final class Latex {
  private Latex() {}

  /** Text that is set as it reads. A character beyond ASCII becomes a question mark. */
  static String text(String text) {
    return text.codePoints().mapToObj(Latex::character).collect(joining());
  }

  private static String character(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      // Two hyphens would become a dash.
      case '-' -> "{-}";
      case '<', '>', '|' -> "$" + (char) c + "$";
      // At the start of a row, LaTeX would take these for arguments of the line break before it.
      case '[', '*' -> "{" + (char) c + "}";
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : "?";
    };
  }

  /** A line of comment. TeX reads no further than the percent sign, but an editor shows it all. */
  static String comment(String text) {
    return "% " + text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ") + "\n";
  }

  /** Three digits, for math mode: such as {@code 4{,}990} or {@code 1.23{\cdot}10^{7}}. */
  static String number(double value) {
    return Formats.number(value).replace(",", "{,}").replaceFirst("e(.+)", "{\\\\cdot}10^{$1}");
  }
}
