package org.jumpsweep.report.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/**
 * The columns of a LaTeX table that name its cells: one for each axis on which they differ, with n,
 * k and start first. The other axes are stated once, below the table.
 */
final class SettingColumns {
  private static final Pattern FRACTION = Pattern.compile("\\d+\\.\\d+");

  /** A column with a longer label wraps. */
  private static final int SHORT_LABEL = 20;

  private static final List<Axis> ALL =
      Stream.of(Contest.SHARED, List.of(Axis.ALGORITHM), Axis.OF_CELL)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private final List<Cell> cells;
  private final List<Axis> varying;
  private final boolean wraps;
  private int digits = 3;

  SettingColumns(List<Cell> cells) {
    this.cells = cells;
    // A rule such as sqrt(k/n) gives 16 digits. They are cut as far as the values stay distinct.
    while (ALL.stream().anyMatch(this::hasValuesThatRoundAlike)) {
      digits++;
    }
    varying = ALL.stream().filter(axis -> values(axis).size() > 1).toList();
    wraps = values(Axis.ALGORITHM).stream().anyMatch(v -> rounded(v).length() > SHORT_LABEL);
  }

  private boolean hasValuesThatRoundAlike(Axis axis) {
    List<String> values = values(axis);
    return values.stream().map(this::rounded).distinct().count() < values.size();
  }

  private List<String> values(Axis axis) {
    return cells.stream().filter(cell -> has(cell, axis)).map(axis::text).distinct().toList();
  }

  private static boolean has(Cell cell, Axis axis) {
    return CellAxes.declared(axis, cell).isPresent();
  }

  private String rounded(String text) {
    return FRACTION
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
        .map(axis -> isWrapped(axis) ? "p{10em}" : axis.kind() == Axis.Kind.WORD ? "l" : "r")
        .collect(Collectors.joining());
  }

  private boolean isWrapped(Axis axis) {
    return wraps && axis.equals(Axis.ALGORITHM);
  }

  Stream<String> headers() {
    return varying.stream().map(SettingColumns::symbol);
  }

  Stream<String> of(Cell cell) {
    return varying.stream()
        .map(
            axis ->
                (isWrapped(axis) ? "\\raggedright\\hangindent1em " : "")
                    + (has(cell, axis) ? value(axis.text(cell)) : "--"));
  }

  /** The settings that have no column, as a sentence. */
  String shared() {
    String settings =
        ALL.stream()
            .filter(axis -> values(axis).size() == 1)
            .map(axis -> symbol(axis) + "~=~" + value(values(axis).get(0)))
            .collect(Collectors.joining(", "));
    return settings.isEmpty() ? "" : "Throughout, " + settings + ".";
  }

  private String value(String text) {
    return Latex.text(rounded(text)).replaceAll("[(,]", "$0\\\\allowbreak{}");
  }

  private static String symbol(Axis axis) {
    return axis.kind() == Axis.Kind.WORD
        ? Latex.text(axis.name())
        : "$" + axis.symbol().replace("μ", "\\mu").replace("χ", "\\chi") + "$";
  }
}
