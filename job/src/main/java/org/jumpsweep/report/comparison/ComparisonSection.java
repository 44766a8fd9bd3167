package org.jumpsweep.report.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/** Which cell is the fastest at each function, n, k and start, in brief and as a sheet. */
public final class ComparisonSection {
  private static final String TITLE = "Which is faster";

  private ComparisonSection() {}

  /** Only runs are compared, so the sentence must say if some cell has an estimate alone. */
  public static Section of(List<Contest> contests, boolean besideEstimates, Naming naming) {
    List<Contest> all = contested(contests);
    if (all.stream().noneMatch(Contest::hasFastest)) {
      return new Section(TITLE, Findings.NONE, List.of(), List.of());
    }
    Winners winners = new Winners(all, naming);
    return new Section(
        TITLE,
        new Findings(
            winners.headlines(besideEstimates),
            winners.digest(),
            disagreement(all).stream().toList()),
        List.of(),
        List.of());
  }

  /** The sentence on the cells that only their mean, or only their ranks, show slower. */
  public static Optional<String> disagreement(List<Contest> contests) {
    long byMean = 0;
    long byRanks = 0;
    for (Contest contest : contests.stream().filter(Contest::hasFastest).toList()) {
      for (Comparison other : contest.others()) {
        boolean isSlower = contest.isSlower(other);
        byMean += isSlower && other.shareSlower() < 0.5 ? 1 : 0;
        byRanks += !isSlower && other.ratio() != null && other.isClearlySlowerInMostPairs() ? 1 : 0;
      }
    }
    StringJoiner sentence = new StringJoiner(", and ", "Ranks and means disagree: ", ".");
    if (byMean > 0) {
      sentence.add(
          "in %s the mean is larger than the fastest's although it won most pairs of runs, as when a few runs are very long"
              .formatted(Numbers.counted(byMean, "cell")));
    }
    if (byRanks > 0) {
      sentence.add(
          "in %s the ranks are clearly worse than the fastest's although the means are not told apart"
              .formatted(Numbers.counted(byRanks, "cell")));
    }
    return byMean + byRanks == 0 ? Optional.empty() : Optional.of(sentence.toString());
  }

  private static List<Contest> contested(List<Contest> contests) {
    return contests.stream().filter(contest -> contest.size() > 1).toList();
  }

  /** For the page only, since it has subheadings. */
  public static Sheet sheet(List<Contest> contests, Naming naming) {
    Excerpt excerpt = Excerpt.of(contested(contests));
    List<List<String>> rows = new ArrayList<>();
    for (Contest contest : excerpt.contests()) {
      rows.add(List.of(naming.problem(contest.fastest().cell())));
      String none = Formats.UNKNOWN;
      String role =
          contest.isWon()
              ? "fastest"
              : contest.hasFastest() ? "lowest measured" : "the others are tested against it";
      List<CellSummary> unbeaten = contest.unbeaten();
      rows.add(row(contest.fastest(), none, none, none, role));
      for (Comparison other : contest.others()) {
        Interval ratio = other.ratio();
        rows.add(
            row(
                other.runs(),
                ratio == null ? none : Formats.interval(ratio, Formats::number),
                pValue(other.pValue()),
                pValue(other.pAllPairs()),
                verdict(contest, other, unbeaten.contains(other.runs()))));
      }
    }
    List<String> notes = new ArrayList<>(excerpt.omission());
    notes.add(
        "Each cell stands against the fastest with its function, n, k and start that is not in doubt. The"
            + " ratio is that of the means, with its own 95 % interval. The verdict is on the means too,"
            + " but tests all pairs of the block at once, at 5 %. The p-values compare ranks, by the"
            + " two-sided Mann-Whitney test (Gehan's, if runs are unfinished).");
    return new Sheet(
        TITLE,
        Stream.concat(
                Contest.VARYING.stream().map(Axis::name),
                Stream.of("ert [95 % interval]", "ratio", "p_value", "p_all_pairs", "verdict"))
            .toList(),
        rows,
        notes);
  }

  private static List<String> row(CellSummary runs, String... further) {
    String why = runs.doubt() == null ? "no run solved" : "in doubt: " + runs.doubt().label();
    String runtime =
        runs.hasRuntime()
            ? Formats.interval(runs.log10Runtime(), Formats::scientific)
            : "≥ %s (%s%s)"
                .formatted(
                    Formats.number(runs.meanLo()),
                    why,
                    runs.solved() == 0
                        ? ""
                        : "; in the sample " + Formats.number(runs.ert().value()));
    return Stream.of(
            Contest.VARYING.stream()
                .map(
                    axis ->
                        CellAxes.declared(axis, runs.cell())
                            .map(own -> own.text(runs.cell()))
                            .orElse(Formats.UNKNOWN)),
            Stream.of(runtime),
            Stream.of(further))
        .flatMap(values -> values)
        .toList();
  }

  private static String verdict(Contest contest, Comparison other, boolean isUnbeaten) {
    if (contest.isSlower(other)) {
      return other.shareSlower() < 0.5 ? "larger mean, but faster in most pairs" : "slower";
    } else if (contest.standings().isSlower(contest.fastest(), other.runs())) {
      return "faster, by an exact value";
    } else if (!isUnbeaten) {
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
