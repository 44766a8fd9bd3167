package org.jumpsweep.report.paper;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.series.Captions;

/**
 * The columns of a LaTeX table that name its cells: one for each axis on which they differ, with
 * the function, n, k and start first. The other axes are stated once, below the table.
 */
final class SettingColumns {
  private static final Pattern FRACTION = Pattern.compile("\\d+\\.\\d+");

  private static final Pattern PIECE =
      Pattern.compile("(?s)[^(,=+*/<>&|-]{0,15}[(,=+*/<>&|-]|.{1,15}");

  /** A column with a longer label wraps. */
  private static final int SHORT_LABEL = 20;

  private static final List<Axis> ALL =
      Stream.of(Contest.SHARED, List.of(Axis.ALGORITHM), Axis.OF_CELL)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private final List<Cell> cells;
  private final List<Axis> varying;
  private final List<Axis> wrapped;

  private int digits = 3;

  SettingColumns(List<Cell> cells) {
    this.cells = cells;
    // A rule such as sqrt(k/n) gives 16 digits. They are cut as far as the values stay distinct.
    while (ALL.stream().anyMatch(this::hasValuesThatRoundAlike)) {
      digits++;
    }
    varying = ALL.stream().filter(axis -> values(axis).size() > 1).toList();
    wrapped = varying.stream().filter(this::hasLongLabel).toList();
  }

  private boolean hasValuesThatRoundAlike(Axis axis) {
    List<String> values = values(axis);
    return values.stream().map(value -> rounded(axis, value)).distinct().count() < values.size();
  }

  private List<String> values(Axis axis) {
    return cells.stream().filter(cell -> has(cell, axis)).map(axis::text).distinct().toList();
  }

  private static boolean has(Cell cell, Axis axis) {
    return CellAxes.declared(axis, cell).isPresent();
  }

  /** A function stays as it is, since other digits would make it another. */
  private String rounded(Axis axis, String text) {
    return axis.equals(Axis.FUNCTION)
        ? text
        : FRACTION
            .matcher(text)
            .replaceAll(
                number ->
                    new BigDecimal(number.group())
                        .round(new MathContext(Math.max(digits, number.group().indexOf('.'))))
                        .stripTrailingZeros()
                        .toPlainString());
  }

  /** Their part of tabular's argument. */
  String alignment() {
    return varying.stream()
        .map(axis -> wrapped.contains(axis) ? "p{10em}" : axis.kind() == Axis.Kind.WORD ? "l" : "r")
        .collect(joining());
  }

  private boolean hasLongLabel(Axis axis) {
    return values(axis).stream().anyMatch(value -> rounded(axis, value).length() > SHORT_LABEL)
        && axis.kind() == Axis.Kind.WORD;
  }

  Stream<String> headers() {
    return varying.stream().map(SettingColumns::symbol);
  }

  Stream<String> of(Cell cell) {
    return varying.stream()
        .map(
            axis ->
                (wrapped.contains(axis) ? "\\raggedright\\hangindent1em " : "")
                    + (has(cell, axis) ? value(axis, axis.text(cell)) : "--"));
  }

  /** The settings that have no column, in sentences. Some belong only to some algorithms. */
  String shared() {
    Map<List<String>, List<String>> byOwners = new LinkedHashMap<>();
    byOwners.put(owners(Axis.N), new ArrayList<>());
    ALL.stream()
        .filter(axis -> values(axis).size() == 1)
        .filter(axis -> !(axis.equals(Axis.FUNCTION) && cells.get(0).function().isJump()))
        .forEach(
            axis ->
                byOwners
                    .computeIfAbsent(owners(axis), unused -> new ArrayList<>())
                    .add(symbol(axis) + "~=~" + value(axis, values(axis).get(0))));
    return byOwners.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(
            entry ->
                (entry.getKey().equals(owners(Axis.N))
                        ? "Throughout"
                        : "For " + Latex.text(Captions.listed(entry.getKey())))
                    + ", "
                    + String.join(", ", entry.getValue())
                    + ".")
        .collect(joining(" "));
  }

  /** The algorithms that have an axis. */
  private List<String> owners(Axis axis) {
    return cells.stream()
        .filter(cell -> has(cell, axis))
        .map(cell -> cell.algorithm().name())
        .distinct()
        .toList();
  }

  /** A line may break after an operator, and within a word that is too long for the column. */
  private String value(Axis axis, String text) {
    return PIECE
        .matcher(rounded(axis, text))
        .results()
        .map(piece -> Latex.text(piece.group()))
        .collect(joining(axis.kind() == Axis.Kind.WORD ? "\\allowbreak{}" : ""));
  }

  private static String symbol(Axis axis) {
    return axis.kind() == Axis.Kind.WORD
        ? Latex.text(axis.name())
        : "$" + axis.symbol().replace("μ", "\\mu").replace("χ", "\\chi") + "$";
  }
}
