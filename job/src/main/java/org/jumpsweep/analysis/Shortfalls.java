package org.jumpsweep.analysis;

import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
          && runs.log10Exact() != Double.POSITIVE_INFINITY
          && (!(runs.ert().precision() <= end.goal().precision)
              || (end.reason() == StopReason.DOUBT && runs.doubt() != null))) {
        byReason
            .computeIfAbsent(end.reason(), reason -> new ArrayList<>())
            .add(new Shortfall(runs, end));
      }
    }
    List<String> sentences = new ArrayList<>();
    Optional.ofNullable(byReason.get(StopReason.MAX))
        .map(its -> "The limit \"max\" stopped %s.".formatted(furthest(its)))
        .ifPresent(sentences::add);
    Optional.ofNullable(byReason.get(StopReason.PRECISION))
        .map(
            its ->
                "Runs that were stored beyond the last round leave %s. Raise \"min\" to the stored runs, so that the rounds count them."
                    .formatted(furthest(its)))
        .ifPresent(sentences::add);
    byReason.getOrDefault(StopReason.DOUBT, List.of()).stream()
        .collect(groupingBy(one -> one.end.isCensored(), TreeMap::new, Collectors.toList()))
        .forEach(
            (isCensored, its) ->
                sentences.add(
                    "More seeds cannot help in %s, such as %s, so no more were run; %s."
                        .formatted(
                            counted(its.size(), "cell"),
                            its.get(0).runs.cell(),
                            isCensored
                                ? "runs meet their budget there, so raise max_evaluations"
                                : "rare long runs decide the mean there, so try \"estimate\", or cap the parameter that is drawn")));
    return sentences;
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
