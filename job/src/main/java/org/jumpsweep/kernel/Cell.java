package org.jumpsweep.kernel;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * One setting of an algorithm on a function. An invalid one throws {@link
 * IllegalArgumentException}.
 *
 * @param n the length of a bit string
 * @param k the gap size
 * @param mu the population size μ
 * @param chi χ: each bit flips with chance χ/n
 * @param pC the crossover rate p_c
 * @param start how the initial population is drawn
 * @param algorithm the algorithm with its further parameters, which {@link Algorithms#of} checks
 * @param function what it maximises
 */
public record Cell(
    int n, int k, int mu, double chi, double pC, Start start, Variant algorithm, Objective function)
    implements Serializable, Comparable<Cell> {
  public static final int MAX_N = 100_000_000;
  public static final int MAX_MU = 1_000_000;

  private static final Comparator<Cell> ORDER =
      Comparator.comparingInt(Cell::n)
          .thenComparingInt(Cell::k)
          .thenComparingInt(Cell::mu)
          .thenComparingDouble(Cell::chi)
          .thenComparingDouble(Cell::pC)
          .thenComparing(Cell::start)
          .thenComparing(Cell::algorithm)
          .thenComparing(Cell::function);

  public Cell {
    Axis.N.check(n, n);
    Axis.K.check(k, n);
    if (mu != 1 || algorithm.isAlgorithm1()) {
      Axis.MU.check(mu, n);
    }
    Axis.CHI.check(chi, n);
    Axis.P_C.check(pC, n);
    int width = function.width().orElse(0);
    if (width > k) {
      throw new IllegalArgumentException("width must be from 1 to k = " + k + ", not " + width);
    }
    function = width == k ? Objective.JUMP : function;
    // -0.0 would be another cell with another random stream.
    chi += 0.0;
    pC += 0.0;
  }

  /** A cell on Jump_k. */
  public Cell(int n, int k, int mu, double chi, double pC, Start start, Variant algorithm) {
    this(n, k, mu, chi, pC, start, algorithm, Objective.JUMP);
  }

  /** A cell of Algorithm 1 on Jump_k. */
  public Cell(int n, int k, int mu, double chi, double pC, Start start) {
    this(n, k, mu, chi, pC, start, Variant.ALGORITHM_1, Objective.JUMP);
  }

  /** The cell with these values on {@link Axis#OF_CELL}: numbers, or words as in the tables. */
  public static Cell ofAll(Function<Axis, ?> values) {
    return new Cell(
        whole(Axis.N, values.apply(Axis.N)),
        whole(Axis.K, values.apply(Axis.K)),
        whole(Axis.MU, values.apply(Axis.MU)),
        ((Number) values.apply(Axis.CHI)).doubleValue(),
        ((Number) values.apply(Axis.P_C)).doubleValue(),
        read(values.apply(Axis.START), Start.class, Start::of),
        read(values.apply(Axis.ALGORITHM), Variant.class, Variant::asStated),
        read(values.apply(Axis.FUNCTION), Objective.class, Objective::of));
  }

  private static <T> T read(Object value, Class<T> type, Function<String, T> ofLabel) {
    return type.isInstance(value) ? type.cast(value) : ofLabel.apply((String) value);
  }

  private static int whole(Axis axis, Object value) {
    if (value instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    throw new IllegalArgumentException(
        "%s must be a whole number %s, not %s".formatted(axis, axis.range(), value));
  }

  /**
   * This cell with another value on one axis, which may be a parameter of its algorithm or {@link
   * Objective#WIDTH}.
   */
  public Cell with(Axis axis, Object value) {
    if (axis.equals(Objective.WIDTH)) {
      if (function.widthAt(k).isEmpty()) {
        throw new IllegalArgumentException("only jump has a width, and this is " + function);
      }
      return with(Axis.FUNCTION, Objective.jump(whole(axis, value)));
    } else if (!Axis.OF_CELL.contains(axis)) {
      Map<String, Object> parameters = new HashMap<>(algorithm.parameters());
      parameters.put(axis.name(), value);
      return with(Axis.ALGORITHM, Variant.of(algorithm.name(), parameters));
    }
    // A caller's label may state defaults, which a stored one would keep.
    boolean isLabel = axis.equals(Axis.ALGORITHM) && value instanceof String;
    Map<Axis, Object> values =
        new HashMap<>(Map.of(Axis.ALGORITHM, algorithm, Axis.FUNCTION, function));
    values.put(axis, isLabel ? Variant.of((String) value) : value);
    return ofAll(each -> values.getOrDefault(each, Objects.requireNonNull(each.value(this))));
  }

  /** Whether it is Algorithm 1 on plain Jump_k, of which the paper's bounds and lemmas speak. */
  public boolean isAlgorithm1() {
    return algorithm.isAlgorithm1() && function.isJump();
  }

  /** The mutation rate p_m = χ/n. */
  public double mutationRate() {
    return chi / n;
  }

  @Override
  public int compareTo(Cell other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Axis axis : Axis.OF_CELL) {
      if (!axis.goesWithoutSaying(this)) {
        text.append(' ').append(axis).append('=').append(axis.text(this));
      }
    }
    return text.substring(1);
  }

  /** A rate as a user would type it, in every locale: 1 and 0.0001, not 1.0 and 1.0E-4. */
  public static String plain(double rate) {
    if (rate == (int) rate) {
      return Integer.toString((int) rate);
    }
    return Double.isFinite(rate)
        ? BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString()
        : Double.toString(rate);
  }
}
