package org.jumpsweep.report.comparison;

import static java.util.Comparator.comparing;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;

/** The best joint setting of each contest that varies two or more parameters, or had a race. */
public record BestSettings(Analysis analysis, Naming naming) {
  private static final int MAX_TIES = 6;

  /** A sentence for each such contest, or for so many of them. */
  public List<String> sentences(int most) {
    List<Measurement> all = new ArrayList<>(analysis.oncePerCell());
    all.sort(comparing(Measurement::cell));
    List<List<Measurement>> contests =
        Selection.contests(all, Measurement::cell).stream().filter(this::hasBest).toList();
    List<String> sentences = new ArrayList<>(Selection.of(contests, most).map(this::sentence));
    if (contests.size() > most) {
      sentences.add(
          sentences.remove(most - 1) + " The other problems are in the table comparisons.");
    }
    return sentences;
  }

  private boolean hasBest(List<Measurement> contest) {
    List<Cell> cells = contest.stream().map(Measurement::cell).toList();
    return contest.stream().anyMatch(Measurement::isUsable)
        && (cells.stream().anyMatch(analysis::hasLostRace)
            || Selection.groups(cells, cell -> cell.algorithm().name()).stream()
                .anyMatch(BestSettings::isJoint));
  }

  /** A parameter that only follows the algorithm's form, as a strength its law, is no second. */
  private static boolean isJoint(List<Cell> kin) {
    List<List<Cell>> forms = Selection.groups(kin, cell -> cell.algorithm().parameters().keySet());
    return forms.stream().anyMatch(form -> varying(form).size() > 1)
        || (kin.size() > 1
            && varying(kin).stream().allMatch(axis -> values(axis, kin) < kin.size()));
  }

  private static long values(Axis axis, List<Cell> kin) {
    return kin.stream().map(axis::value).distinct().count();
  }

  /** The parameters on which the cells of one algorithm differ. */
  private static List<Axis> varying(List<Cell> kin) {
    Stream<Axis> further = kin.stream().flatMap(cell -> CellAxes.parameters(cell).stream());
    Stream<Axis> all = Stream.concat(Stream.of(Axis.MU, Axis.CHI, Axis.P_C), further).distinct();
    return all.filter(axis -> values(axis, kin) > 1).toList();
  }

  private String sentence(List<Measurement> contest) {
    Standings standings = analysis.standings(contest);
    Measurement best = Extremes.best(contest, standings);
    List<Cell> cells = contest.stream().map(Measurement::cell).toList();
    Name shared = Name.shared(cells, naming::of);
    Comparator<Measurement> usableFirst = comparing(one -> !one.isUsable());
    List<Measurement> ties =
        contest.stream()
            .filter(one -> !one.equals(best) && !standings.isSlower(one, best))
            .sorted(usableFirst.thenComparingDouble(Extremes::log10Reached))
            .toList();
    Function<Measurement, String> tie =
        one -> name(one, shared) + (one.isUsable() ? "" : " (" + Captions.whyUnusable(one) + ")");
    String runtime = Formats.prose(Extremes.log10Reached(best));
    String clause = "the best of %s settings is %s, with %s evaluations";
    String tied = " Not told from it: " + Captions.few(ties, tie, MAX_TIES, "; ") + ".";
    return shared.says(clause.formatted(grouped(cells.size()), name(best, shared), runtime))
        + (ties.isEmpty() ? " All others are slower." : tied)
        + edge(best.cell(), cells);
  }

  private String name(Measurement one, Name shared) {
    return naming.of(one.cell()).beyond(shared).or(naming.ofSolver(one.cell())).label();
  }

  private static String edge(Cell best, List<Cell> cells) {
    String algorithm = best.algorithm().name();
    List<Cell> kin =
        cells.stream().filter(one -> one.algorithm().name().equals(algorithm)).toList();
    List<String> ends = new ArrayList<>();
    boolean hasRoom = false;
    for (Axis any : varying(kin)) {
      Axis axis = CellAxes.declared(any, best).orElse(any);
      // It is NaN for a word, and for a parameter that the cell lacks.
      double value = axis.number(best);
      boolean isLeast = kin.stream().noneMatch(cell -> axis.number(cell) < value);
      if (isLeast != kin.stream().noneMatch(cell -> axis.number(cell) > value)) {
        ends.add((isLeast ? "the least " : "the largest ") + axis.symbol());
        hasRoom |= value != (isLeast ? axis.min() : axis.max());
      }
    }
    String beyond = hasRoom ? "so a better one may lie beyond" : "beyond which there is no value";
    return ends.isEmpty()
        ? ""
        : " It lies on the grid's edge, at %s, %s.".formatted(Captions.listed(ends), beyond);
  }
}
