package org.jumpsweep.analysis.comparison;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.jumpsweep.analysis.cell.Aggregation;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.config.Goal;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.Table;

/** Puts cells into contests, and writes the table {@code comparisons}. */
public final class Contests {
  /** The ert of a cell in doubt may be far too low, so it must not make that cell the fastest. */
  private static final Comparator<CellSummary> FASTEST_FIRST =
      Comparator.comparing((CellSummary runs) -> !runs.hasRuntime())
          .thenComparing(CellSummary::canBeStuck)
          .thenComparingDouble(runs -> runs.ert().value())
          .thenComparing(CellSummary::cell);

  private static final Comparator<Cell> READING_ORDER =
      Comparator.comparing(Cell::function)
          .thenComparing(Cell::start)
          .thenComparingInt(Cell::k)
          .thenComparingInt(Cell::n);

  private static final Columns<Comparison> COLUMNS =
      Columns.<Comparison>ofCell(c -> c.runs().cell(), Axis.ALGORITHM)
          .strings("best", c -> described(c.best().cell()))
          .intervals("ratio", Comparison::ratio)
          .doubles("p_value", Comparison::pValue)
          .doubles("p_holm", Comparison::pHolm)
          .doubles("p_all_pairs", Comparison::pAllPairs)
          .doubles("share_slower", Comparison::shareSlower)
          .labels("doubt", c -> c.runs().doubt())
          .labels("best_doubt", c -> c.best().doubt())
          .axes(Axis.FUNCTION);

  /** A cell's result in the {@link RankTest} against the fastest of its contest. */
  private record Ranking(double pValue, double shareSlower) implements Serializable {}

  private Contests() {}

  /** Every cell is in one contest, if only by itself. The cells sum up these very runs. */
  public static List<Contest> of(
      List<CellSummary> cells,
      ByCell tables,
      Function<List<? extends Measurement>, Standings> standings) {
    Collection<List<CellSummary>> groups =
        cells.stream()
            .sorted(FASTEST_FIRST)
            .collect(groupingBy(c -> Goal.contest(c.cell())))
            .values();
    Map<Cell, Cell> fastest = new HashMap<>();
    for (List<CellSummary> group : groups) {
      group.stream().skip(1).forEach(other -> fastest.put(other.cell(), group.get(0).cell()));
    }
    Map<Cell, Ranking> rankings = fastest.isEmpty() ? Map.of() : rankings(fastest, tables);
    return groups.stream()
        .map(group -> new Contest(group.get(0), compare(group, rankings), standings.apply(group)))
        .sorted(comparing(contest -> contest.fastest().cell(), READING_ORDER))
        .toList();
  }

  /** A task holds whole contests, at eight bytes a run. */
  private static Map<Cell, Ranking> rankings(Map<Cell, Cell> fastest, ByCell tables) {
    ByCell.Cutter<TaskFile, ObjLongConsumer<Cell>> waits =
        (file, to) -> file.forEach(run -> to.accept(run.cell(), Aggregation.packedWait(run)));
    // A task would otherwise unpack all cells for the few that it tests.
    Broadcast<Map<Cell, Cell>> shared = tables.broadcast(fastest);
    ByCell.Gathered<Cell, long[]> runs = tables.numbers(Table.RUNS, waits, Goal::contest);
    return ByCell.merged(runs.tasks().map(all -> rank(all, shared.value())).collect(), (a, b) -> a);
  }

  private static Map<Cell, Ranking> rank(Map<Cell, List<long[]>> cells, Map<Cell, Cell> fastest) {
    Function<Cell, long[]> waits = cell -> ByCell.column(requireNonNull(cells.get(cell)), 0, 1);
    Map<Cell, long[]> ofFastest = new HashMap<>();
    Map<Cell, Ranking> found = new HashMap<>();
    for (Cell cell : cells.keySet().stream().filter(fastest::containsKey).toList()) {
      RankTest test =
          RankTest.of(waits.apply(cell), ofFastest.computeIfAbsent(fastest.get(cell), waits));
      found.put(cell, new Ranking(test.pValue(), test.shareSlower()));
    }
    return found;
  }

  /** The others against the first. */
  private static List<Comparison> compare(List<CellSummary> group, Map<Cell, Ranking> all) {
    List<Ranking> tests =
        group.stream().skip(1).map(c -> requireNonNull(all.get(c.cell()))).toList();
    double[] p = tests.stream().mapToDouble(Ranking::pValue).toArray();
    double[] holm = holm(p, p.length);
    double[] allPairs = holm(p, p.length * (p.length + 1.0) / 2);
    List<Comparison> others = new ArrayList<>();
    for (int i = 0; i < p.length; i++) {
      double share = tests.get(i).shareSlower;
      others.add(new Comparison(group.get(i + 1), group.get(0), p[i], holm[i], allPairs[i], share));
    }
    return others;
  }

  /** Holm's corrected values, in the same order. Tests that were not made count as 1. */
  static double[] holm(double[] pValues, double familySize) {
    List<Integer> order =
        IntStream.range(0, pValues.length).boxed().sorted(comparing(i -> pValues[i])).toList();
    double[] corrected = new double[pValues.length];
    double largest = 0;
    for (int place = 0; place < corrected.length; place++) {
      largest = Math.max(largest, (familySize - place) * pValues[order.get(place)]);
      corrected[order.get(place)] = Math.min(1, largest);
    }
    return corrected;
  }

  public static void write(ReportDraft draft, List<Contest> contests) {
    COLUMNS.write(draft, Table.COMPARISONS, contests.stream().flatMap(c -> c.others().stream()));
  }

  /** Such as {@code mu=20 chi=1 p_c=1 algorithm=ga}. */
  private static String described(Cell cell) {
    return Contest.VARYING.stream().map(axis -> axis + "=" + axis.text(cell)).collect(joining(" "));
  }
}
