package org.jumpsweep.config.json;

import java.util.regex.Pattern;

/** Words Jackson's syntax errors for a user, who cannot switch on the features they advertise. */
final class SyntaxHints {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern CURLY_QUOTE = Pattern.compile("[“”„‘’]");

  private SyntaxHints() {}

  static String explain(String jackson, String text, int offset) {
    String near = text.substring(Math.max(0, offset - 3), Math.min(text.length(), offset + 2));
    if (jackson.contains("end-of-input")) {
      return "the file ends too early; close every quote, comment, [ and {";
    } else if (CURLY_QUOTE.matcher(near).find() || jackson.contains("('''")) {
      return "JSON has only straight double quotes; write \" here";
    } else if (near.contains("−")) {
      return "a number's minus sign must be the plain -; retype it";
    } else if (jackson.contains("to start field name")) {
      return DECIMAL_COMMA.matcher(near).find()
          ? "a comma ends a value; write 0.5 for a half, 1000 for a thousand and [1, 2] for a list"
          : "a key must come here; put it in double quotes, and lists in [ ]";
    } else if (jackson.contains("expecting comma")) {
      return "a comma is missing before this; add it, or put an expression in double quotes";
    } else if (jackson.contains("expecting a colon")) {
      return "a colon is missing after the key; add it";
    } else if (jackson.contains("close marker")) {
      return "this bracket does not match the one that is open; pair each [ with ] and { with }";
    } else if (jackson.contains("Unrecognized token") || jackson.contains("Non-standard token")) {
      return "this is not JSON; put words and expressions in double quotes";
    } else if (jackson.contains("Illegal unquoted character")) {
      return "a line break or tab stands inside quotes; close the quote, or write \\n or \\t";
    } else if (jackson.contains("character escape")) {
      return "a backslash starts an escape; write \\\\ for a backslash itself";
    } else if (jackson.contains("Leading zeroes")) {
      return "a number starts with a needless 0; remove it";
    } else if (jackson.contains("numeric value")) {
      return "this number is incomplete; write it like 20, 0.5 or 1e6";
    }
    return "this is not JSON; give a value here, or remove the stray character";
  }
}
