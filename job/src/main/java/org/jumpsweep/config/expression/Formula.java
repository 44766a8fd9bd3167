package org.jumpsweep.config.expression;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.kernel.Axis;

/**
 * A number or an expression, as a config gives it.
 *
 * @param root its tree
 * @param text the tree's canonical text; empty for a plain number
 * @param axes the axes it names
 * @param cost the steps of {@link Effort} for one evaluation
 */
public record Formula(Term root, String text, Set<Axis> axes, int cost) {
  /** The point at which a constant is evaluated. */
  public static final double[] NOWHERE = {};

  public static Formula of(BigDecimal number) {
    return new Formula(new Term.Literal(number), "", Set.of(), 1);
  }

  /** Reads a number, an expression or a condition, as a user typed it. */
  public static Formula parse(String typed, Scope scope) throws Fault {
    String ascii = Notation.toAscii(typed);
    Optional<BigDecimal> plain = Decimals.parse(ascii);
    try {
      return plain.isPresent() ? of(plain.get()) : Parser.parse(ascii, scope);
    } catch (Fault fault) {
      throw new Fault(Faults.quote(typed) + " " + fault.text());
    }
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
      throw new Fault(failureAt(point));
    }
    return Decimals.of(value);
  }

  /** How far rounding may have moved {@link #decimalAt}. */
  public double errorAt(double[] point) {
    return root instanceof Term.Literal ? 0 : root.at(point).error();
  }

  /** Why the value is undefined at this point. */
  public String failureAt(double[] point) {
    return "%s %s; change the expression"
        .formatted(Faults.quote(text), root.failure(point).orElse("is undefined"));
  }
}
