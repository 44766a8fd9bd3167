package org.jumpsweep.config.json;

import java.util.regex.Pattern;

/** Words Jackson's syntax errors for a user, who cannot switch on the features they advertise. */
final class SyntaxHints {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern CURLY_QUOTE = Pattern.compile("[“”„‘’]");

  private static final Pattern UNQUOTED = Pattern.compile("[\\d.] ?[-+*/^:]|\\.\\.");
  private static final Pattern YAML =
      Pattern.compile("(?s)(---|%YAML|- |[\\p{L}_$][\\w$]*+ *+:).*");
  private static final String COMMA =
      "a comma ends a value; write 0.5 for a half, 1000 for a thousand and [1, 2] for a list";

  private SyntaxHints() {}

  /** Judges by the first line that is no comment. */
  private static boolean isYaml(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(1)
        .anyMatch(YAML.asMatchPredicate());
  }

  static String explain(String jackson, String text, int offset) {
    String near = text.substring(Math.max(0, offset - 3), Math.min(text.length(), offset + 2));
    String before = text.substring(Math.max(0, offset - 8), Math.min(text.length(), offset + 2));
    if (isYaml(text)) {
      return "this looks like YAML, which is not read; write JSON, with braces around each object"
          + " and keys in double quotes: "
          + JsonReader.SMALLEST_CONFIG;
    } else if (near.contains("``")) {
      return "this is Markdown; remove the lines with ``` around the JSON";
    } else if (jackson.contains("end-of-input")) {
      return "the file ends too early; close every quote, comment, [ and {";
    } else if (CURLY_QUOTE.matcher(near).find() || jackson.contains("('''")) {
      return "JSON has only straight double quotes; write \" here";
    } else if (near.contains("−")) {
      return "a number's minus sign must be the plain -; retype it";
    } else if (jackson.contains("to start field name")) {
      return DECIMAL_COMMA.matcher(near).find()
          ? COMMA
          : "a key must come here; put it in double quotes, and lists in [ ]";
    } else if (UNQUOTED.matcher(near).find()) {
      return "this is not a JSON number; put an expression in double quotes, and write a range like {\"from\": 1, \"to\": 100}";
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
      return DECIMAL_COMMA.matcher(before).find()
          ? COMMA
          : "a number starts with a needless 0; write it like 7, 0.7 or 7000, without separators";
    } else if (jackson.contains("numeric value")) {
      return "this number is incomplete; write it like 20, 0.5 or 1e6";
    }
    return "this is not JSON; give a value here, or remove the stray character";
  }
}
