package org.jumpsweep.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.StopReason;
import org.jumpsweep.text.Amounts;

/** What to say of the cells that have stopped short of their precision, though no race was lost. */
final class Shortfalls {
  private Shortfalls() {}

  static List<String> of(List<CellSummary> cells, Map<Cell, Ledger.Stopped> stopped) {
    Map<StopReason, List<Shortfall>> byReason = new EnumMap<>(StopReason.class);
    for (CellSummary runs : cells) {
      Ledger.Stopped end = stopped.get(runs.cell());
      // Another config may have added the runs that this one could not. Nothing helps a cell whose
      // runs can be stuck, and the summary says so.
      if (end != null
          && !runs.canBeStuck()
          && (!(runs.ert().precision() <= end.goal().precision)
              || (end.reason() == StopReason.DOUBT && runs.doubt() != null))) {
        byReason
            .computeIfAbsent(end.reason(), reason -> new ArrayList<>())
            .add(new Shortfall(runs, end));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (byReason.containsKey(StopReason.MAX)) {
      sentences.add(
          "The limit \"max\" stopped %s.".formatted(furthest(byReason.get(StopReason.MAX))));
    }
    if (byReason.containsKey(StopReason.PRECISION)) {
      sentences.add(
          "Runs that were stored beyond the last round leave %s. Raise \"min\" to the stored runs, so that the rounds count them."
              .formatted(furthest(byReason.get(StopReason.PRECISION))));
    }
    byReason.getOrDefault(StopReason.DOUBT, List.of()).stream()
        .collect(groupingBy(one -> one.end.isCensored(), TreeMap::new, toList()))
        .forEach((isCensored, its) -> sentences.add(hopeless(its)));
    return sentences;
  }

  private static String hopeless(List<Shortfall> alike) {
    String cure =
        alike.get(0).end.isCensored()
            ? "runs meet their budget there, so raise max_evaluations"
            : "rare long runs decide the mean there, so try \"estimate\", or cap the parameter that is drawn";
    return "More seeds cannot help in %s, such as %s, so no more were run; %s."
        .formatted(counted(alike.size(), "cell"), alike.get(0).runs.cell(), cure);
  }

  private record Shortfall(CellSummary runs, Ledger.Stopped end) {
    double excess() {
      return runs.ert().precision() / end.goal().precision;
    }
  }

  private static String furthest(List<Shortfall> cells) {
    Shortfall one = Collections.max(cells, Comparator.comparingDouble(Shortfall::excess));
    return "%s short of the precision: %s has ±%s %% after %s, and would need about %s for ±%s %%"
        .formatted(
            counted(cells.size(), "cell"),
            cells.size() > 1 ? "the furthest, " + one.runs.cell() + "," : one.runs.cell(),
            Amounts.digits(100 * one.runs.ert().precision(), 3),
            counted(one.runs.runs(), "run"),
            Amounts.digits(one.runs.runs() * one.excess() * one.excess(), 3),
            Amounts.digits(100 * one.end.goal().precision, 3));
  }
}
