package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.List;
import org.jumpsweep.config.expression.Decimals;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.kernel.Cell;

/** A grid's axes, in the order in which expressions may name them. */
public enum GridAxis {
  N(Key.N, 1, Cell.MAX_N, "from 1 to 100,000,000"),
  K(Key.K, 1, Cell.MAX_N, "from 1 to n"),
  MU(Key.MU, 2, Cell.MAX_MU, "from 2 to 1,000,000"),
  CHI(Key.CHI, 0, Cell.MAX_N, "from 0 to n"),
  P_C(Key.P_C, 0, 1, "from 0 to 1"),
  SEED(Key.SEED, Long.MIN_VALUE, Long.MAX_VALUE, "from -2^63 to 2^63 - 1");

  /** The axes that make a cell. An array of values, called a point, is in this order. */
  public static final List<GridAxis> OF_CELL = List.of(N, K, MU, CHI, P_C);

  private final Key key;
  private final long min;
  private final long max;
  private final String bounds;

  GridAxis(Key key, long min, long max, String bounds) {
    this.key = key;
    this.min = min;
    this.max = max;
    this.bounds = bounds;
  }

  public Key key() {
    return key;
  }

  /** The position in a point. */
  @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of a point.
  public int index() {
    return ordinal();
  }

  /** The axes that this one's expressions may name. */
  List<GridAxis> earlier() {
    return OF_CELL.subList(0, index());
  }

  boolean isWhole() {
    return this != CHI && this != P_C;
  }

  /** Whether this axis's value in the point is valid. An unknown n bounds nothing. */
  boolean admits(double[] point) {
    double value = point[index()];
    boolean aboveN = (this == K || this == CHI) && value > point[N.index()];
    return value >= min && value <= max && !aboveN && (!isWhole() || value == Math.rint(value));
  }

  /** Refuses a value that is valid in no cell. */
  void check(BigDecimal value) throws Fault {
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      boolean percent = this == P_C && value.signum() > 0 && value.doubleValue() <= 100;
      throw new Fault(
          "%s is out of range; %s must be %s%s"
              .formatted(
                  Decimals.show(value),
                  key.label(),
                  bounds,
                  percent
                      ? ", so write %s for %s %%"
                          .formatted(Decimals.show(value.movePointLeft(2)), Decimals.show(value))
                      : ""));
    }
    if (isWhole()) {
      Decimals.requireWhole(value);
    }
  }
}
