package org.jumpsweep.report.figure;

import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jumpsweep.text.Terminal;

/** Keeps text from becoming markup. */
public final class Markup {
  /** The end of p_c, χ_max or λ_max. */
  static final String SUBSCRIPT = "(?<=\\bp|[χλ])_(c|max)\\b";

  /** An exponent, written as in LaTeX. */
  static final String SUPERSCRIPT = "\\^\\{([^{}]*)\\}";

  private Markup() {}

  /** Text for an element or a quoted attribute, in HTML or XML. */
  public static String escape(String text) {
    String printable = Terminal.printableLines(text.replaceAll("\r\n?", "\n"));
    return StringEscapeUtils.escapeXml10(printable);
  }

  /** The markup with each text, escaped, in the place of a "%s". */
  public static String fill(String markup, String... texts) {
    return markup.formatted(Stream.of(texts).map(Markup::escape).toArray());
  }

  /** Text for an HTML element, with subscripts and exponents set as in the paper. */
  public static String prose(String text) {
    return escape(text)
        .replaceAll(SUBSCRIPT, "<sub>$1</sub>")
        .replaceAll(SUPERSCRIPT, "<sup>$1</sup>")
        .replaceAll("(?<=^|[ \u00a0>(\\[])-(?=\\d)", "−")
        .replace(" %", "&nbsp;%")
        .replace(" = ", "&nbsp;=&nbsp;");
  }
}
