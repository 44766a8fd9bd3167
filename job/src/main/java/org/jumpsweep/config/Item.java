package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.List;

/** One entry of an axis: a value, an expression or a range. */
sealed interface Item permits Item.Single, Range {
  Place place();

  /** Whether its values are the same at every point. */
  boolean isConstant();

  /** Its values at a point, in runs of even steps. */
  List<Steps> at(double[] point, Effort effort) throws Problem;

  /** The {@code count} values first, first + step, and so on. */
  record Steps(BigDecimal first, BigDecimal step, long count) {
    static Steps of(BigDecimal value) {
      return new Steps(value, BigDecimal.ONE, 1);
    }

    BigDecimal get(long index) {
      return index == 0 ? first : first.add(step.multiply(BigDecimal.valueOf(index)));
    }

    BigDecimal last() {
      return get(count - 1);
    }

    /** Refuses values that the axis has in no cell. */
    void check(Axis axis) throws Problem {
      axis.check(first);
      if (count > 1) {
        axis.check(last());
      }
    }
  }

  /** A value or an expression. */
  record Single(Place place, Axis axis, Formula formula) implements Item {
    @Override
    public boolean isConstant() {
      return formula.isConstant();
    }

    @Override
    public List<Steps> at(double[] point, Effort effort) throws Problem {
      effort.spend(formula.cost(), place);
      return List.of(Steps.of(formula.valueOf(axis, point)));
    }
  }
}
