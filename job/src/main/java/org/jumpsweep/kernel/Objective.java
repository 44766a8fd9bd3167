package org.jumpsweep.kernel;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Names;
import org.jumpsweep.expression.Spelling;

/**
 * The function of the number of ones that a run maximises, as the column {@code function} holds it:
 * a preset such as {@code cliff} or {@code jump(width=2)}, or an expression in one spelling. Its
 * values at a cell's n and k are a {@link Landscape}.
 */
public final class Objective implements Serializable, Comparable<Objective> {
  private static final long serialVersionUID = 1;
  private static final Pattern WITH_WIDTH =
      Pattern.compile("jump\\s*\\(\\s*width\\s*=\\s*([1-9]\\d{0,8})\\s*\\)");

  /** What an expression may name, in the order of a point. */
  private static final Names VARIABLES = () -> List.of("ones", "zeros", "n", "k");

  public static final List<String> PRESETS =
      List.of("jump", "plateau", "cliff", "hurdle", "onemax");

  /** The key for the width of {@code jump}, which the label holds and {@link #widthAt} reads. */
  public static final Axis WIDTH =
      Axis.whole("width", 1, Cell.MAX_N).optional().shownAs("δ", "width of jump's gap");

  /** Jump_k as the paper defines it. */
  public static final Objective JUMP = new Objective("jump", null);

  private final String label;

  /** The landscape of a function that exists only in {@link Trials}. */
  final transient @Nullable Landscape view;

  Objective(String label, @Nullable Landscape view) {
    this.label = label;
    this.view = view;
  }

  /** Reads a label in any spelling. Anything else is an illegal argument that names the fix. */
  public static Objective of(String typed) {
    if (typed.equals(JUMP.label)) {
      return JUMP;
    }
    String text = typed.strip().toLowerCase(Locale.ROOT);
    Matcher withWidth = WITH_WIDTH.matcher(text);
    if (withWidth.matches()) {
      return jump(Integer.parseInt(withWidth.group(1)));
    }
    // Spellings may differ in hyphens, but one in front is a minus.
    Optional<String> preset =
        text.startsWith("-") ? Optional.empty() : Spelling.find(text, PRESETS);
    // CSV output guards a leading minus against spreadsheets.
    return new Objective(preset.orElseGet(() -> canonical(typed.replaceFirst("^'-", "-"))), null);
  }

  /** Jump with a gap of this width, which ends at k zeros. */
  public static Objective jump(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("width must be from 1 to k, not " + width);
    }
    return new Objective("jump(width=" + width + ")", null);
  }

  private static String canonical(String typed) {
    try {
      Formula formula = Formula.parse(typed, VARIABLES);
      if (formula.root().isCondition()) {
        throw new Fault(
            Fault.quote(typed) + " is a condition; make it a number, as in if(zeros == 0, 1, 0)");
      }
      String label = formula.root().text();
      // The label must read back, and a number such as 1e19 grows when it is spelt out.
      return Formula.parse(label, VARIABLES).root().text();
    } catch (Fault fault) {
      String start = "there is no function " + Fault.quote(typed) + "; ";
      throw new IllegalArgumentException(
          hint(typed).map(start::concat).orElse(fault.text()), fault);
    }
  }

  /** What to say of a text that was meant as a name. */
  private static Optional<String> hint(String typed) {
    String name = Spelling.fold(typed.strip().replaceFirst("(?s)\\s*\\(.*", ""));
    if (name.matches("leadingones|lo|binval|binaryvalue|royalroad|nk(landscape)?|ising|labs")) {
      return Optional.of(
          "its value depends on where the ones are, and jumpsweep follows only how many there are");
    } else if (PRESETS.contains(name)) {
      return Optional.of(
          typed.strip().startsWith("-")
              ? "a preset cannot be negated, so write it out, as in \"-ones\""
              : "give k and width under keys of their own, or a whole number as in jump(width=2)");
    } else if (!typed.strip().matches("[a-zA-Z][\\w -]*")
        || typed.matches("(?i).*\\b(ones|zeros)\\b.*")) {
      return Optional.empty();
    }
    String example =
        switch (name) {
          case "trap" -> "if(ones == 0, n + 1, ones)";
          case "needle" -> "if(zeros == 0, 1, 0)";
          default -> "max(ones, zeros)";
        };
    String list =
        "use one of %s, or an expression over ones, zeros, n and k such as \"%s\""
            .formatted(String.join(", ", PRESETS), example);
    return Optional.of(
        Spelling.nearest(name, PRESETS).map("did you mean \"%s\"?"::formatted).orElse(list));
  }

  /** The text in the column {@code function}. */
  public String label() {
    return label;
  }

  /** Whether it is plain Jump_k, of which the paper speaks. */
  public boolean isJump() {
    return label.equals(JUMP.label);
  }

  public boolean isExpression() {
    return !PRESETS.contains(label) && width().isEmpty();
  }

  /** Whether its values depend on k. */
  public boolean needsK() {
    return view == null
        && (isExpression() ? formula().names().contains("k") : !label.equals("onemax"));
  }

  /** The width that the label states. */
  public OptionalInt width() {
    return label.startsWith("jump(")
        ? OptionalInt.of(Integer.parseInt(label, "jump(width=".length(), label.length() - 1, 10))
        : OptionalInt.empty();
  }

  /** The width of the gap, which is k for plain Jump; empty for any other function than Jump. */
  public OptionalInt widthAt(int k) {
    return isJump() ? OptionalInt.of(k) : width();
  }

  Formula formula() {
    try {
      return Formula.ofCanonical(label, VARIABLES);
    } catch (Fault fault) {
      throw new IllegalStateException("a label is always an expression: " + label, fault);
    }
  }

  /** Plain Jump comes first, and the others follow by their widths and labels. */
  @Override
  public int compareTo(Objective other) {
    int byWidth = equals(other) ? 0 : Integer.compare(place(), other.place());
    return byWidth != 0 ? byWidth : label.compareTo(other.label);
  }

  private int place() {
    return isJump() ? 0 : width().orElse(Integer.MAX_VALUE - (isExpression() ? 0 : 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Objective objective && label.equals(objective.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return label;
  }
}
