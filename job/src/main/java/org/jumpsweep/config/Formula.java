package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.Set;

/**
 * A number or an expression, as a config gives it.
 *
 * @param root its tree
 * @param text the tree's canonical text; empty for a plain number
 * @param axes the axes it names
 * @param cost the steps of {@link Effort} for one evaluation
 */
record Formula(Term root, String text, Set<Axis> axes, int cost) {
  /** The point at which a constant is evaluated. */
  static final double[] NOWHERE = {};

  static Formula of(BigDecimal number) {
    return new Formula(new Term.Literal(number), "", Set.of(), 1);
  }

  boolean isConstant() {
    return axes.isEmpty();
  }

  /** The value at a point; NaN if it is undefined. A condition gives 1 or 0. */
  double at(double[] point) {
    return root.at(point).tidy();
  }

  /** The value at a point. A plain number keeps all its digits. */
  BigDecimal decimalAt(double[] point) throws Problem {
    if (root instanceof Term.Literal literal) {
      return literal.decimal();
    }
    double value = at(point);
    if (Double.isNaN(value)) {
      throw new Problem(
          "%s %s; change the expression"
              .formatted(Faults.quote(text), root.failure(point).orElse("is undefined")));
    }
    return Decimals.of(value);
  }

  /** The value as one of this axis, where a seed that is off by rounding would be another seed. */
  BigDecimal valueOf(Axis axis, double[] point) throws Problem {
    BigDecimal value = decimalAt(point);
    if (axis == Axis.SEED && !(root instanceof Term.Literal) && root.at(point).error() >= 0.5) {
      throw new Problem(
          Faults.quote(text) + " is too large to compute exactly; write the seed's digits");
    }
    return value;
  }
}
