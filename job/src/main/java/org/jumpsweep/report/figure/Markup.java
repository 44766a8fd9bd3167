package org.jumpsweep.report.figure;

import org.jumpsweep.text.Terminal;

/** Keeps text from becoming markup. */
public final class Markup {
  private Markup() {}

  /** Text for an element or a quoted attribute, in HTML or XML. */
  public static String escape(String text) {
    return Terminal.printableLines(text.replaceAll("\r\n?", "\n"))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Text for an HTML element, with p_c and fitted powers set as in the paper. */
  public static String prose(String text) {
    return escape(text)
        .replaceAll("\\bp_c\\b", "p<sub>c</sub>")
        .replaceAll("(?<=[ ·]n)\\^(-?\\d+\\.\\d\\d|a)(?=[ ;.,]|$)", "<sup>$1</sup>")
        .replaceAll("(?<=[\\d⁰¹²³⁴⁵⁶⁷⁸⁹]|·b)\\^k(?=[ ;.,]|$)", "<sup>k</sup>")
        .replaceAll("(?<=[ >\\[])-(?=\\d)", "−")
        .replace(" %", "&nbsp;%")
        .replace(" = ", "&nbsp;=&nbsp;");
  }
}
