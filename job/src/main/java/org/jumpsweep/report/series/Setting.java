package org.jumpsweep.report.series;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Digits;

/**
 * What a cell or a series has on one axis.
 *
 * @param axis as its algorithm shows it
 * @param text the value or the rule, as in the tables; for the algorithm, its title
 * @param cell a cell that has it
 * @param digits those of the sweep
 */
record Setting(Axis axis, String text, Cell cell, Digits digits) {
  /** The algorithm first, then the function, the parameters and the other axes that have a text. */
  static Name all(Cell cell, Function<Axis, String> text, Digits digits) {
    String name = cell.algorithm().name();
    String title = Algorithms.find(name).map(Algorithm::title).orElse(name);
    Optional<Algorithm> algorithm = Algorithms.behind(cell);
    List<Setting> settings = new ArrayList<>();
    for (Axis any : CellAxes.of(cell)) {
      Axis axis = algorithm.map(one -> one.shown(any, cell)).orElse(any);
      String own = axis.equals(Axis.ALGORITHM) ? title : text.apply(axis);
      settings.add(new Setting(axis, own, cell, digits));
    }
    return new Name(settings, "").where(one -> !one.text.isEmpty());
  }

  static Axis shown(Axis axis, Cell cell) {
    Axis declared = CellAxes.declared(axis, cell).orElse(axis);
    return Algorithms.behind(cell).map(one -> one.shown(declared, cell)).orElse(declared);
  }

  /** What it sets. A strength χ and a cap χ_max are different things on one axis. */
  String key() {
    return axis.name() + " " + axis.symbol();
  }

  boolean isAlgorithm() {
    return axis.equals(Axis.ALGORITHM);
  }

  /** Whether it belongs to the problem, not to what solves it. */
  boolean isOfProblem() {
    return Contest.SHARED.contains(axis);
  }

  boolean isDefault() {
    return defaultText().filter(text::equals).isPresent();
  }

  /** Whether it makes a variant of its algorithm: it need not be given, and is not the default. */
  boolean isVariant() {
    return !isOfProblem() && isOptional() && defaultText().filter(this::goesWithout).isEmpty();
  }

  /** A default that follows other axes has any value. */
  private boolean goesWithout(String byDefault) {
    return text.equals(byDefault)
        || (axis.kind() != Axis.Kind.WORD && byDefault.matches(".*[a-z].*"));
  }

  private Optional<String> defaultText() {
    Stream<Axis> given =
        CellAxes.parameters(cell).stream().filter(one -> !one.text(cell).isEmpty());
    return Algorithms.behind(cell)
        .filter(algorithm -> algorithm.parameters().contains(axis))
        .flatMap(algorithm -> algorithm.defaultOf(axis, given.collect(toSet())));
  }

  /** Of a plug-in that is absent, this is not known. */
  private boolean isOptional() {
    return Algorithms.behind(cell).stream()
        .flatMap(algorithm -> algorithm.parameters().stream())
        .anyMatch(own -> own.equals(axis) && !own.isRequired());
  }

  /** Such as "μ = ⌈4 ln n⌉", "hamming ties" or "Jump". */
  String phrase() {
    if (isAlgorithm()) {
      return text;
    } else if (axis.equals(Axis.FUNCTION) && !text.equals(axis.text(cell))) {
      // The width follows a rule.
      return Captions.shortened(text);
    } else if (axis.equals(Axis.FUNCTION)) {
      return cell.function().isJump()
          ? "Jump"
          : (cell.function().isExpression() ? "f = " : "") + Captions.of(cell.function());
    } else if (axis.kind() == Axis.Kind.WORD) {
      return Captions.shortened(text) + " " + axis.symbol();
    }
    // A rule keeps the digits that it was given, and two rules are told apart by them.
    String value = text.equals(axis.text(cell)) ? digits.shorten(text) : Captions.shortened(text);
    return axis.symbol() + " = " + Maths.of(value, CellAxes.numeric(Stream.of(cell)));
  }
}
