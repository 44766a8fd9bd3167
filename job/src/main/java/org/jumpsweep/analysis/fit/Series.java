package org.jumpsweep.analysis.fit;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.stats.Observation;

/**
 * Cells of one algorithm along one axis, with the rest held fixed.
 *
 * @param name its name in tables, such as {@code k=3 mu=ceil(4*ln(n)) chi=1 p_c=1 start=uniform}
 * @param along the axis that varies
 * @param rules the expressions that are held fixed; on any other axis the value is
 * @param cells one or more, from one source, ascending along the axis
 */
public record Series(String name, Axis along, Map<Axis, String> rules, List<Measurement> cells) {
  public Source source() {
    return cells.get(0).source();
  }

  public Cell first() {
    return cells.get(0).cell();
  }

  public Measurement last() {
    return cells.get(cells.size() - 1);
  }

  public boolean isAlong(Axis axis) {
    return along.equals(axis);
  }

  /**
   * The rule or value held fixed for an axis other than {@link #along}. For the algorithm it has
   * its parameters' settings in brackets, as in {@code ollga(bias=sqrt(k/n),offspring=20)}.
   */
  public String setting(Axis axis) {
    return setting(axis, along, rules, first());
  }

  static String setting(Axis axis, Axis along, Map<Axis, String> rules, Cell cell) {
    if (!axis.equals(Axis.ALGORITHM)) {
      return rules.containsKey(axis) ? rules.get(axis) : axis.text(cell);
    }
    Map<String, String> parameters = new TreeMap<>(cell.algorithm().parameters());
    for (Axis ruled : ListUtils.removeAll(rules.keySet(), Axis.OF_CELL)) {
      parameters.put(ruled.name(), rules.get(ruled));
    }
    parameters.remove(along.name());
    String name = cell.algorithm().name();
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    parameters.forEach((parameter, setting) -> text.add(parameter + "=" + setting));
    return text.toString();
  }

  /** The name of the {@link TermsFit.Family} of a series along n or k. */
  public String family() {
    return name(List.of(Axis.N, Axis.K), along, rules, cells.get(0));
  }

  /** What a series with this cell holds fixed, but for some axes. */
  static String name(List<Axis> varying, Axis along, Map<Axis, String> rules, Measurement one) {
    StringJoiner name = new StringJoiner(" ");
    for (Axis axis : Axis.OF_CELL) {
      if (!varying.contains(axis)
          && (rules.containsKey(axis) || !axis.goesWithoutSaying(one.cell()))) {
        name.add(axis + "=" + setting(axis, along, rules, one.cell()));
      }
    }
    return name + (one.source() == Source.ESTIMATES ? " (estimates)" : "");
  }

  /** Whether the paper's formulas speak of all its cells. */
  public boolean isOfPaper() {
    return all(Cell::isAlgorithm1);
  }

  /** Whether this axis has one value in all cells. */
  public boolean isConstant(Axis axis) {
    return all(cell -> Objects.equals(axis.value(cell), axis.value(first())));
  }

  public boolean all(Predicate<Cell> condition) {
    return cells.stream().allMatch(measurement -> condition.test(measurement.cell()));
  }

  /** The cells that may enter a fit. */
  public List<Measurement> usable() {
    return cells.stream().filter(Measurement::isUsable).toList();
  }

  /** The natural logarithms of their times, against μ. */
  public List<Observation> logsByMu() {
    return usable().stream()
        .map(m -> Observation.of(m.cell().mu(), m.log10Runtime().times(Log10.LN_10)))
        .toList();
  }

  /** The usable cell with the least runtime. */
  public @Nullable Measurement best() {
    return usable().stream().min(comparingDouble(m -> m.log10Runtime().value())).orElse(null);
  }
}
