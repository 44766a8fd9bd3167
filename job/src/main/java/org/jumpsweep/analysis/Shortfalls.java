package org.jumpsweep.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.config.Goal;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.StopReason;
import org.jumpsweep.text.Amounts;

/** What to say of the cells that have stopped short of their precision, though no race was lost. */
final class Shortfalls {
  private Shortfalls() {}

  static List<String> of(List<CellSummary> cells, Map<Cell, Ledger.Stopped> stopped) {
    Map<StopReason, List<CellSummary>> byReason = new EnumMap<>(StopReason.class);
    for (CellSummary runs : cells) {
      Ledger.Stopped end = stopped.get(runs.cell());
      // Another config may have added the runs that this one could not.
      if (end != null
          && (runs.doubt() != null || !(runs.ert().precision() <= end.goal().precision))) {
        byReason.computeIfAbsent(end.reason(), reason -> new ArrayList<>()).add(runs);
      }
    }
    List<String> sentences = new ArrayList<>();
    List<CellSummary> atMax = byReason.getOrDefault(StopReason.MAX, List.of());
    atMax.stream()
        .max(Comparator.comparingDouble(runs -> runs.ert().precision()))
        .ifPresent(
            widest ->
                sentences.add(
                    atMax(
                        atMax.size(), widest, requireNonNull(stopped.get(widest.cell())).goal())));
    byReason.getOrDefault(StopReason.DOUBT, List.of()).stream()
        .collect(groupingBy(CellSummary::isCensored, TreeMap::new, Collectors.toList()))
        .forEach(
            (isCensored, its) ->
                sentences.add(
                    "More seeds cannot help in %s, such as %s, so no more were run; %s."
                        .formatted(
                            counted(its.size(), "cell"),
                            its.get(0).cell(),
                            isCensored
                                ? "runs meet their budget there, so raise max_evaluations"
                                : "rare long runs decide the mean there, so try \"estimate\", or cap the parameter that is drawn")));
    return sentences;
  }

  private static String atMax(int cells, CellSummary widest, Goal goal) {
    double reached = widest.ert().precision();
    return "The limit \"max\" stopped %s short of ±%s %%: %s has ±%s %% after %s, and would need about %s."
        .formatted(
            counted(cells, "cell"),
            Amounts.digits(100 * goal.precision, 3),
            (cells > 1 ? "the widest, " + widest.cell() + "," : widest.cell()),
            Amounts.digits(100 * reached, 2),
            counted(widest.runs(), "run"),
            Amounts.digits(
                widest.runs() * reached * reached / (goal.precision * goal.precision), 2));
  }
}
