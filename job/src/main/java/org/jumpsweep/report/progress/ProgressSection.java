package org.jumpsweep.report.progress;

import static java.util.Comparator.comparing;
import static org.apache.commons.collections4.ListUtils.select;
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
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.report.series.Span;

/** How the runs get there, with three figures for each function, n, k and start. */
public final class ProgressSection extends Section {
  private static final int MAX_PANELS = 6;

  public ProgressSection(TargetTimes times, Naming naming) {
    super("How the runs get there", naming);
    List<List<CellProgress>> panels =
        Panels.ofContests(times.cells, MAX_PANELS).stream()
            .flatMap(List::stream)
            .map(its -> its.stream().sorted(comparing(CellSummary::cell)).map(times::of).toList())
            .toList();
    List<CellProgress> shown = panels.stream().flatMap(List::stream).toList();
    Map<Cell, double[]> reached = times.sharesReached(shown);
    for (List<CellProgress> lines : panels) {
      ProgressFigures three = new ProgressFigures(lines, naming);
      add(three.anytime(reached));
      add(three.fixedTargets());
      add(three.fixedBudgets());
    }
    shows(shown, times.cells.size(), "targets");
    addClimb(climbers(times));
    Unfinished unfinished = new Unfinished(times, naming);
    headline(unfinished.headline());
    unfinished.addDigest(this);
    List<CellSummary> partly = times.cells.stream().filter(times::isPartly).toList();
    if (!partly.isEmpty()) {
      String first = naming.of(partly.get(0).cell()).or(naming.common).noun();
      remark(
          "Only some runs have their progress recorded in %s, such as that of %s. What is said and drawn of progress there rests on those runs, which may be a biased sample, such as the fastest. To settle it, record \"progress\" for all seeds of such a cell, and run the config again."
              .formatted(counted(partly.size(), "cell"), first));
    }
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

  /** The sentence is on the cells of Algorithm 1, if there are any. */
  private void addClimb(List<CellProgress> climbers) {
    List<CellProgress> known = select(climbers, one -> isKnown(one) && !one.isPartlyRecorded());
    List<CellProgress> ofPaper = select(known, one -> one.cell().isAlgorithm1());
    String clause = "the share of the measured runtime spent climbing to the plateau is %s";
    headline(
        new Span<>(ofPaper.isEmpty() ? known : ofPaper, one -> naming.of(one.cell()))
            .saysPlainly(clause, ProgressSection::share, ProgressSection::percent));
    digest(Selection.ofContests(climbers, CellProgress::cell, MAX_ROWS), "targets")
        .words("cell", one -> naming.of(one.cell()).label())
        .numbers("climb to the plateau", one -> Formats.prose(plateau(one).time().log10Runtime()))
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
