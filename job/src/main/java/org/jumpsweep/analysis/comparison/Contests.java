package org.jumpsweep.analysis.comparison;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.comparison.RankQuery.Ranking;
import org.jumpsweep.analysis.runs.SortedRuns;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** Puts cells into contests, and writes the table {@code comparisons}. */
public final class Contests {
  /** The ert of a cell in doubt may be far too low, so it must not make that cell the fastest. */
  private static final Comparator<CellSummary> FASTEST_FIRST =
      Comparator.comparing((CellSummary runs) -> !runs.hasRuntime())
          .thenComparing(runs -> runs.log10Exact() == Double.POSITIVE_INFINITY)
          .thenComparingDouble(runs -> runs.ert().value())
          .thenComparing(CellSummary::cell);

  private static final Comparator<Cell> READING_ORDER =
      Comparator.comparing(Cell::function)
          .thenComparing(Cell::start)
          .thenComparingInt(Cell::k)
          .thenComparingInt(Cell::n);

  private static final Columns<Comparison> COLUMNS =
      new Columns<Comparison>()
          .cell(c -> c.runs().cell())
          .algorithm(c -> c.runs().cell())
          .strings("best", c -> described(c.best().cell()))
          .intervals("ratio", Comparison::ratio)
          .doubles("p_value", Comparison::pValue)
          .doubles("p_holm", Comparison::pHolm)
          .doubles("p_all_pairs", Comparison::pAllPairs)
          .doubles("share_slower", Comparison::shareSlower)
          .strings("doubt", Columns.part(c -> c.runs().doubt(), Doubt::label))
          .strings("best_doubt", Columns.part(c -> c.best().doubt(), Doubt::label))
          .function(c -> c.runs().cell());

  private Contests() {}

  /** Every cell is in one contest, if only by itself. The cells sum up these very runs. */
  public static List<Contest> of(
      List<CellSummary> cells,
      SortedRuns runs,
      Function<List<? extends Measurement>, Standings> standings) {
    List<List<CellSummary>> groups =
        cells.stream().sorted(FASTEST_FIRST).collect(groupingBy(Contest::problem)).values().stream()
            .sorted(Comparator.comparing(group -> group.get(0).cell(), READING_ORDER))
            .toList();
    Map<Cell, Ranking> rankings =
        groups.size() == cells.size()
            ? Map.of()
            : RankQuery.against(groups.stream().map(g -> g.get(0).cell()).collect(toSet()), runs);
    return groups.stream().map(group -> contest(group, rankings, standings.apply(group))).toList();
  }

  private static Contest contest(
      List<CellSummary> group, Map<Cell, Ranking> all, Standings standings) {
    CellSummary best = group.get(0);
    List<CellSummary> others = group.subList(1, group.size());
    List<Ranking> tests =
        others.stream().map(c -> Objects.requireNonNull(all.get(c.cell()))).toList();
    double[] p = tests.stream().mapToDouble(Ranking::pValue).toArray();
    double[] holm = Holm.corrected(p, p.length);
    double[] allPairs = Holm.corrected(p, p.length * (p.length + 1.0) / 2);
    return new Contest(
        best,
        IntStream.range(0, p.length)
            .mapToObj(
                i ->
                    new Comparison(
                        others.get(i),
                        best,
                        p[i],
                        holm[i],
                        allPairs[i],
                        tests.get(i).shareSlower()))
            .toList(),
        standings);
  }

  public static void write(ReportDraft draft, List<Contest> contests) {
    COLUMNS.write(draft, Table.COMPARISONS, contests.stream().flatMap(c -> c.others().stream()));
  }

  /** Such as {@code mu=20 chi=1 p_c=1 algorithm=ga}. */
  private static String described(Cell cell) {
    return Contest.VARYING.stream().map(axis -> axis + "=" + axis.text(cell)).collect(joining(" "));
  }
}
