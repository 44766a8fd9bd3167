package org.jumpsweep.config.expression;

import com.ezylang.evalex.parser.ASTNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.config.GridAxis;
import org.jumpsweep.config.Key;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Spelling;

/** Builds a formula from a syntax tree, and refuses all that is not arithmetic on known axes. */
final class Terms {
  private final List<GridAxis> known;
  private final Set<GridAxis> named = EnumSet.noneOf(GridAxis.class);
  private int cost;

  private Terms(List<GridAxis> known) {
    this.known = known;
  }

  /** The formula. A problem's text goes on from the expression as its subject. */
  static Formula compile(ASTNode tree, List<GridAxis> known) throws Fault {
    Terms terms = new Terms(known);
    Term root = terms.term(tree, 0);
    return new Formula(root, root.text(), Set.copyOf(terms.named), terms.cost);
  }

  /** {@code depth} counts the signs and powers around the node, which nest without brackets. */
  private Term term(ASTNode node, int depth) throws Fault {
    if (depth > Limits.NESTING) {
      throw new Fault(Syntax.TOO_DEEP);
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
            default -> throw new Fault("uses " + token + "; turn the comparison round instead");
          };
      default -> call(operator(token), node, token.equals("^") ? depth + 1 : depth);
    };
  }

  private Term call(Operation operation, ASTNode node, int depth) throws Fault {
    cost += operation.cost - 1;
    List<Term> operands = new ArrayList<>();
    for (ASTNode parameter : node.getParameters()) {
      Term operand = term(parameter, depth);
      if (operand.isCondition() != (operation.form == Operation.Form.JUNCTION)) {
        throw new Fault(
            "mixes numbers and conditions at \"%s\"; join whole comparisons, as in 2 < k && k < 5"
                .formatted(operation.symbol));
      }
      operands.add(operand);
    }
    return new Term.Call(operation, List.copyOf(operands));
  }

  private static Term literal(String token) throws Fault {
    try {
      return new Term.Literal(
          Decimals.parse(token)
              .orElseThrow(() -> new Fault(Faults.quote(token) + " is not decimal; rewrite it")));
    } catch (Fault problem) {
      throw new Fault("has a bad number: " + problem.text());
    }
  }

  private Term variable(String name) throws Fault {
    if (name.equals("e")) {
      return new Term.Euler();
    }
    Optional<Key> key = Key.of(name);
    for (GridAxis axis : GridAxis.values()) {
      if (key.equals(Optional.of(axis.key()))) {
        if (!known.contains(axis)) {
          throw new Fault("names " + axis.key().label() + ", " + notYetKnown());
        }
        named.add(axis);
        return new Term.Variable(axis);
      }
    }
    List<String> names = Stream.concat(knownNames().stream(), Stream.of("e")).toList();
    throw new Fault(
        "has the unknown name %s; %s"
            .formatted(
                Faults.quote(name),
                known.isEmpty() ? "give a number" : Spelling.advice(name, names)));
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

  private static Operation function(String name, int arity) throws Fault {
    if (name.equals("log")) {
      throw new Fault("uses log, whose base is ambiguous; write ln or log2");
    }
    Optional<Operation> found = Operation.of(name);
    if (found.isEmpty()) {
      throw new Fault(
          "calls the unknown function %s; %s"
              .formatted(
                  Faults.quote(name),
                  Key.of(name).isPresent()
                      ? "write a product with *"
                      : name.equals("log10")
                          ? "write ln(x) / ln(10)"
                          : Spelling.advice(name, Operation.functionNames())));
    }
    boolean folds = found.get().form == Operation.Form.FOLD;
    if (folds ? arity < 2 : arity != 1) {
      throw new Fault(
          "calls %s with the wrong number of values; give it %s"
              .formatted(name, folds ? "two or more" : "one, with a point for decimals"));
    }
    return found.get();
  }

  private static Operation operator(String token) throws Fault {
    String symbol =
        switch (token) {
          case "=" -> "==";
          case "<>" -> "!=";
          default -> token;
        };
    return Operation.of(symbol)
        .orElseThrow(() -> new Fault("uses the operator " + token + "; use + - * / ^"));
  }
}
