package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;

/** One entry of an axis: a value, an expression or a range. */
public sealed interface Item permits Item.Single, Range {
  Place place();

  /** Whether its values are the same at every point. */
  boolean isConstant();

  /** Its values at a point, as arithmetic progressions. */
  List<Steps> at(double[] point) throws Fault;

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
    public Steps check(Bounds bounds) throws Fault {
      bounds.check(first);
      bounds.check(last());
      return this;
    }

    /** Converting a decimal takes the longer, the more digits it has. */
    public double[] toDoubles(Place place) {
      int scale = Math.max(Math.abs(first.scale()), Math.abs(step.scale()));
      boolean compact = scale <= 15 && last().precision() <= 15;
      place.charge(Price.STEP, count * (compact ? 4 : 40 + scale));
      double[] values = new double[Math.toIntExact(count)];
      Arrays.setAll(values, i -> get(i).doubleValue());
      return values;
    }
  }

  /** A value or an expression. */
  record Single(Place place, Bounds bounds, Formula formula) implements Item {
    @Override
    public boolean isConstant() {
      return formula.isConstant();
    }

    @Override
    public List<Steps> at(double[] point) throws Fault {
      place.charge(Price.STEP, formula.cost());
      return List.of(Steps.of(bounds.evaluate(formula, point)));
    }

    /** The checked value of a key that takes whole numbers. */
    public long count(double[] point) throws Fault {
      place.charge(Price.STEP, isConstant() ? 0 : formula.cost());
      return bounds.check(formula.decimalAt(point)).longValueExact();
    }
  }
}
