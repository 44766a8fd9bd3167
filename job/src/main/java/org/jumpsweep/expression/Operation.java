package org.jumpsweep.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** All that an expression can do. A condition is 1 or 0, or undefined if it cannot be decided. */
public enum Operation {
  OR("||", 1, 1),
  AND("&&", 2, 1),
  EQUAL("==", 3, 1),
  UNEQUAL("!=", 3, 1),
  LESS("<", 3, 1),
  AT_MOST("<=", 3, 1),
  GREATER(">", 3, 1),
  AT_LEAST(">=", 3, 1),
  PLUS("+", 4, 1),
  MINUS("-", 4, 1),
  TIMES("*", 5, 1),
  OVER("/", 5, 1),
  NEGATE("-", 6, 1),
  POWER("^", 7, 8),
  LN("ln", 8, 3),
  LOG2("log2", 8, 4),
  SQRT("sqrt", 8, 1),
  EXP("exp", 8, 3),
  CEIL("ceil", 8, 2),
  FLOOR("floor", 8, 2),
  ROUND("round", 8, 2),
  ABS("abs", 8, 1),
  MOD("mod", 8, 4),
  IF("if", 8, 1),
  MIN("min", 8, 1),
  MAX("max", 8, 1);

  static final int ATOM_PRECEDENCE = 8;

  private static final Real LN_2 = Real.of(2).ln();

  final String symbol;
  final int precedence;

  /** In steps of about one addition. */
  final int cost;

  Operation(String symbol, int precedence, int cost) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.cost = cost;
  }

  /** The function or the infix operator that is written so. */
  static Optional<Operation> of(String symbol) {
    String usual = symbol.equals("=") ? "==" : symbol.equals("<>") ? "!=" : symbol;
    // MINUS comes before NEGATE, and so keeps the symbol that they share.
    return Arrays.stream(values()).filter(operation -> operation.symbol.equals(usual)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public static List<String> functionNames() {
    return Arrays.stream(values()).filter(Operation::isFunction).map(op -> op.symbol).toList();
  }

  boolean isFunction() {
    return precedence == ATOM_PRECEDENCE;
  }

  boolean isCondition() {
    return precedence <= EQUAL.precedence;
  }

  boolean isJunction() {
    return this == OR || this == AND;
  }

  boolean isRounding() {
    return this == CEIL || this == FLOOR || this == ROUND;
  }

  Real apply(Real x) {
    if (isRounding() && x.hasLostItsDigits()) {
      return Real.UNDEFINED;
    }
    return switch (this) {
      case NEGATE -> x.negate();
      case ABS -> x.value() < 0 ? x.negate() : x;
      case LN -> x.ln();
      case LOG2 -> x.ln().over(LN_2);
      case SQRT -> x.sqrt();
      case EXP -> x.exp();
      case CEIL -> Real.of(Math.ceil(x.tidy()));
      case FLOOR -> Real.of(Math.floor(x.tidy()));
      case ROUND -> Real.of(Math.copySign(Math.floor(Math.abs(x.tidy()) + 0.5), x.value()));
      default -> throw new IllegalStateException(this + " takes two operands");
    };
  }

  Real apply(Real x, Real y) {
    if (isJunction()) {
      // One side may decide alone, so that k > 1 && n / (k - 1) > 2 is false at k = 1.
      Real decisive = this == OR ? Real.TRUE : Real.FALSE;
      if (x.value() == decisive.value() || y.value() == decisive.value()) {
        return decisive;
      }
    }
    boolean isUndecided =
        isCondition() && x.compare(y) == 0 && (x.hasLostItsDigits() || y.hasLostItsDigits());
    if (x.isUndefined() || y.isUndefined() || isUndecided) {
      return Real.UNDEFINED;
    }
    return switch (this) {
      case OR, AND -> x;
      case EQUAL -> x.compare(y) == 0 ? Real.TRUE : Real.FALSE;
      case UNEQUAL -> x.compare(y) != 0 ? Real.TRUE : Real.FALSE;
      case LESS -> x.compare(y) < 0 ? Real.TRUE : Real.FALSE;
      case AT_MOST -> x.compare(y) <= 0 ? Real.TRUE : Real.FALSE;
      case GREATER -> x.compare(y) > 0 ? Real.TRUE : Real.FALSE;
      case AT_LEAST -> x.compare(y) >= 0 ? Real.TRUE : Real.FALSE;
      case PLUS -> x.plus(y);
      case MINUS -> x.plus(y.negate());
      case TIMES -> x.times(y);
      case OVER -> x.over(y);
      case POWER -> x.power(y);
      case MOD -> x.plus(y.times(FLOOR.apply(x.over(y))).negate());
      case MIN -> x.value() <= y.value() ? x : y;
      case MAX -> x.value() >= y.value() ? x : y;
      default -> throw new IllegalStateException(this + " takes one operand");
    };
  }

  /** Why this operation is undefined on these operands, which are not. */
  String failure(Real first, Real last) {
    if (((this == OVER || this == MOD) && last.isZero()) || (this == POWER && first.isZero())) {
      return "divides by zero";
    } else if (this == LN || this == LOG2) {
      return "takes the logarithm of a number that is not positive";
    } else if (this == SQRT || (this == POWER && first.value() < 0 && last.tidy() % 1 != 0)) {
      return "takes a root of a negative number";
    }
    return "is too large to compute";
  }
}
