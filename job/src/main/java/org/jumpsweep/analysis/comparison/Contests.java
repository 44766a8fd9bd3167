package org.jumpsweep.analysis.comparison;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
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
      new Columns<Comparison>(c -> c.runs().cell())
          .axes(Columns.FIRST_AXES)
          .axis(Axis.ALGORITHM)
          .strings("best", c -> described(c.best().cell()))
          .intervals("ratio", Comparison::ratio)
          .doubles("p_value", Comparison::pValue)
          .doubles("p_holm", Comparison::pHolm)
          .doubles("p_all_pairs", Comparison::pAllPairs)
          .doubles("share_slower", Comparison::shareSlower)
          .doubts("doubt", c -> c.runs().doubt())
          .doubts("best_doubt", c -> c.best().doubt())
          .axis(Axis.FUNCTION);

  /** A cell's result in the {@link RankTest} against the fastest of its contest. */
  private record Ranking(double pValue, double shareSlower) implements Serializable {}

  private Contests() {}

  /** Every cell is in one contest, if only by itself. The cells sum up these very runs. */
  public static List<Contest> of(
      List<CellSummary> cells,
      ByCell tables,
      Function<List<? extends Measurement>, Standings> standings) {
    List<List<CellSummary>> groups =
        new ArrayList<>(
            cells.stream()
                .sorted(FASTEST_FIRST)
                .collect(groupingBy(runs -> Goal.contest(runs.cell())))
                .values());
    groups.sort(comparing(group -> group.get(0).cell(), READING_ORDER));
    Map<Cell, Cell> fastest = new HashMap<>();
    for (List<CellSummary> group : groups) {
      group.stream().skip(1).forEach(other -> fastest.put(other.cell(), group.get(0).cell()));
    }
    Map<Cell, Ranking> rankings = fastest.isEmpty() ? Map.of() : rankings(fastest, tables);
    return groups.stream().map(group -> contest(group, rankings, standings.apply(group))).toList();
  }

  /** A task holds whole contests, at eight bytes a run. */
  private static Map<Cell, Ranking> rankings(Map<Cell, Cell> fastest, ByCell tables) {
    ByCell.Cutter<ObjLongConsumer<Cell>> waits =
        (file, to) -> file.forEach(run -> to.accept(run.cell(), Aggregation.packedWait(run)));
    // A task would otherwise unpack all cells for the few that it tests.
    Broadcast<Map<Cell, Cell>> shared = tables.broadcast(fastest);
    Map<Cell, Ranking> all = new HashMap<>();
    tables
        .numbers(Table.RUNS, waits, Goal::contest)
        .tasks()
        .map(cells -> rank(cells, shared.value()))
        .collect()
        .forEach(all::putAll);
    return all;
  }

  private static Map<Cell, Ranking> rank(Map<Cell, List<long[]>> cells, Map<Cell, Cell> fastest) {
    Map<Cell, long[]> ofFastest = new HashMap<>();
    Map<Cell, Ranking> found = new HashMap<>();
    for (Cell cell : cells.keySet().stream().filter(fastest::containsKey).toList()) {
      Function<Cell, long[]> waits = any -> ByCell.joined(requireNonNull(cells.get(any)));
      RankTest test =
          RankTest.of(waits.apply(cell), ofFastest.computeIfAbsent(fastest.get(cell), waits));
      found.put(cell, new Ranking(test.pValue(), test.shareSlower()));
    }
    return found;
  }

  private static Contest contest(
      List<CellSummary> group, Map<Cell, Ranking> all, Standings standings) {
    CellSummary best = group.get(0);
    List<CellSummary> others = group.subList(1, group.size());
    List<Ranking> tests = others.stream().map(c -> requireNonNull(all.get(c.cell()))).toList();
    double[] p = tests.stream().mapToDouble(Ranking::pValue).toArray();
    double[] holm = Holm.corrected(p, p.length);
    double[] allPairs = Holm.corrected(p, p.length * (p.length + 1.0) / 2);
    IntFunction<Comparison> comparison =
        i ->
            new Comparison(
                others.get(i), best, p[i], holm[i], allPairs[i], tests.get(i).shareSlower);
    return new Contest(best, IntStream.range(0, p.length).mapToObj(comparison).toList(), standings);
  }

  public static void write(ReportDraft draft, List<Contest> contests) {
    COLUMNS.write(draft, Table.COMPARISONS, contests.stream().flatMap(c -> c.others().stream()));
  }

  /** Such as {@code mu=20 chi=1 p_c=1 algorithm=ga}. */
  private static String described(Cell cell) {
    return Contest.VARYING.stream().map(axis -> axis + "=" + axis.text(cell)).collect(joining(" "));
  }
}
