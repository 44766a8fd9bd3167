package org.jumpsweep.analysis.comparison;

import java.util.Comparator;
import java.util.List;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.stats.Interval;

/**
 * The best and the worst value of a parameter, and what the standings allow to be said of them.
 *
 * @param series one with a usable cell
 * @param isLevel whether no two of its cells differ, which they can even if neither can be told
 *     from a best one that is known poorly
 */
public record Extremes(Series series, Standings standings, boolean isLevel) {
  private static final Comparator<Measurement> FASTER =
      Comparator.comparingDouble(Extremes::log10Reached);

  public Extremes(Series series, Standings standings) {
    this(series, standings, standings.areLevel(series.cells()));
  }

  /** The usable cell with the least runtime, unless one that is left out is shown faster. */
  public Measurement best() {
    return best(series.cells(), standings);
  }

  /** The same among any cells of which one is usable. */
  public static Measurement best(List<Measurement> cells, Standings standings) {
    Measurement seen = cells.stream().filter(Measurement::isUsable).min(FASTER).orElseThrow();
    return cells.stream().filter(cell -> standings.isSlower(seen, cell)).min(FASTER).orElse(seen);
  }

  /** A cell that is not usable competes by what its runtime is known to reach. */
  public Measurement worst() {
    return series.cells().stream()
        .filter(cell -> cell.isUsable() || cell instanceof CellSummary)
        .max(FASTER)
        .orElseThrow();
  }

  /** log10 of a usable cell's runtime, and else of its runs' exact value or lower limit. */
  public static double log10Reached(Measurement cell) {
    if (cell.isUsable() || !(cell instanceof CellSummary runs)) {
      return cell.log10Runtime().value();
    }
    return Double.isNaN(runs.log10Exact()) ? runs.log10Runtime().lo() : runs.log10Exact();
  }

  public boolean isWorse(Measurement cell) {
    return standings.isSlower(cell, best());
  }

  /** The other cells that are not shown worse than the best, those in doubt too. */
  public List<Measurement> ties() {
    Measurement best = best();
    return series.cells().stream()
        .filter(cell -> !cell.equals(best) && !standings.isSlower(cell, best))
        .toList();
  }

  /** log10 of how many times as fast the best is as the worst. */
  public Interval log10Gain() {
    return standings.log10Ratio(worst(), best());
  }
}
