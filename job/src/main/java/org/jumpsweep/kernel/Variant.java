package org.jumpsweep.kernel;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm's name, with those of its parameters beyond μ, χ and p_c that are not at their
 * default: {@code ga}, {@code ea(beta=1.5)}. The algorithm itself need not be present, so results
 * open without their plug-in.
 */
public final class Variant implements Serializable, Comparable<Variant> {
  private static final long serialVersionUID = 1;
  private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9_]{0,39}");
  private static final Pattern LABEL = Pattern.compile("([^()]*)(?:\\(([^()]*)\\))?");

  /** The paper's algorithm: {@code ga} at its defaults. */
  public static final Variant ALGORITHM_1 = new Variant("ga", new TreeMap<>());

  private final String name;
  private final SortedMap<String, String> parameters;
  private final String label;

  private Variant(String name, SortedMap<String, String> parameters) {
    this.name = name;
    this.parameters = Collections.unmodifiableSortedMap(parameters);
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    parameters.forEach((key, value) -> text.add(key + "=" + value));
    label = text.toString();
  }

  /** Reads a label, with any blanks and order. A malformed one is an illegal argument. */
  public static Variant of(String label) {
    Variant stated = asStated(label);
    return of(stated.name, stated.parameters);
  }

  /** A stored label keeps its parameters, even one that a newer plug-in has as its default. */
  static Variant asStated(String label) {
    if (label.equals(ALGORITHM_1.label)) {
      return ALGORITHM_1;
    }
    Matcher parts = LABEL.matcher(label.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw malformed(label);
    }
    Map<String, String> parameters = new TreeMap<>();
    if (parts.group(2) != null && !parts.group(2).isBlank()) {
      for (String setting : parts.group(2).split(",", -1)) {
        String[] sides = setting.split("=", -1);
        if (sides.length != 2 || parameters.put(sides[0].strip(), sides[1].strip()) != null) {
          throw malformed(label);
        }
      }
    }
    return new Variant(checkWord(parts.group(1).strip()), canonicalValues(parameters));
  }

  /** From values that are numbers or words. Those at the algorithm's default are left out. */
  public static Variant of(String name, Map<String, ?> parameters) {
    SortedMap<String, String> kept = canonicalValues(parameters);
    if (!kept.isEmpty()) {
      for (Axis axis : Algorithms.parametersOf(name)) {
        if (!Axis.OF_CELL.contains(axis)) {
          axis.defaultValue().ifPresent(value -> kept.remove(axis.name(), value));
        }
      }
    }
    return new Variant(checkWord(name), kept);
  }

  private static SortedMap<String, String> canonicalValues(Map<String, ?> parameters) {
    SortedMap<String, String> values = new TreeMap<>();
    parameters.forEach((key, value) -> values.put(checkWord(key), canonical(value)));
    return values;
  }

  private static IllegalArgumentException malformed(String label) {
    return new IllegalArgumentException(
        "'" + label + "' is no algorithm; write it like ea or ollga(bias=0.35,offspring=20)");
  }

  static String checkWord(String word) {
    if (!WORD.matcher(word).matches()) {
      throw new IllegalArgumentException(
          "'" + word + "' is no name; use up to 40 of a-z, 0-9 and _, starting with a letter");
    }
    return word;
  }

  /** A label seeds the random stream, so a number's digits must not depend on the JVM. */
  static String canonical(Object value) {
    if (value instanceof String text && WORD.matcher(text).matches()) {
      return text;
    }
    try {
      Number given = value instanceof Number plain ? plain : new BigDecimal(value.toString());
      double number = given.doubleValue();
      if (number == (int) number) {
        return Integer.toString((int) number);
      }
      BigDecimal exact = new BigDecimal(number);
      for (int digits = 15; ; digits++) {
        BigDecimal rounded = exact.round(new MathContext(digits));
        if (rounded.doubleValue() == number) {
          return rounded.stripTrailingZeros().toPlainString();
        }
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + value + "' is neither a number nor a word", e);
    }
  }

  /** Whether it is {@code ga} at its defaults, on whatever function. */
  public boolean isAlgorithm1() {
    return label.equals(ALGORITHM_1.label);
  }

  public String name() {
    return name;
  }

  /** The values that the label states, by their axes' names. */
  public SortedMap<String, String> parameters() {
    return parameters;
  }

  /** The text in the column {@code algorithm}. */
  public String label() {
    return label;
  }

  /** Algorithm 1 comes first, and the others follow by their labels. */
  @Override
  public int compareTo(Variant other) {
    int first = Boolean.compare(other.equals(ALGORITHM_1), equals(ALGORITHM_1));
    return first != 0 ? first : label.compareTo(other.label);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant variant && label.equals(variant.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return label;
  }
}
