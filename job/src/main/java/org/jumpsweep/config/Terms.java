package org.jumpsweep.config;

import com.ezylang.evalex.parser.ASTNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Builds a formula from a syntax tree, and refuses all that is not arithmetic on known axes. */
final class Terms {
  private final List<Axis> known;
  private final Set<Axis> named = EnumSet.noneOf(Axis.class);
  private int cost;

  private Terms(List<Axis> known) {
    this.known = known;
  }

  /** The formula. A problem's text goes on from the expression as its subject. */
  static Formula compile(ASTNode tree, List<Axis> known) throws Problem {
    Terms terms = new Terms(known);
    Term root = terms.term(tree, 0);
    return new Formula(root, root.text(), Set.copyOf(terms.named), terms.cost);
  }

  /** {@code depth} counts the signs and powers around the node, which nest without brackets. */
  private Term term(ASTNode node, int depth) throws Problem {
    if (depth > Limits.NESTING) {
      throw new Problem(Syntax.TOO_DEEP);
    }
    cost++;
    String token = node.getToken().getValue();
    return switch (node.getToken().getType()) {
      case NUMBER_LITERAL -> literal(token);
      case VARIABLE_OR_CONSTANT -> variable(token);
      case FUNCTION -> call(function(token, node.getParameters().size()), node, depth);
      case PREFIX_OPERATOR ->
          switch (token) {
            case "-" -> call(Operation.NEGATE, node, depth + 1);
            case "+" -> term(node.getParameters().get(0), depth + 1);
            default -> throw new Problem("uses " + token + "; turn the comparison round instead");
          };
      default -> call(operator(token), node, token.equals("^") ? depth + 1 : depth);
    };
  }

  private Term call(Operation operation, ASTNode node, int depth) throws Problem {
    cost += operation.cost - 1;
    List<Term> operands = new ArrayList<>();
    for (ASTNode parameter : node.getParameters()) {
      Term operand = term(parameter, depth);
      if (operand.isCondition() != (operation.form == Operation.Form.JUNCTION)) {
        throw new Problem(
            "mixes numbers and conditions at \"%s\"; join whole comparisons, as in 2 < k && k < 5"
                .formatted(operation.symbol));
      }
      operands.add(operand);
    }
    return new Term.Call(operation, List.copyOf(operands));
  }

  private static Term literal(String token) throws Problem {
    try {
      return new Term.Literal(
          Decimals.parse(token)
              .orElseThrow(() -> new Problem(Faults.quote(token) + " is not decimal; rewrite it")));
    } catch (Problem problem) {
      throw new Problem("has a bad number: " + problem.text());
    }
  }

  private Term variable(String name) throws Problem {
    if (name.equals("e")) {
      return new Term.Euler();
    }
    Optional<Key> key = Key.of(name);
    for (Axis axis : Axis.values()) {
      if (key.equals(Optional.of(axis.key()))) {
        if (!known.contains(axis)) {
          throw new Problem("names " + axis.key().label() + ", " + notYetKnown());
        }
        named.add(axis);
        return new Term.Variable(axis);
      }
    }
    List<String> names = Stream.concat(knownNames().stream(), Stream.of("e")).toList();
    throw new Problem(
        "has the unknown name %s; %s"
            .formatted(
                Faults.quote(name), known.isEmpty() ? "give a number" : Names.advice(name, names)));
  }

  private String notYetKnown() {
    return known.isEmpty()
        ? "but no axis is known here; give a number"
        : "which is not an earlier axis; the order is n, k, mu, chi, p_c, so use only "
            + String.join(", ", knownNames());
  }

  private List<String> knownNames() {
    return known.stream().map(axis -> axis.key().label()).toList();
  }

  private static Operation function(String name, int arity) throws Problem {
    if (name.equals("log")) {
      throw new Problem("uses log, whose base is ambiguous; write ln or log2");
    }
    Optional<Operation> found = Operation.of(name);
    if (found.isEmpty()) {
      throw new Problem(
          "calls the unknown function %s; %s"
              .formatted(
                  Faults.quote(name),
                  Key.of(name).isPresent()
                      ? "write a product with *"
                      : name.equals("log10")
                          ? "write ln(x) / ln(10)"
                          : Names.advice(name, Operation.functionNames())));
    }
    boolean folds = found.get().form == Operation.Form.FOLD;
    if (folds ? arity < 2 : arity != 1) {
      throw new Problem(
          "calls %s with the wrong number of values; give it %s"
              .formatted(name, folds ? "two or more" : "one, with a point for decimals"));
    }
    return found.get();
  }

  private static Operation operator(String token) throws Problem {
    String symbol =
        switch (token) {
          case "=" -> "==";
          case "<>" -> "!=";
          default -> token;
        };
    return Operation.of(symbol)
        .orElseThrow(() -> new Problem("uses the operator " + token + "; use + - * / ^"));
  }
}
