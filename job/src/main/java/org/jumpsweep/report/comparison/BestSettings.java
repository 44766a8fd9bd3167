package org.jumpsweep.report.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.text.Numbers;

/** The best joint setting of each contest that varies two or more parameters, or had a race. */
public final class BestSettings {
  private static final int MAX_TIES = 6;

  private final Analysis analysis;
  private final Naming naming;

  private BestSettings(Analysis analysis, Naming naming) {
    this.analysis = analysis;
    this.naming = naming;
  }

  /** A sentence for each such contest, or for so many of them. */
  public static List<String> of(Analysis analysis, Naming naming, int most) {
    List<List<Measurement>> contests =
        Selection.groups(
                analysis.oncePerCell().stream()
                    .sorted(Comparator.comparing(Measurement::cell))
                    .toList(),
                one -> Contest.SHARED.stream().map(axis -> axis.text(one.cell())).toList())
            .stream()
            .filter(cells -> cells.stream().anyMatch(Measurement::isUsable))
            .filter(
                cells ->
                    cells.stream().anyMatch(one -> analysis.hasLostRace(one.cell()))
                        || Selection.groups(cells, one -> one.cell().algorithm().name()).stream()
                            .anyMatch(BestSettings::isJoint))
            .toList();
    Selection<List<Measurement>> chosen = Selection.of(contests, most);
    List<String> sentences =
        new ArrayList<>(chosen.map(new BestSettings(analysis, naming)::sentence));
    if (contests.size() > most) {
      int last = sentences.size() - 1;
      sentences.set(
          last, sentences.get(last) + " The other problems are in the table comparisons.");
    }
    return sentences;
  }

  /** Parameters that only move together, as a strength does with its law, count as one. */
  private static boolean isJoint(List<Measurement> kin) {
    return kin.size() > 1 && varying(kin).stream().allMatch(axis -> values(axis, kin) < kin.size());
  }

  private static int values(Axis axis, List<Measurement> kin) {
    return Selection.groups(kin, one -> axis.text(one.cell())).size();
  }

  /** The parameters on which the cells of one algorithm differ. */
  private static List<Axis> varying(List<Measurement> kin) {
    return kin.stream()
        .flatMap(
            one ->
                Stream.concat(
                    Stream.of(Axis.MU, Axis.CHI, Axis.P_C),
                    CellAxes.parameters(one.cell()).stream()))
        .distinct()
        .filter(axis -> values(axis, kin) > 1)
        .toList();
  }

  private String sentence(List<Measurement> cells) {
    Standings standings = analysis.standings(cells);
    Measurement best = Extremes.best(cells, standings);
    Name shared = naming.of(cells.stream().map(Measurement::cell).toList());
    List<String> ties =
        cells.stream()
            .filter(one -> !one.equals(best) && !standings.isSlower(one, best))
            .sorted(
                Comparator.comparing((Measurement one) -> !one.isUsable())
                    .thenComparingDouble(Extremes::log10Reached))
            .map(
                one ->
                    name(one, shared)
                        + (one.isUsable() ? "" : " (" + Captions.whyUnusable(one) + ")"))
            .toList();
    return shared.says(
            "the best of %s settings is %s, with %s evaluations"
                .formatted(
                    Numbers.grouped(cells.size()),
                    name(best, shared),
                    Formats.prose(Extremes.log10Reached(best))))
        + (ties.isEmpty()
            ? " All others are slower."
            : " Not told from it: " + Captions.few(ties, MAX_TIES, "; ") + ".")
        + edge(best.cell(), cells);
  }

  private String name(Measurement one, Name shared) {
    return naming.of(one.cell()).beyond(shared).or(naming.ofSolver(one.cell())).label();
  }

  private static String edge(Cell best, List<Measurement> cells) {
    List<Measurement> kin =
        cells.stream()
            .filter(one -> one.cell().algorithm().name().equals(best.algorithm().name()))
            .toList();
    List<String> ends = new ArrayList<>();
    boolean hasRoom = false;
    for (Axis any : varying(kin)) {
      Axis axis = CellAxes.declared(any, best).orElse(any);
      if (axis.kind() == Axis.Kind.WORD || axis.text(best).isEmpty()) {
        continue;
      }
      DoubleSummaryStatistics tried =
          kin.stream()
              .map(Measurement::cell)
              .filter(cell -> !axis.text(cell).isEmpty())
              .mapToDouble(axis::number)
              .summaryStatistics();
      double value = axis.number(best);
      boolean isLeast = value == tried.getMin();
      if (isLeast != (value == tried.getMax())) {
        ends.add((isLeast ? "the least " : "the largest ") + axis.symbol());
        hasRoom |= value != (isLeast ? axis.min() : axis.max());
      }
    }
    return ends.isEmpty()
        ? ""
        : " It lies on the grid's edge, at %s, %s."
            .formatted(
                Captions.listed(ends),
                hasRoom ? "so a better one may lie beyond" : "beyond which there is no value");
  }
}
