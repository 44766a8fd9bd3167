package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.List;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Place;

/** One entry of an axis: a value, an expression or a range. */
public sealed interface Item permits Item.Single, Range {
  Place place();

  /** Whether its values are the same at every point. */
  boolean isConstant();

  /** Its values at a point, in runs of even steps. */
  List<Steps> at(double[] point, Effort effort) throws Fault;

  /** The {@code count} values first, first + step, and so on. */
  record Steps(BigDecimal first, BigDecimal step, long count) {
    static Steps of(BigDecimal value) {
      return new Steps(value, BigDecimal.ONE, 1);
    }

    BigDecimal get(long index) {
      return index == 0 ? first : first.add(step.multiply(BigDecimal.valueOf(index)));
    }

    public BigDecimal last() {
      return get(count - 1);
    }

    /** Refuses values that the axis has in no cell. */
    void check(GridAxis axis) throws Fault {
      axis.check(first);
      if (count > 1) {
        axis.check(last());
      }
    }
  }

  /** A value or an expression. */
  record Single(Place place, GridAxis axis, Formula formula) implements Item {
    @Override
    public boolean isConstant() {
      return formula.isConstant();
    }

    @Override
    public List<Steps> at(double[] point, Effort effort) throws Fault {
      effort.spend(formula.cost(), place);
      return List.of(Steps.of(formula.valueOf(axis, point)));
    }
  }
}
