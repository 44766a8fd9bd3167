package org.jumpsweep.report.comparison;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.text.Numbers;

/** Who has the lowest expected runtime where. A cell wins only if all others' means are larger. */
final class Winners {
  private static final int MAX_WINNERS = 3;
  private static final int MAX_NAMED = 2;

  private final List<Contest> contests;
  private final Naming naming;

  Winners(List<Contest> contests, Naming naming) {
    this.contests = contests;
    this.naming = naming;
  }

  /** None where only crossover is switched on and off, which the speed-up describes better. */
  List<String> headlines(boolean besideEstimates) {
    if (contests.stream().allMatch(Winners::isOnAndOff)) {
      return List.of();
    }
    List<Map.Entry<String, List<Contest>>> winners =
        contests.stream()
            .filter(Contest::isWon)
            .collect(
                groupingBy(
                    contest -> naming.ofSolver(cell(contest)).noun(), LinkedHashMap::new, toList()))
            .entrySet()
            .stream()
            .sorted(Comparator.comparingInt(winner -> -winner.getValue().size()))
            .toList();
    Name subject = naming.of(contests.stream().map(Winners::cell).toList()).problem();
    String field = field(besideEstimates);
    if (winners.isEmpty()) {
      return List.of(
          subject.says(
              "none %s is measurably faster than all others%s"
                  .formatted(field, contests.size() == 1 ? "" : " on any problem")));
    }
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, List<Contest>> winner :
        winners.subList(0, Math.min(MAX_WINNERS, winners.size()))) {
      parts.add(
          (parts.isEmpty()
                  ? winner.getKey() + " has the lowest expected runtime"
                  : naming.ofSolver(cell(winner.getValue().get(0))).beyond(naming.common()).noun())
              + where(winner.getValue()));
    }
    if (winners.size() > MAX_WINNERS) {
      parts.add(
          "others"
              + where(
                  winners.stream()
                      .skip(MAX_WINNERS)
                      .flatMap(one -> one.getValue().stream())
                      .toList()));
    }
    List<Contest> open = contests.stream().filter(contest -> !contest.isWon()).toList();
    if (!open.isEmpty()) {
      parts.add("none is measurably ahead" + where(open));
    }
    return List.of(subject.says(field + ", " + String.join("; ", parts)));
  }

  /** Who took part. */
  private String field(boolean besideEstimates) {
    boolean areAlike =
        contests.stream()
                .map(
                    contest ->
                        contest
                            .cells()
                            .map(one -> naming.ofSolver(one.cell()).label())
                            .sorted()
                            .toList())
                .distinct()
                .count()
            == 1;
    List<String> limits = new ArrayList<>();
    if (!areAlike) {
      limits.add("not the same on every problem");
    }
    if (besideEstimates) {
      limits.add("without those that are only estimated");
    }
    return (areAlike
            ? "of the %s settings".formatted(Numbers.grouped(contests.get(0).size()))
            : "of the settings run")
        + (limits.isEmpty() ? "" : " (" + String.join(", and ", limits) + ")");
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
            .filter(
                axis -> contests.stream().map(one -> axis.text(cell(one))).distinct().count() > 1)
            .toList();
    if (varying.isEmpty()) {
      return "";
    }
    Axis axis = varying.get(0);
    if (varying.size() > 1 || axis.equals(Axis.START)) {
      return " on %s of the %s problems"
          .formatted(Numbers.grouped(some.size()), Numbers.grouped(contests.size()));
    }
    if (some.size() == contests.size() && some.size() > MAX_WINNERS) {
      return axis.equals(Axis.FUNCTION)
          ? " on all %s functions".formatted(some.size())
          : " at all %s values of %s".formatted(Numbers.grouped(some.size()), axis.symbol());
    }
    List<Cell> cells = some.stream().map(Winners::cell).sorted().toList();
    return axis.equals(Axis.FUNCTION)
        ? " on "
            + Captions.listed(
                cells.stream().map(cell -> naming.of(cell).problem().label()).toList())
        : " at %s = %s"
            .formatted(
                axis.symbol(),
                Captions.listed(cells.stream().map(cell -> Captions.value(axis, cell)).toList()));
  }

  Digest digest() {
    return Digest.of(
        contests,
        "comparisons",
        List.of(
            new Column<>("problem", contest -> naming.of(cell(contest)).problem().label()),
            new Column<>(
                "lowest measured runtime",
                contest ->
                    contest.hasFastest()
                        ? name(contest.fastest())
                        : "none: all are in doubt or have no solved run"),
            new Column<>(
                "evaluations",
                contest ->
                    contest.hasFastest()
                        ? Formats.interval(contest.fastest().log10Runtime(), Formats::prose)
                        : ""),
            new Column<>("next", contest -> next(contest).map(one -> name(one.runs())).orElse("")),
            new Column<>("times as long, allowing for all pairs", Winners::timesAsLong),
            new Column<>("may be as fast", this::rivals)));
  }

  private String name(CellSummary cell) {
    return naming.ofSolver(cell.cell()).beyond(naming.common()).label();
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
    if (!contest.hasFastest()) {
      return "";
    }
    List<String> names =
        contest.others().stream()
            .filter(other -> !contest.isSlower(other))
            .map(
                other ->
                    name(other.runs())
                        + (other.runs().hasRuntime() ? "" : " (in doubt or unsolved)"))
            .toList();
    double exact = contest.leastExactInDoubt();
    return Captions.few(names, MAX_NAMED, "; ")
        + (contest
                .cells()
                .anyMatch(
                    one ->
                        !one.hasRuntime() && contest.standings().isSlower(contest.fastest(), one))
            ? ". One in doubt is known to be faster, by its exact value %s"
                .formatted(Formats.prose(StrictMath.log10(exact)))
            : "");
  }
}
