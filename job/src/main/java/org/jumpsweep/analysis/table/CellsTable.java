package org.jumpsweep.analysis.table;

import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.theory.Theorem4;

/** The table {@code cells}: a row per cell with runs. */
public final class CellsTable {
  public static final Columns<CellSummary> COLUMNS =
      new Columns<CellSummary>()
          .cell(CellSummary::cell)
          .longs("runs", CellSummary::runs)
          .longs("solved", CellSummary::solved)
          .doubles("mean", c -> c.isCensored() ? null : c.ert().value())
          .doubles("sd", CellSummary::sd)
          .longs("q25", CellSummary::q25)
          .longs("median", CellSummary::median)
          .longs("q75", CellSummary::q75)
          .intervals("ert", CellSummary::ert)
          .intervals("plateau_mean", CellSummary::plateau)
          .doubles("log10_bound", c -> Theorem4.log10Bound(c.cell()))
          .doubles("log10_climb", c -> Theorem4.log10Climb(c.cell()))
          .doubles("log10_diversity", c -> Theorem4.log10Diversity(c.cell()))
          .doubles("log10_jump", c -> Theorem4.log10Jump(c.cell()))
          .doubles("log10_ratio", c -> c.log10Ratio().value())
          .booleans("in_scope", c -> Theorem4.inScope(c.cell()));

  private CellsTable() {}
}
