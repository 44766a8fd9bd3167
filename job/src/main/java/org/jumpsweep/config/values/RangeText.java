package org.jumpsweep.config.values;

import static org.apache.commons.lang3.StringUtils.replaceChars;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jumpsweep.config.fault.Context.Origin;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.KeyHints;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;

/**
 * Ranges that are written as text: {@code 1..100} is read, and other languages' forms explained.
 */
final class RangeText {
  private static final String NUMBER = "(-?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:e[-+]?\\d++)?)";
  private static final Pattern DOTS =
      Pattern.compile("(?s)(.*?[^.])\\.\\.([^.].*?)(?:\\s(step|factor)\\s(.+))?");
  private static final Pattern PLAIN = Pattern.compile(NUMBER);
  private static final Pattern DASH = Pattern.compile(NUMBER + "\\s*-\\s*" + NUMBER);
  private static final Pattern TWO_ENDS =
      Pattern.compile(NUMBER + "\\s*(?:[-:—…]|to|\\.{3,})\\s*" + NUMBER);
  private static final Pattern FOREIGN =
      Pattern.compile(
          "[:—…]|\\.\\.|\\bto\\b|\\d\\s(?:step|by)\\b|\\b(?:a?range|seq|linspace|logspace|geomspace)\\b");

  private static final Pattern FOREIGN_END =
      Pattern.compile("\\.\\.|[<=]|\\bby\\b|^[^(]*+(?<=\\))");
  private static final Pattern TIMES =
      Pattern.compile(" *+(?:[*x×] *+[\\d.]++|[\\d.]++ *+[x×]) *+");
  private static final Pattern UNSEEDED = Pattern.compile("rand(om)?(\\(\\))?|auto|time|none|any");

  private RangeText() {}

  /** The range that a text stands for, as it would be written in JSON; any other value as it is. */
  static Json spelledOut(Json json) {
    if (!json.text().contains("..") || json.text().length() > Formula.LONGEST) {
      return json;
    }
    Matcher parts = DOTS.matcher(json.text().strip().toLowerCase(Locale.ROOT));
    if (!parts.matches() || FOREIGN_END.matcher(parts.group(2)).find()) {
      return json;
    }
    List<Json.Member> members = new ArrayList<>();
    members.add(new Json.Member(json.offset(), Keys.FROM, parts.group(1).strip()));
    members.add(new Json.Member(json.offset(), Keys.TO, parts.group(2).strip()));
    if (parts.group(3) != null) {
      members.add(new Json.Member(json.offset(), parts.group(3), parts.group(4).strip()));
    }
    return new Json.Members(json.offset(), members);
  }

  /** Returns a range's step or factor, unless it is one like {@code "*2"}. */
  static Json stride(Json json) throws Fault {
    if (TIMES.matcher(json.text()).matches()) {
      throw new Fault(
          json.describe() + " is not a number; a step is added, so to double write \"factor\": 2");
    }
    return json;
  }

  /**
   * Refuses text that was meant as a range. Only {@code 1-100} is also an expression, whose value
   * -99 a stored config keeps.
   */
  static void refuseOtherForms(Json json, Bounds bounds, Origin origin) throws Fault {
    if (json.text().length() > Formula.LONGEST
        || origin == Origin.STORED
        || PLAIN.matcher(json.text()).matches()) {
      return;
    }
    String text = replaceChars(json.text(), "−–\u00a0", "-- ").toLowerCase(Locale.ROOT).strip();
    if (bounds.equals(Bounds.SEED) && UNSEEDED.matcher(text).matches()) {
      throw new Fault(
          "every run has a fixed seed, so that it can be repeated; replace the key by \"runs\": 100 for 100 independent runs");
    }
    Matcher ends = TWO_ENDS.matcher(text);
    if (ends.matches()) {
      BigDecimal from = Decimals.parse(ends.group(1)).orElseThrow();
      BigDecimal to = Decimals.parse(ends.group(2)).orElseThrow();
      if (from.compareTo(to) < 0) {
        String meaning =
            DASH.matcher(text).matches() ? " would be a subtraction" : " is not read as a range";
        throw new Fault(
            json.describe() + meaning + "; for a range write " + form(from, to, bounds));
      }
    }
    if (FOREIGN.matcher(text).find()) {
      throw new Fault(json.describe() + " is not read as a range; " + KeyHints.RANGE_FORM);
    }
  }

  /** Real values get a step, since the default of 1 might leave only the first. */
  private static String form(BigDecimal from, BigDecimal to, Bounds bounds) {
    BigDecimal half = to.subtract(from).divide(BigDecimal.valueOf(2));
    int digits = half.precision() - half.scale();
    String step =
        bounds.whole() || digits > 0
            ? ""
            : ", \"step\": " + Decimals.show(BigDecimal.ONE.movePointRight(digits - 1));
    return "{\"from\": %s, \"to\": %s%s}".formatted(Decimals.show(from), Decimals.show(to), step);
  }
}
