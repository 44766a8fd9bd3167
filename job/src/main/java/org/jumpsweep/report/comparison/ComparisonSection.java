package org.jumpsweep.report.comparison;

import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;

/** Who has the lowest expected runtime where. A cell wins only if all others' means are larger. */
public final class ComparisonSection extends Section {
  static final String TITLE = "Which is faster";
  private static final int MAX_WINNERS = 3;
  private static final int MAX_NAMED = 2;

  private final List<Contest> contests;

  /** Only runs are compared, so the sentence must say if some cell has an estimate alone. */
  public ComparisonSection(List<Contest> all, int onlyEstimated, Naming naming) {
    super(TITLE, naming);
    contests = contested(all);
    remark(disagreement(contests));
    if (contests.stream().noneMatch(Contest::hasFastest)) {
      return;
    }
    // Where only crossover is switched on and off, the speed-up says it better.
    if (!contests.stream().allMatch(ComparisonSection::isOnAndOff)) {
      headline(winners(field(onlyEstimated)));
    }
    String none = "none: all are in doubt or have no solved run";
    digest(contests, "comparisons")
        .words("problem", one -> naming.of(cell(one)).problem().label())
        .words("lowest measured runtime", one -> one.hasFastest() ? name(one.fastest()) : none)
        .numbers("evaluations", ComparisonSection::leastRuntime)
        .words("next", one -> next(one).map(other -> name(other.runs())).orElse(""))
        .numbers("times as long, allowing for all pairs", ComparisonSection::timesAsLong)
        .words("may be as fast", one -> one.hasFastest() ? rivals(one) : "");
  }

  static List<Contest> contested(List<Contest> contests) {
    return contests.stream().filter(contest -> contest.size() > 1).toList();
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
    String mean =
        "in %s the mean is larger than the fastest's although it won most pairs of runs, as when a few runs are very long";
    String ranks =
        "in %s the ranks are clearly worse than the fastest's although the means are not told apart";
    String both =
        Captions.joined(", and ", ifAny(byMean, "cell", mean), ifAny(byRanks, "cell", ranks));
    return both.isEmpty() ? "" : "Ranks and means disagree: " + both + ".";
  }

  private String winners(String field) {
    List<Contest> won = contests.stream().filter(Contest::isWon).toList();
    List<List<Contest>> winners =
        Selection.groups(won, contest -> naming.ofSolver(cell(contest)).noun()).stream()
            .sorted(Comparator.comparingInt(wins -> -wins.size()))
            .toList();
    Name subject = Name.shared(contests, contest -> naming.of(cell(contest))).problem();
    if (winners.isEmpty()) {
      String where = contests.size() == 1 ? "" : " on any problem";
      return subject.says("none " + field + " is measurably faster than all others" + where);
    }
    List<String> parts = new ArrayList<>();
    for (List<Contest> wins : winners.subList(0, Math.min(MAX_WINNERS, winners.size()))) {
      Name winner = naming.ofSolver(cell(wins.get(0)));
      String first = winner.noun() + " has the lowest expected runtime";
      parts.add((parts.isEmpty() ? first : winner.beyond(naming.common).noun()) + where(wins));
    }
    if (winners.size() > MAX_WINNERS) {
      List<Contest> rest = winners.stream().skip(MAX_WINNERS).flatMap(List::stream).toList();
      parts.add("others" + where(rest));
    }
    if (won.size() < contests.size()) {
      List<Contest> open = contests.stream().filter(contest -> !contest.isWon()).toList();
      parts.add("none is measurably ahead" + where(open));
    }
    return subject.says(field + ", " + String.join("; ", parts));
  }

  /** Who took part. */
  private String field(int onlyEstimated) {
    Function<Contest, List<String>> entrants =
        contest -> contest.cells().map(m -> naming.ofSolver(m.cell()).label()).sorted().toList();
    boolean areAlike = contests.stream().map(entrants).distinct().count() == 1;
    String unlike = areAlike ? "" : "not the same on every problem";
    String without = onlyEstimated == 0 ? "" : "without those that are only estimated";
    String limits = Captions.joined(", and ", unlike, without);
    String who = areAlike ? grouped(contests.get(0).size()) + " settings" : "settings run";
    return "of the " + who + (limits.isEmpty() ? "" : " (" + limits + ")");
  }

  private static Cell cell(Contest contest) {
    return contest.fastest().cell();
  }

  private static boolean isOnAndOff(Contest contest) {
    List<Cell> cells = contest.cells().map(CellSummary::cell).toList();
    return cells.size() == 2
        && (cells.get(0).pC() == 0 || cells.get(1).pC() == 0)
        && cells.get(0).with(Axis.P_C, 0).equals(cells.get(1).with(Axis.P_C, 0));
  }

  /** By name if the problems differ on one axis alone, and else by their number. */
  private String where(List<Contest> some) {
    List<Axis> varying =
        Contest.SHARED.stream()
            .filter(axis -> Selection.groups(contests, one -> axis.text(cell(one))).size() > 1)
            .toList();
    if (varying.isEmpty()) {
      return "";
    }
    Axis axis = varying.get(0);
    if (varying.size() > 1 || axis.equals(Axis.START)) {
      return " on %s of the %s problems".formatted(grouped(some.size()), grouped(contests.size()));
    }
    if (some.size() == contests.size() && some.size() > MAX_WINNERS) {
      return axis.equals(Axis.FUNCTION)
          ? " on all %s functions".formatted(some.size())
          : " at all %s values of %s".formatted(grouped(some.size()), axis.symbol());
    }
    Stream<Cell> cells = some.stream().map(ComparisonSection::cell).sorted();
    if (axis.equals(Axis.FUNCTION)) {
      return " on " + Captions.listed(cells.map(one -> naming.of(one).problem().label()).toList());
    }
    List<String> values = cells.map(cell -> naming.value(axis, cell)).toList();
    return " at " + axis.symbol() + " = " + Captions.listed(values);
  }

  private static String leastRuntime(Contest contest) {
    return contest.hasFastest() ? Formats.prose(contest.fastest().log10Runtime()) : "";
  }

  private String name(CellSummary cell) {
    return naming.ofSolver(cell.cell()).beyond(naming.common).label();
  }

  private static Optional<Comparison> next(Contest contest) {
    return contest.others().stream().filter(other -> other.ratio() != null).findFirst();
  }

  /** None from a few runs, for which the standings may take exact values in another order. */
  private static String timesAsLong(Contest contest) {
    return next(contest)
        .filter(one -> one.runs().isUsable() && contest.fastest().isUsable())
        .map(one -> Formats.prose(contest.standings().log10Ratio(one.runs(), contest.fastest())))
        .orElse("");
  }

  private String rivals(Contest contest) {
    List<Comparison> rivals =
        contest.others().stream().filter(one -> !contest.isSlower(one)).toList();
    Function<Comparison, String> name =
        one -> name(one.runs()) + (one.runs().hasRuntime() ? "" : " (in doubt or unsolved)");
    CellSummary fastest = contest.fastest();
    boolean isBeaten =
        contest.cells().anyMatch(m -> !m.hasRuntime() && contest.standings().isSlower(fastest, m));
    String exact = Formats.prose(StrictMath.log10(contest.leastExactInDoubt()));
    return Captions.few(rivals, name, MAX_NAMED, "; ")
        + (isBeaten ? ". One in doubt is known to be faster, by its exact value " + exact : "");
  }
}
