package org.jumpsweep.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV with RFC 4180's quoting, in which no field is a formula or holds a terminal's commands. */
public final class Csv {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\n]|[\\s\\h]*+[-=+@＝＋－＠]");

  // Spreadsheets in many locales split at a semicolon or a tab, which would start a new cell.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\n]|^ | $");

  private Csv() {}

  /** One record with its line feed. Null is an empty field, and the empty string is {@code ""}. */
  public static String line(List<? extends @Nullable Object> values) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object value : values) {
      line.add(value == null ? "" : field(value));
    }
    return line.toString();
  }

  private static String field(Object value) {
    if (value instanceof Number number) {
      return Numbers.exact(number);
    }
    String text = Terminal.printableLines(value.toString());
    if (FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches()) {
      text = "'" + text;
    }
    return text.isEmpty() || NEEDS_QUOTES.matcher(text).find()
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
