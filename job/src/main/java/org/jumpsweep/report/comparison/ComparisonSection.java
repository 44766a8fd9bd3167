package org.jumpsweep.report.comparison;

import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;

/** Which cell is the fastest at each function, n, k and start, in brief and as a sheet. */
public final class ComparisonSection {
  private static final String TITLE = "Which is faster";

  private ComparisonSection() {}

  /** Only runs are compared, so the sentence must say if some cell has an estimate alone. */
  public static Section of(List<Contest> contests, int onlyEstimated, Naming naming) {
    List<Contest> all = contested(contests);
    Section section = new Section(TITLE);
    if (all.stream().anyMatch(Contest::hasFastest)) {
      Winners winners = new Winners(all, naming);
      section.headline(winners.headline(onlyEstimated)).digest(winners.digest());
    }
    return section.remark(disagreement(all));
  }

  /** The sentence on the cells that only their mean, or only their ranks, show slower. */
  public static String disagreement(List<Contest> contests) {
    long byMean = 0;
    long byRanks = 0;
    for (Contest contest : contests.stream().filter(Contest::hasFastest).toList()) {
      for (Comparison other : contest.others()) {
        boolean isSlower = contest.isSlower(other);
        byMean += isSlower && other.shareSlower() < 0.5 ? 1 : 0;
        byRanks += !isSlower && other.ratio() != null && other.isClearlySlowerInMostPairs() ? 1 : 0;
      }
    }
    String both =
        Captions.joined(
            ", and ",
            ifAny(
                byMean,
                "cell",
                "in %s the mean is larger than the fastest's although it won most pairs of runs, as when a few runs are very long"),
            ifAny(
                byRanks,
                "cell",
                "in %s the ranks are clearly worse than the fastest's although the means are not told apart"));
    return both.isEmpty() ? "" : "Ranks and means disagree: " + both + ".";
  }

  private static List<Contest> contested(List<Contest> contests) {
    return contests.stream().filter(contest -> contest.size() > 1).toList();
  }

  /** For the page only, since it has subheadings. */
  public static Sheet<?> sheet(List<Contest> contests, Naming naming) {
    Excerpt excerpt = Excerpt.of(contested(contests));
    List<Placing> rows = new ArrayList<>();
    for (Contest contest : excerpt.contests()) {
      String role = contest.hasFastest() ? "lowest measured" : "the others are tested against it";
      rows.add(new Placing(contest.fastest(), null, contest.isWon() ? "fastest" : role));
      List<CellSummary> unbeaten = contest.unbeaten();
      contest
          .others()
          .forEach(one -> rows.add(new Placing(one.runs(), one, verdict(contest, one, unbeaten))));
    }
    Sheet<Placing> sheet = new Sheet<>(TITLE, rows);
    for (Axis axis : Contest.VARYING) {
      Predicate<Placing> hasIt = row -> CellAxes.declared(axis, row.cell()).isPresent();
      sheet
          .axis(axis, row -> hasIt.test(row) ? naming.text(axis, row.cell()) : null)
          .onlyFor(hasIt);
    }
    return sheet
        .under(row -> row.test == null ? naming.problem(row.cell()) : "")
        .numbers("ert [95 % interval]", row -> runtime(row.runs))
        .numbers("ratio", row -> row.test == null ? null : ratio(row.test.ratio()))
        .numbers("p_value", row -> row.test == null ? null : pValue(row.test.pValue()))
        .numbers("p_all_pairs", row -> row.test == null ? null : pValue(row.test.pAllPairs()))
        .words("verdict", Placing::verdict)
        .note(excerpt.omission())
        .note(
            "Each cell stands against the fastest with its function, n, k and start that is not in doubt. The"
                + " ratio is that of the means, with its own 95 % interval. The verdict is on the means too,"
                + " but tests all pairs of the block at once, at 5 %. The p-values compare ranks, by the"
                + " two-sided Mann-Whitney test (Gehan's, if runs are unfinished).");
  }

  /** A row of the sheet. The fastest of a contest has no test. */
  private record Placing(CellSummary runs, @Nullable Comparison test, String verdict) {
    Cell cell() {
      return runs.cell();
    }
  }

  private static @Nullable String ratio(@Nullable Interval ratio) {
    return ratio == null ? null : Formats.interval(ratio, Formats::number);
  }

  private static String runtime(CellSummary runs) {
    if (runs.hasRuntime()) {
      return Formats.interval(runs.log10Runtime(), Formats::scientific);
    }
    String why = runs.doubt() == null ? "no run solved" : "in doubt: " + runs.doubt().label();
    String sample =
        runs.solved() == 0 ? "" : "; in the sample " + Formats.number(runs.ert().value());
    return "≥ %s (%s%s)".formatted(Formats.number(runs.meanLo()), why, sample);
  }

  private static String verdict(Contest contest, Comparison other, List<CellSummary> unbeaten) {
    if (contest.isSlower(other)) {
      return other.shareSlower() < 0.5 ? "larger mean, but faster in most pairs" : "slower";
    } else if (contest.standings().isSlower(contest.fastest(), other.runs())) {
      return "faster, by an exact value";
    } else if (!unbeaten.contains(other.runs())) {
      return "slower than another";
    }
    return other.isClearlySlowerInMostPairs()
        ? "means not told apart, slower in most pairs"
        : "not told apart";
  }

  private static String pValue(double p) {
    return p < 1e-300 ? "< 1e-300" : Formats.number(p);
  }
}
