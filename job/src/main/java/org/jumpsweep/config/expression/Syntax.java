package org.jumpsweep.config.expression;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Limits;

/**
 * An expression's syntax tree, from EvalEx's parser. Its evaluator is not used: it computes 9^9^9
 * digit by digit, and takes its logarithms from Math, which may differ between processors.
 */
final class Syntax {
  static final String TOO_DEEP = "nests more than 64 deep; simplify it";

  /** Takes any name for a function of any arity: {@link Terms} has better words for a wrong one. */
  private static final class AnyFunction implements FunctionDictionaryIfc {
    private final FunctionIfc variadic = new MaxFunction();

    @Override
    public void addFunction(String name, FunctionIfc function) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FunctionIfc getFunction(String name) {
      return variadic;
    }
  }

  private static final ExpressionConfiguration GRAMMAR =
      ExpressionConfiguration.builder()
          .functionDictionary(new AnyFunction())
          .arraysAllowed(false)
          .structuresAllowed(false)
          .implicitMultiplicationAllowed(false)
          // Level with the sign, and both bind to the right: -2^2 is -4, and 2^-1 is a half.
          .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
          .build();

  private static final String MISSING_OPERATOR =
      "lacks an operator before \"%s\"; write a product with *, and join conditions with && or ||";

  private Syntax() {}

  /** The tree. A problem's text goes on from the expression as its subject. */
  static ASTNode parse(String ascii) throws Fault {
    try {
      List<Token> tokens = new Tokenizer(ascii, GRAMMAR).parse();
      checkOrder(tokens);
      return new ShuntingYardConverter(ascii, tokens, GRAMMAR).toAbstractSyntaxTree();
    } catch (ParseException e) {
      String reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
      if (reason.contains("missing operator")) {
        throw new Fault(MISSING_OPERATOR.formatted(e.getTokenString()));
      } else if (reason.contains("brace")) {
        throw new Fault("has unbalanced brackets; pair each ( with a )");
      }
      throw new Fault(
          "cannot be read at character %s (%s); write it like ceil(4 * ln(n)) or k <= n / 2"
              .formatted(e.getStartPosition(), reason));
    }
  }

  /** Operands and operators must alternate: EvalEx lets some slips pass, such as max(n k). */
  private static void checkOrder(List<Token> tokens) throws Fault {
    Deque<Token.TokenType> beforeBrackets = new ArrayDeque<>();
    Token.TokenType previous = Token.TokenType.COMMA;
    boolean afterOperand = false;
    for (Token token : tokens) {
      Token.TokenType type = token.getType();
      boolean needsOperand =
          switch (type) {
            case INFIX_OPERATOR, BRACE_CLOSE, COMMA -> true;
            default -> false;
          };
      if (afterOperand && !needsOperand) {
        throw new Fault(MISSING_OPERATOR.formatted(token.getValue()));
      } else if (needsOperand && !afterOperand) {
        throw new Fault("lacks a value before \"" + token.getValue() + "\"; add one");
      }
      if (type == Token.TokenType.BRACE_OPEN) {
        beforeBrackets.push(previous);
      } else if (type == Token.TokenType.BRACE_CLOSE) {
        beforeBrackets.pop();
      } else if (type == Token.TokenType.COMMA
          && beforeBrackets.peek() != Token.TokenType.FUNCTION) {
        throw new Fault("has a stray comma; write a decimal point as in 0.5, a list as [1, 2]");
      }
      if (beforeBrackets.size() > Limits.NESTING) {
        throw new Fault(TOO_DEEP);
      }
      previous = type;
      afterOperand =
          switch (type) {
            case NUMBER_LITERAL, VARIABLE_OR_CONSTANT, BRACE_CLOSE -> true;
            default -> false;
          };
    }
    if (!afterOperand) {
      throw new Fault("ends too early; add the missing value");
    }
  }
}
