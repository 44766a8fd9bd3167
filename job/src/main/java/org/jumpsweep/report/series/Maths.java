package org.jumpsweep.report.series;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Operation;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;

/**
 * A config's numbers and expressions as a paper writes them, such as ⌈4 ln n⌉ for ceil(4*ln(n)). An
 * exponent stands between "^{" and "}", which the page and the figures raise.
 *
 * @param isRaised whether it typesets an exponent
 */
public record Maths(List<Axis> axes, boolean isRaised) {
  private static final Pattern STARTS_WITH_NAME = Pattern.compile("\\p{Lower}{2,}[ (₂].*");
  private static final Pattern ENDS_IN_WORD = Pattern.compile(".*[\\p{L}_]{2}");
  private static final Pattern STARTS_WITH_SYMBOL =
      Pattern.compile("([\\p{L}&&[^e]](?![\\p{L}_])|[(⌈⌊√]).*");

  /** Typesets a canonical text over these axes. Any other text stays as it is. */
  public static String of(String text, List<Axis> axes) {
    if (text.matches("-?\\d+(\\.\\d+)?")) {
      return number(new BigDecimal(text));
    }
    try {
      Formula formula = Formula.ofCanonical(text, () -> axes.stream().map(Axis::name).toList());
      return new Maths(axes, false).of(formula.root());
    } catch (Fault notAnExpression) {
      return text;
    }
  }

  /** Few digits far from 1 get a power of ten, and so do any that would follow many zeros. */
  private static String number(BigDecimal exact) {
    BigDecimal number = exact.stripTrailingZeros();
    int exponent = Formats.exponent(number);
    return exponent <= -5 || (exponent >= 5 && number.precision() <= 2)
        ? Formats.tick(number)
        : number.toPlainString();
  }

  private String of(Term term) {
    if (term instanceof Term.Variable variable) {
      return axes.get(variable.index()).symbol();
    }
    return term instanceof Term.Call call ? of(call) : term.text();
  }

  private String of(Term.Call call) {
    Term first = call.operands().get(0);
    Term last = call.operands().get(call.operands().size() - 1);
    int own = call.precedence();
    return switch (call.operation()) {
      case CEIL -> "⌈" + of(first) + "⌉";
      case FLOOR -> "⌊" + of(first) + "⌋";
      case ABS -> "|" + of(first) + "|";
      case SQRT -> "√" + closed(first);
      case LN -> "ln" + argument(first);
      case LOG2 -> "log₂" + argument(first);
      case NEGATE -> "−" + operand(first, own + 1);
      case POWER -> closed(first) + exponent(last);
      case TIMES -> product(first, last, own);
      case OVER ->
          (endsOpen(first) ? "(" + of(first) + ")" : operand(first, own)) + "/" + divisor(last);
      case EXP, ROUND, MOD, IF, MIN, MAX -> call(call.operation().symbol(), call.operands());
      case OR, AND, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, PLUS, MINUS ->
          operand(first, own) + " " + infix(call.operation()) + " " + operand(last, own + 1);
    };
  }

  private static String infix(Operation operation) {
    return switch (operation) {
      case OR -> "or";
      case AND -> "and";
      case EQUAL -> "=";
      case UNEQUAL -> "≠";
      case AT_MOST -> "≤";
      case AT_LEAST -> "≥";
      case MINUS -> "−";
      default -> operation.symbol();
    };
  }

  private String call(String name, List<Term> operands) {
    return operands.stream().map(this::of).collect(joining(", ", name + "(", ")"));
  }

  private String operand(Term term, int leastPrecedence) {
    return term.precedence() < leastPrecedence ? "(" + of(term) + ")" : of(term);
  }

  /** In brackets, unless nothing before or after it could be read as part of it. */
  private String closed(Term term) {
    boolean isClosed =
        !(term instanceof Term.Call call)
            || is(call, Operation.CEIL, Operation.FLOOR, Operation.ABS);
    return isClosed ? of(term) : "(" + of(term) + ")";
  }

  private String argument(Term term) {
    return term instanceof Term.Call ? "(" + of(term) + ")" : " " + of(term);
  }

  /** An exponent within an exponent cannot be raised again. */
  private String exponent(Term term) {
    return isRaised ? "^" + closed(term) : "^{" + new Maths(axes, true).of(term) + "}";
  }

  private String divisor(Term term) {
    boolean isProduct = is(term, Operation.TIMES, Operation.OVER, Operation.NEGATE);
    return isProduct || is(term, Operation.PLUS, Operation.MINUS) ? "(" + of(term) + ")" : of(term);
  }

  /** A dot stands only where the factors would otherwise run together, as in n·2. */
  private String product(Term first, Term last, int precedence) {
    String left = is(first, Operation.OVER) ? "(" + of(first) + ")" : operand(first, precedence);
    String right = is(last, Operation.NEGATE) ? closed(last) : operand(last, precedence + 1);
    if (STARTS_WITH_NAME.matcher(right).matches()) {
      return left + " " + right;
    }
    if (endsOpen(first)) {
      return "(" + of(first) + ")·" + right;
    }
    boolean areLetters =
        !ENDS_IN_WORD.matcher(left).matches() && STARTS_WITH_SYMBOL.matcher(right).matches();
    return left + (areLetters ? "" : "·") + right;
  }

  /** Whether it ends like ln n, √n or an unraised n^2, which would seem to take in what follows. */
  private boolean endsOpen(Term term) {
    if (!(term instanceof Term.Call call)) {
      return false;
    }
    if (is(call, Operation.POWER)) {
      return isRaised;
    }
    Term last = call.operands().get(call.operands().size() - 1);
    return is(call, Operation.LN, Operation.LOG2, Operation.SQRT)
        ? !(last instanceof Term.Call)
        : is(call, Operation.TIMES, Operation.OVER, Operation.NEGATE) && endsOpen(last);
  }

  private static boolean is(Term term, Operation... operations) {
    return term instanceof Term.Call call && List.of(operations).contains(call.operation());
  }
}
