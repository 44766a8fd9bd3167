package org.jumpsweep.report.comparison;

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
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;

/** Who has the lowest expected runtime where. A cell wins only if all others' means are larger. */
record Winners(List<Contest> contests, Naming naming) {
  private static final int MAX_WINNERS = 3;
  private static final int MAX_NAMED = 2;

  /** None where only crossover is switched on and off, which the speed-up describes better. */
  String headline(int onlyEstimated) {
    if (contests.stream().allMatch(Winners::isOnAndOff)) {
      return "";
    }
    List<Contest> won = contests.stream().filter(Contest::isWon).toList();
    List<List<Contest>> winners =
        Selection.groups(won, contest -> naming.ofSolver(cell(contest)).noun()).stream()
            .sorted(Comparator.comparingInt(wins -> -wins.size()))
            .toList();
    Name subject = naming.of(contests.stream().map(Winners::cell).toList()).problem();
    String field = field(onlyEstimated);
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
    String limits =
        Captions.joined(
            ", and ",
            areAlike ? "" : "not the same on every problem",
            onlyEstimated == 0 ? "" : "without those that are only estimated");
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
    Stream<Cell> cells = some.stream().map(Winners::cell).sorted();
    return axis.equals(Axis.FUNCTION)
        ? " on " + Captions.listed(cells.map(cell -> naming.of(cell).problem().label()).toList())
        : " at "
            + axis.symbol()
            + " = "
            + Captions.listed(cells.map(cell -> naming.value(axis, cell)).toList());
  }

  Sheet<Contest> digest() {
    String none = "none: all are in doubt or have no solved run";
    return Sheet.digest(contests, "comparisons")
        .words("problem", one -> naming.of(cell(one)).problem().label())
        .words("lowest measured runtime", one -> one.hasFastest() ? name(one.fastest()) : none)
        .numbers("evaluations", one -> one.hasFastest() ? runtime(one.fastest()) : "")
        .words("next", one -> next(one).map(other -> name(other.runs())).orElse(""))
        .numbers("times as long, allowing for all pairs", Winners::timesAsLong)
        .words("may be as fast", one -> one.hasFastest() ? rivals(one) : "");
  }

  private static String runtime(CellSummary cell) {
    return Formats.interval(cell.log10Runtime(), Formats::prose);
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
        .map(one -> contest.standings().log10Ratio(one.runs(), contest.fastest()))
        .map(ratio -> Formats.interval(ratio, Formats::prose))
        .orElse("");
  }

  private String rivals(Contest contest) {
    List<Comparison> rivals =
        contest.others().stream().filter(one -> !contest.isSlower(one)).toList();
    Function<Comparison, String> name =
        one -> name(one.runs()) + (one.runs().hasRuntime() ? "" : " (in doubt or unsolved)");
    boolean isBeaten =
        contest
            .cells()
            .anyMatch(m -> !m.hasRuntime() && contest.standings().isSlower(contest.fastest(), m));
    String exact = Formats.prose(StrictMath.log10(contest.leastExactInDoubt()));
    return Captions.few(rivals, name, MAX_NAMED, "; ")
        + (isBeaten ? ". One in doubt is known to be faster, by its exact value " + exact : "");
  }
}
