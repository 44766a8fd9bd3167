package org.jumpsweep.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an expression by recursive descent. A fault's text has the expression as its subject. */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile("[\\d.]+(?:e[-+]?\\d+)?|\\w+|[<>=!]=|<>|&&|\\|\\||\\S");
  private static final String END = "";
  private static final int NESTING = 64;

  private final Matcher tokens;
  private final Names scope;
  private final Set<String> named = new HashSet<>();
  private String next = END;
  private int brackets;
  private int cost;

  private Parser(String ascii, Names scope) {
    this.tokens = TOKEN.matcher(ascii);
    this.scope = scope;
    take();
  }

  static Formula parse(String ascii, Names scope) throws Fault {
    Parser parser = new Parser(ascii, scope);
    Term root = parser.expression(0, 0);
    parser.expect(END);
    return new Formula(root, root.text(), Set.copyOf(parser.named), parser.cost);
  }

  /**
   * Reads on while the operators have at least this precedence.
   *
   * @param depth the signs and powers around it, which nest without brackets
   */
  private Term expression(int precedence, int depth) throws Fault {
    if (Math.max(depth, brackets) > NESTING) {
      throw new Fault("nests more than 64 deep; simplify it");
    }
    Term left = operand(depth);
    while (true) {
      Operation infix = Operation.of(next).filter(op -> !op.isFunction()).orElse(null);
      if (infix == null || infix.precedence < precedence) {
        return left;
      }
      take();
      // ^ binds to the right, and all other operators to the left.
      Term right =
          infix == Operation.POWER
              ? expression(infix.precedence, depth + 1)
              : expression(infix.precedence + 1, depth);
      left = call(infix, List.of(left, right));
    }
  }

  private Term operand(int depth) throws Fault {
    String token = take();
    if (token.equals(END)) {
      throw new Fault("ends too early; add the missing value");
    } else if (token.equals("-") || token.equals("+")) {
      Term signed = expression(Operation.NEGATE.precedence, depth + 1);
      return token.equals("+") ? signed : call(Operation.NEGATE, List.of(signed));
    } else if (token.equals("(")) {
      brackets++;
      Term inner = expression(0, depth);
      expect(")");
      brackets--;
      return inner;
    } else if (token.equals("!")) {
      throw new Fault("uses !; write the opposite comparison instead, such as k >= 3 for !(k < 3)");
    } else if (!isValue(token)) {
      throw new Fault("lacks a value before \"" + token + "\"; add one");
    } else if (token.charAt(0) <= '9') {
      return literal(token);
    }
    return next.equals("(") ? function(token, depth) : variable(token);
  }

  private Term literal(String token) throws Fault {
    cost++;
    try {
      return new Term.Literal(
          Decimals.parse(token).orElseThrow(() -> new Fault("a point has no digits; add them")));
    } catch (Fault fault) {
      throw new Fault("has a bad number: " + fault.text());
    }
  }

  private Term variable(String name) throws Fault {
    cost++;
    if (name.equals("e")) {
      return new Term.Euler(name);
    } else if (Operation.of(name).isPresent() && !scope.names().contains(name)) {
      throw new Fault("has %s without brackets; write %s(...)".formatted(name, name));
    }
    int index = scope.indexOf(name);
    named.add(scope.names().get(index));
    return new Term.Variable(scope.names().get(index), index);
  }

  private Term function(String name, int depth) throws Fault {
    Operation function = Operation.of(name).orElseThrow(() -> unknownFunction(name));
    List<Term> operands = new ArrayList<>();
    brackets++;
    do {
      take();
      operands.add(expression(0, depth));
    } while (next.equals(","));
    expect(")");
    brackets--;
    int count = operands.size();
    String wanted =
        switch (function) {
          case MIN, MAX -> count >= 2 ? "" : "two or more";
          case MOD -> count == 2 ? "" : "two";
          case IF -> count == 3 ? "" : "a condition and two numbers";
          default -> count == 1 ? "" : "one, with a point for decimals";
        };
    if (!wanted.isEmpty()) {
      throw new Fault(
          "calls %s with the wrong number of values; give it %s".formatted(name, wanted));
    }
    return call(function, List.copyOf(operands));
  }

  private Fault unknownFunction(String name) {
    String advice =
        switch (name) {
          case "log" -> "its base is ambiguous, so write ln or log2";
          case "pow", "sqr" -> "write a power as in n^2";
          case "o", "theta", "omega" -> "write only what stands inside it";
          case "log10" -> "write (ln(x) / ln(10))";
          default ->
              Spelling.find(name, scope.numbers(scope.known())).isPresent()
                  ? "write a product with *, in brackets where it is a divisor or an exponent"
                  : Spelling.advice(name, Operation.functionNames());
        };
    return new Fault("calls the unknown function %s; %s".formatted(Fault.quote(name), advice));
  }

  private Term call(Operation operation, List<Term> operands) throws Fault {
    cost += operation.cost;
    List<Boolean> conditions = operands.stream().map(Term::isCondition).toList();
    if (operation == Operation.IF && !conditions.equals(List.of(true, false, false))) {
      throw new Fault("needs a condition and then two numbers in if, as in if(k > 2, n, 0)");
    } else if (operation != Operation.IF && conditions.contains(!operation.isJunction())) {
      throw new Fault(
          "mixes numbers and conditions at \"%s\"; join whole comparisons, as in 2 < k && k < 5"
              .formatted(operation.symbol));
    }
    return new Term.Call(operation, operands);
  }

  /** Takes the closing bracket or the end, which must follow a whole expression. */
  private void expect(String closing) throws Fault {
    String token = take();
    if (token.equals(closing)) {
      return;
    } else if (token.equals(END) || token.equals(")")) {
      throw new Fault("has unbalanced brackets; pair each ( with a )");
    } else if (token.equals(",")) {
      throw new Fault("has a stray comma; write a decimal point as in 0.5, a list as [1, 2]");
    } else if (token.equals("(") || isValue(token)) {
      throw new Fault(
          "lacks an operator before %s; write a product with *, in brackets where it is a divisor or an exponent, as in 1/(2*n), and join conditions with && or ||"
              .formatted(Fault.quote(token)));
    }
    throw new Fault("uses the operator " + token + "; use + - * / ^, and && or || in a condition");
  }

  private static boolean isValue(String token) {
    char first = token.charAt(0);
    return Character.isLetterOrDigit(first) || first == '.' || first == '_';
  }

  private String take() {
    String taken = next;
    next = tokens.find() ? tokens.group() : END;
    return taken;
  }
}
