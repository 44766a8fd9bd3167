package org.jumpsweep.report.progress;

import static java.util.Comparator.comparing;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.progress.CellProgress;
import org.jumpsweep.analysis.progress.TargetTimes;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;

/** At which values the unfinished runs stand, in a sentence and as a table. */
record Unfinished(TargetTimes times, Naming naming) {
  private static final int MAX_ROWS = 40;
  private static final int MAX_VALUES = 5;

  /** Enough for the largest n, and for a third beside a smaller one. */
  private static final MathContext DIGITS = new MathContext(10);

  /** Only for a lone cell with unfinished runs, as no one of several speaks for the others. */
  String headline() {
    CellProgress one = censored().size() == 1 ? times.of(censored().get(0)) : null;
    if (one == null || count(one) == 0 || one.isPartlyRecorded()) {
      return "";
    }
    String runs = grouped(count(one)) + " of " + counted(one.recorded(), "run");
    String below = " below the optimum " + value(one.optimum().fitness());
    return naming.of(one.cell()).says("the budget ended " + runs + below + ": " + places(one));
  }

  void addDigest(Section section) {
    Selection<CellSummary> cells = Selection.ofContests(censored(), CellSummary::cell, MAX_ROWS);
    // Where only some of a cell's runs are recorded, those may all be solved.
    section
        .digest(cells.map(times::of).stream().filter(one -> count(one) > 0).toList())
        .words("cell", one -> naming.of(one.cell()).label())
        .numbers("unfinished runs", Unfinished::share)
        .words("their best values", Unfinished::places)
        .numbers("optimum", one -> value(one.optimum().fitness()))
        .note(cells.ofRows("cells", "targets"));
  }

  private static String share(CellProgress one) {
    String share = grouped(count(one)) + " of " + grouped(one.recorded());
    CellSummary whole = one.whole();
    String ofAll = grouped(whole.runs() - whole.solved()) + " of all " + grouped(whole.runs());
    return one.isPartlyRecorded() ? share + " recorded; " + ofAll : share;
  }

  private List<CellSummary> censored() {
    return times.cells.stream().filter(CellSummary::isCensored).toList();
  }

  private static long count(CellProgress progress) {
    return progress.recorded() - progress.optimum().reached();
  }

  /** Such as "35 at 100, 2 at 99", the commonest first. */
  private static String places(CellProgress progress) {
    Targets targets = Targets.of(progress.cell());
    Comparator<Integer> commonestLast = comparing(progress::standingAt);
    List<Integer> taken =
        IntStream.range(0, targets.size() - 1)
            .filter(target -> progress.standingAt(target) > 0)
            .boxed()
            .sorted(commonestLast.thenComparing(target -> target).reversed())
            .toList();
    List<String> places = new ArrayList<>();
    for (int target : taken.subList(0, Math.min(MAX_VALUES, taken.size()))) {
      places.add(grouped(progress.standingAt(target)) + " " + span(targets, target, target));
    }
    List<Integer> rest = taken.stream().skip(MAX_VALUES).sorted().toList();
    if (!rest.isEmpty()) {
      long runs = rest.stream().mapToLong(progress::standingAt).sum();
      String where = span(targets, rest.get(0), rest.get(rest.size() - 1));
      places.add("and " + grouped(runs) + (rest.size() > 1 ? " elsewhere " : " ") + where);
    }
    return String.join(", ", places);
  }

  /** The values of runs whose highest targets lie between these two. */
  private static String span(Targets targets, int first, int last) {
    String low = value(targets.value(first));
    if (targets.skipsValuesAbove(last)) {
      return "from %s to below %s".formatted(low, value(targets.value(last + 1)));
    }
    return first == last ? "at " + low : "from %s to %s".formatted(low, value(targets.value(last)));
  }

  private static String value(double fitness) {
    BigDecimal rounded = BigDecimal.valueOf(fitness).round(DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 15 ? rounded.toPlainString() : rounded.toString();
  }
}
