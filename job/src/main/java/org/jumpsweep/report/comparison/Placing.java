package org.jumpsweep.report.comparison;

import static org.jumpsweep.report.figure.Formats.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;

/**
 * A cell's row in the sheet of all contests.
 *
 * @param test against the fastest of its contest, which itself has none
 */
public record Placing(CellSummary runs, @Nullable Comparison test, String verdict) {

  /** For the page only, since it has subheadings. */
  public static Sheet<?> sheet(List<Contest> contests, Naming naming) {
    Excerpt excerpt = Excerpt.of(ComparisonSection.contested(contests));
    List<Placing> rows = new ArrayList<>();
    for (Contest contest : excerpt.contests()) {
      String role = contest.hasFastest() ? "lowest measured" : "the others are tested against it";
      rows.add(new Placing(contest.fastest(), null, contest.isWon() ? "fastest" : role));
      List<CellSummary> unbeaten = contest.unbeaten();
      for (Comparison other : contest.others()) {
        rows.add(new Placing(other.runs(), other, verdict(contest, other, unbeaten)));
      }
    }
    Sheet<Placing> sheet = new Sheet<>(ComparisonSection.TITLE, rows);
    for (Axis axis : Contest.VARYING) {
      Predicate<Placing> hasIt = row -> CellAxes.declared(axis, row.runs.cell()).isPresent();
      sheet.axis(axis, row -> hasIt.test(row) ? naming.text(axis, row.runs.cell()) : UNKNOWN);
      sheet.onlyFor(hasIt);
    }
    return sheet
        .under(row -> row.test == null ? naming.problem(row.runs.cell()) : "")
        .numbers("ert [95 % interval]", row -> runtime(row.runs))
        .numbers("ratio", row -> row.test == null ? UNKNOWN : Formats.number(row.test.ratio()))
        .numbers("p_value", row -> row.test == null ? UNKNOWN : pValue(row.test.pValue()))
        .numbers("p_all_pairs", row -> row.test == null ? UNKNOWN : pValue(row.test.pAllPairs()))
        .words("verdict", Placing::verdict)
        .note(excerpt.omission())
        .note(
            "Each cell stands against the fastest with its function, n, k and start that is not in doubt. The"
                + " ratio is that of the means, with its own 95 % interval. The verdict is on the means too,"
                + " but tests all pairs of the block at once, at 5 %. The p-values compare ranks, by the"
                + " two-sided Mann-Whitney test (Gehan's, if runs are unfinished).");
  }

  private static String runtime(CellSummary runs) {
    if (runs.hasRuntime()) {
      return Formats.scientific(runs.log10Runtime());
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
