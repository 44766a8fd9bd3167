package org.jumpsweep.kernel;

import static org.jumpsweep.text.Numbers.grouped;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which cells differ. Config keys, their checks, columns, series, headers and options
 * all follow from its declaration. Two axes with the same name are equal, so an algorithm may take
 * {@link #CHI} with another range or default.
 */
public final class Axis implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  public static final Axis N = whole("n", 1, Cell.MAX_N).shownAs("n", "problem size");
  public static final Axis K = whole("k", 1, Cell.MAX_N).atMostN().shownAs("k", "gap size");
  public static final Axis MU = whole("mu", 2, Cell.MAX_MU).shownAs("μ", "population size");
  public static final Axis CHI =
      real("chi", 0, Cell.MAX_N).atMostN().withDefault("1").shownAs("χ", "mutation strength");
  public static final Axis P_C =
      real("p_c", 0, 1).withDefault("1").shownAs("p_c", "crossover rate");
  public static final Axis START =
      word("start", Stream.of(Start.values()).map(Start::label).toArray(String[]::new))
          .withDefault(Start.UNIFORM.label())
          .shownAs("start", "initial population");

  /** Its value is a {@link Variant}'s label, which holds the axes beyond {@link #OF_CELL}. */
  public static final Axis ALGORITHM = word("algorithm").withDefault(Variant.ALGORITHM_1.label());

  /** Its value is an {@link Objective}'s label. */
  public static final Axis FUNCTION = word("function").withDefault("jump");

  /** The axes that every cell has, which are the columns that name it. */
  public static final List<Axis> OF_CELL = List.of(N, K, MU, CHI, P_C, START, ALGORITHM, FUNCTION);

  /** What an axis's values are. */
  public enum Kind {
    WHOLE,
    REAL,
    WORD
  }

  private record Domain(Kind kind, double min, double max, boolean atMostN, List<String> words)
      implements Serializable {}

  private final String name;
  private final String symbol;
  private final String title;
  private final Domain domain;
  private final @Nullable String defaultValue;
  private final boolean required;

  /** A label leaves out such a default, but states an expression's, which a config works out. */
  final boolean isDefaultConstant;

  private Axis(
      String name,
      String symbol,
      String title,
      Domain domain,
      @Nullable String defaultValue,
      boolean required) {
    this.name = name;
    this.symbol = symbol;
    this.title = title;
    this.domain = domain;
    this.defaultValue = defaultValue;
    isDefaultConstant = defaultValue == null || domain.kind == Kind.WORD || isNumber(defaultValue);
    this.required = required;
  }

  /** Keys and labels know no letter case, so a capital such as F is kept only for figures. */
  private static Axis of(String name, Domain domain) {
    domain.words().forEach(Variant::checkWord);
    return new Axis(
        Variant.checkWord(name.toLowerCase(Locale.ROOT)), name, name, domain, null, true);
  }

  /** A required axis of whole numbers, both ends included. */
  public static Axis whole(String name, int min, int max) {
    return of(name, new Domain(Kind.WHOLE, min, max, false, List.of()));
  }

  /** A required axis of real numbers, both ends included. */
  public static Axis real(String name, double min, double max) {
    return of(name, new Domain(Kind.REAL, min, max, false, List.of()));
  }

  /** A required axis whose values are these words. */
  public static Axis word(String name, String... words) {
    return of(name, new Domain(Kind.WORD, 0, 0, false, List.of(words)));
  }

  /** This axis with its symbol and its title for figures, such as μ and "population size". */
  public Axis shownAs(String symbol, String title) {
    return new Axis(name, symbol, title, domain, defaultValue, required);
  }

  /**
   * This axis with the number or word that it has where none is given. An axis of numbers also
   * takes an expression over the axes before it, such as "2 * k", whose value each label states.
   */
  public Axis withDefault(String value) {
    String text = isNumber(value) && domain.kind != Kind.WORD ? Variant.canonical(value) : value;
    return new Axis(name, symbol, title, domain, text, false);
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** This axis without a value where none is given. */
  public Axis optional() {
    return new Axis(name, symbol, title, domain, null, false);
  }

  /** This axis without a default, so that it must be given. */
  public Axis required() {
    return new Axis(name, symbol, title, domain, null, true);
  }

  /** This axis with another lower end. */
  public Axis atLeast(double min) {
    return over(new Domain(domain.kind, min, domain.max, domain.atMostN, domain.words));
  }

  /** This axis with no value above the cell's n. */
  public Axis atMostN() {
    return over(new Domain(domain.kind, domain.min, domain.max, true, domain.words));
  }

  private Axis over(Domain other) {
    return new Axis(name, symbol, title, other, defaultValue, required);
  }

  /** The name in configs, tables and options. */
  public String name() {
    return name;
  }

  public String symbol() {
    return symbol;
  }

  public String title() {
    return title;
  }

  public Kind kind() {
    return domain.kind;
  }

  public double min() {
    return domain.min;
  }

  public double max() {
    return domain.max;
  }

  /** The values of an axis of words; none for {@link #ALGORITHM} and {@link #FUNCTION}. */
  public List<String> words() {
    return domain.words;
  }

  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  public boolean isRequired() {
    return required;
  }

  /** The valid values, to follow "must be": such as "from 1 to n". */
  public String range() {
    return domain.kind == Kind.WORD
        ? "one of " + String.join(", ", domain.words)
        : "from " + grouped(domain.min) + " to " + (domain.atMostN ? "n" : grouped(domain.max));
  }

  static String grouped(double end) {
    return end == (long) end ? String.format(Locale.ROOT, "%,d", (long) end) : Cell.plain(end);
  }

  /** Whether this number is valid at this n. An n that is NaN bounds nothing. */
  public boolean admits(double value, double n) {
    return value >= domain.min
        && value <= domain.max
        && !(domain.atMostN && value > n)
        && (domain.kind == Kind.REAL || value == Math.rint(value));
  }

  /** Throws {@link IllegalArgumentException} for a number that is not valid at this n. */
  void check(double value, int n) {
    if (!admits(value, n)) {
      String whole =
          domain.kind == Kind.WHOLE && value != Math.rint(value) ? "a whole number " : "";
      String max = domain.atMostN ? "n = " + n : Cell.plain(domain.max);
      throw new IllegalArgumentException(
          "%s must be %sfrom %s to %s, not %s"
              .formatted(name, whole, Cell.plain(domain.min), max, Cell.plain(value)));
    }
  }

  /**
   * The cell's value as its column holds it: an Integer, a Double or a String. Where the cell's
   * label does not state one, it is the default if that is a constant, or else null.
   */
  public @Nullable Object value(Cell cell) {
    return switch (name) {
      case "n" -> cell.n();
      case "k" -> cell.k();
      case "mu" -> cell.mu();
      case "chi" -> cell.chi();
      case "p_c" -> cell.pC();
      case "start" -> cell.start().label();
      case "algorithm" -> cell.algorithm().label();
      case "function" -> cell.function().label();
      default -> typed(textIn(cell.algorithm()));
    };
  }

  /** Whether this is the algorithm or the function, and the cell has the paper's. */
  public boolean goesWithoutSaying(Cell cell) {
    return equals(ALGORITHM)
        ? cell.algorithm().isAlgorithm1()
        : equals(FUNCTION) && cell.function().isJump();
  }

  /** A label leaves out the default that its algorithm declares, which this copy may not have. */
  private @Nullable String textIn(Variant variant) {
    String stated = variant.parameters().get(name);
    if (stated != null) {
      return stated;
    }
    List<Axis> declared = Algorithms.parametersOf(variant.name());
    int index = declared.indexOf(this);
    Axis axis = index < 0 ? this : declared.get(index);
    return axis.isDefaultConstant ? axis.defaultValue : null;
  }

  private @Nullable Object typed(@Nullable String text) {
    if (text == null || domain.kind == Kind.WORD) {
      return text;
    }
    double number = Double.parseDouble(text);
    return domain.kind == Kind.WHOLE ? (Object) (int) number : (Object) number;
  }

  /** The cell's value on an axis of numbers; NaN if it has none. */
  public double number(Cell cell) {
    return value(cell) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The cell's value as a user would type it; empty if it has none. */
  public String text(Cell cell) {
    Object value = value(cell);
    return value instanceof Double real ? Cell.plain(real) : Objects.toString(value, "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && name.equals(axis.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
