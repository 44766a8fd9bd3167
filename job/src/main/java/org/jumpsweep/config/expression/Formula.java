package org.jumpsweep.config.expression;

import java.math.BigDecimal;
import java.util.Set;
import org.jumpsweep.config.GridAxis;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;

/**
 * A number or an expression, as a config gives it.
 *
 * @param root its tree
 * @param text the tree's canonical text; empty for a plain number
 * @param axes the axes it names
 * @param cost the steps of {@link Effort} for one evaluation
 */
public record Formula(Term root, String text, Set<GridAxis> axes, int cost) {
  /** The point at which a constant is evaluated. */
  public static final double[] NOWHERE = {};

  public static Formula of(BigDecimal number) {
    return new Formula(new Term.Literal(number), "", Set.of(), 1);
  }

  public boolean isConstant() {
    return axes.isEmpty();
  }

  /** The value at a point; NaN if it is undefined. A condition gives 1 or 0. */
  public double at(double[] point) {
    return root.at(point).tidy();
  }

  /** The value at a point. A plain number keeps all its digits. */
  public BigDecimal decimalAt(double[] point) throws Fault {
    if (root instanceof Term.Literal literal) {
      return literal.decimal();
    }
    double value = at(point);
    if (Double.isNaN(value)) {
      throw new Fault(
          "%s %s; change the expression"
              .formatted(Faults.quote(text), root.failure(point).orElse("is undefined")));
    }
    return Decimals.of(value);
  }

  /** The value as one of this axis, where a seed that is off by rounding would be another seed. */
  public BigDecimal valueOf(GridAxis axis, double[] point) throws Fault {
    BigDecimal value = decimalAt(point);
    if (axis == GridAxis.SEED && !(root instanceof Term.Literal) && root.at(point).error() >= 0.5) {
      throw new Fault(
          Faults.quote(text) + " is too large to compute exactly; write the seed's digits");
    }
    return value;
  }
}
