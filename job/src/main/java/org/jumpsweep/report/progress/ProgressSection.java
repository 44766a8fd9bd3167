package org.jumpsweep.report.progress;

import static java.util.Comparator.comparing;
import static org.jumpsweep.text.Numbers.counted;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.progress.CellProgress;
import org.jumpsweep.analysis.progress.TargetTime;
import org.jumpsweep.analysis.progress.TargetTimes;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Span;

/** How the runs get there, with three figures for each function, n, k and start. */
public final class ProgressSection {
  private static final int MAX_PANELS = 6;

  private ProgressSection() {}

  public static Section of(TargetTimes times, Naming naming) {
    List<List<CellProgress>> panels =
        Panels.ofContests(times.cells, MAX_PANELS).stream()
            .flatMap(List::stream)
            .map(its -> its.stream().sorted(comparing(CellSummary::cell)).map(times::of).toList())
            .toList();
    List<CellProgress> shown = panels.stream().flatMap(List::stream).toList();
    Map<Cell, double[]> reached = times.sharesReached(shown);
    Section section = new Section("How the runs get there");
    for (List<CellProgress> lines : panels) {
      ProgressFigures three = new ProgressFigures(lines, naming);
      section
          .figure(three.anytime(reached))
          .figure(three.fixedTargets())
          .figure(three.fixedBudgets());
    }
    List<CellProgress> climbers = climbers(times);
    return section
        .headline(division(climbers, naming))
        .headline(Unfinished.headline(times, naming))
        .digest(divisions(climbers, naming))
        .digest(Unfinished.digest(times, naming))
        .remark(subsets(times.cells.stream().filter(times::isPartly).toList(), naming))
        .paragraph(new Selection<>(shown, times.cells.size()).ofCells("targets"));
  }

  /** The warning, if one is needed, that some cells are known by a subset of their runs. */
  private static String subsets(List<CellSummary> partly, Naming naming) {
    return partly.isEmpty()
        ? ""
        : "Only some runs have their progress recorded in %s, such as that of %s. What is said and drawn of progress there rests on those runs, which may be a biased sample, such as the fastest. To settle it, record \"progress\" for all seeds of such a cell, and run the config again."
            .formatted(
                counted(partly.size(), "cell"),
                naming.of(partly.get(0).cell()).or(naming.common).noun());
  }

  /** The cells whose climb on Jump is known. They may be many, so each keeps two targets. */
  private static List<CellProgress> climbers(TargetTimes times) {
    Predicate<Cell> climbs = c -> c.function().isJump() && c.start() == Start.UNIFORM && c.k() > 1;
    return times.cells.stream()
        .filter(one -> climbs.test(one.cell()))
        .map(times::of)
        .filter(one -> plateau(one).time().hasRuntime())
        .map(one -> new CellProgress(one.whole(), List.of(plateau(one), one.optimum())))
        .toList();
  }

  /** On Jump, no value lies between the plateau's and the optimum's. */
  private static TargetTime plateau(CellProgress progress) {
    return progress.targets().get(progress.targets().size() - 2);
  }

  /** For the cells of Algorithm 1, if there are any. */
  private static String division(List<CellProgress> climbers, Naming naming) {
    List<CellProgress> known =
        climbers.stream().filter(one -> isKnown(one) && !one.isPartlyRecorded()).toList();
    List<CellProgress> ofPaper = known.stream().filter(one -> one.cell().isAlgorithm1()).toList();
    String clause = "the share of the measured runtime spent climbing to the plateau is %s";
    return new Span<>(ofPaper.isEmpty() ? known : ofPaper, one -> naming.of(one.cell()))
        .saysPlainly(clause, ProgressSection::share, ProgressSection::percent);
  }

  private static Sheet<?> divisions(List<CellProgress> climbers, Naming naming) {
    return Sheet.digest(climbers, CellProgress::cell, "targets")
        .words("cell", one -> naming.of(one.cell()).label())
        .numbers(
            "climb to the plateau",
            one -> Formats.interval(plateau(one).time().log10Runtime(), Formats::prose))
        .numbers("its share", one -> isKnown(one) ? percent(one) : "")
        .words("the jump", ProgressSection::jump);
  }

  private static boolean isKnown(CellProgress progress) {
    return progress.optimum().time().isUsable() && !progress.whole().canBeStuck();
  }

  private static double share(CellProgress progress) {
    return plateau(progress).time().ert().value() / progress.optimum().time().ert().value();
  }

  private static String percent(CellProgress progress) {
    return prose(100 * share(progress)) + " %";
  }

  private static String jump(CellProgress progress) {
    CellSummary whole = progress.optimum().time();
    if (progress.whole().canBeStuck()) {
      return "infinite, since a run can be stuck for good";
    } else if (!whole.isUsable()) {
      String why = whole.doubt() == null ? "unknown" : "in doubt (" + whole.doubt().label() + ")";
      return why + "; the whole runtime is at least " + prose(whole.meanLo());
    }
    return prose(whole.ert().value() - plateau(progress).time().ert().value());
  }

  private static String prose(double value) {
    return value > 0 ? Formats.prose(StrictMath.log10(value)) : "0";
  }
}
