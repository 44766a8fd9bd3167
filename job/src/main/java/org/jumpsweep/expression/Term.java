package org.jumpsweep.expression;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A node of an expression's tree. */
public sealed interface Term {
  /** The value at a point, which holds a value for each axis of the {@link Names}. */
  Real at(double[] point);

  /** The canonical text: no blanks, no needless brackets, one spelling for each name and number. */
  String text();

  default int precedence() {
    return this instanceof Call call ? call.operation.precedence : Operation.ATOM_PRECEDENCE;
  }

  default boolean isCondition() {
    return this instanceof Call call && call.operation.isCondition();
  }

  /** Why the value, which is undefined at this point, is so; empty if an axis is to blame. */
  default Optional<String> failure(double[] point) {
    if (!(this instanceof Call call)) {
      return Optional.empty();
    } else if (call.operation == Operation.IF) {
      return call.taken(point).failure(point);
    }
    List<Real> values = call.operands.stream().map(operand -> operand.at(point)).toList();
    int undefined = values.stream().map(Real::isUndefined).toList().indexOf(true);
    return undefined >= 0
        ? call.operands.get(undefined).failure(point)
        : Optional.of(call.operation.failure(values.get(0), values.get(values.size() - 1)));
  }

  record Literal(BigDecimal decimal, Real real) implements Term {
    Literal(BigDecimal decimal) {
      this(decimal, Real.of(decimal.doubleValue()));
    }

    @Override
    public Real at(double[] point) {
      return real;
    }

    @Override
    public String text() {
      return Decimals.show(decimal);
    }
  }

  record Euler(String text) implements Term {
    @Override
    public Real at(double[] point) {
      return Real.of(Math.E);
    }
  }

  record Variable(String text, int index) implements Term {
    @Override
    public Real at(double[] point) {
      return Real.of(point[index]);
    }
  }

  record Call(Operation operation, List<Term> operands) implements Term {
    @Override
    public Real at(double[] point) {
      if (operation == Operation.IF) {
        return taken(point).at(point);
      }
      Real result = operands.get(0).at(point);
      for (int i = 1; i < operands.size(); i++) {
        result = operation.apply(result, operands.get(i).at(point));
      }
      return operands.size() == 1 ? operation.apply(result) : result;
    }

    Term taken(double[] point) {
      return branch(operands.get(0).at(point));
    }

    /** The branch of an if, which alone need be defined; its condition if that is undefined. */
    Term branch(Real holds) {
      return operands.get(holds.isUndefined() ? 0 : holds.value() == 1 ? 1 : 2);
    }

    @Override
    public String text() {
      if (operation.isFunction()) {
        return operands.stream().map(Term::text).collect(joining(",", operation.symbol + "(", ")"));
      }
      int own = operation.precedence;
      if (operation == Operation.NEGATE) {
        return "-" + operand(0, own);
      }
      // ^ binds to the right, and all other operators to the left.
      int right = operation == Operation.POWER ? 1 : 0;
      return operand(0, own + right) + operation.symbol + operand(1, own + 1 - right);
    }

    private String operand(int index, int leastPrecedence) {
      Term operand = operands.get(index);
      return operand.precedence() < leastPrecedence ? "(" + operand.text() + ")" : operand.text();
    }
  }
}
