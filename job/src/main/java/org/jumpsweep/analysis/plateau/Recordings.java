package org.jumpsweep.analysis.plateau;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.plateau.LemmaVerdict.TermSide;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/**
 * What a folder's recordings say. All lists are in the order of cells.
 *
 * @param phases none for runs that never reached the plateau
 */
public record Recordings(DistanceQuery distances, StepQuery steps, List<PhaseTime> phases) {
  private static final Columns<LemmaVerdict> LEMMAS =
      Columns.ofCell(LemmaVerdict::cell, Axis.ALGORITHM)
          .labels("claim", v -> v.claim())
          .intervals("measured", LemmaVerdict::measured)
          .doubles("term", LemmaVerdict::term)
          .intervals("ratio", LemmaVerdict::ratio)
          .intervals("ratio_at_half", LemmaVerdict::ratioAtHalf)
          .labels("verdict", v -> v.side())
          .ints("points", v -> v.points().size())
          .ints("points_within", v -> v.pointsOn(TermSide.WITHIN))
          .ints("points_beyond", v -> v.pointsOn(TermSide.BEYOND))
          .axes(Axis.FUNCTION);

  private static final Columns<PhaseTime> TIMES =
      Columns.ofCell(PhaseTime::cell, Axis.ALGORITHM)
          .labels("phase", p -> p.phase())
          .doubles("collapse_lambda", PhaseTime::lambda)
          .longs("runs", p -> p.time().runs())
          .longs("ended", p -> p.time().solved())
          .longs("cut_by_optimum", PhaseTime::cutByOptimum)
          .intervals("duration", p -> p.time().doubt() == null ? p.time().ert() : null)
          .doubles("mean_lo", p -> p.time().meanLo())
          .labels("doubt", p -> p.time().doubt())
          .intervals("lemma_9_ratio", PhaseTime::lemma9Ratio)
          .axes(Axis.FUNCTION);

  private static final Columns<Lasting> FITS =
      new Columns<Lasting>(l -> l.series().first())
          .strings("series", l -> l.series().name())
          .axes(Axis.N, Axis.K, Axis.CHI, Axis.P_C, Axis.START, Axis.ALGORITHM)
          .doubles("collapse_lambda", Lasting::lambda)
          .ints("cells", l -> l.series().usable().size())
          .ints("cells_left_out", l -> l.series().cells().size() - l.series().usable().size())
          .ints("least_mu", l -> fittedSizes(l).min(Integer::compare).orElse(null))
          .ints("largest_mu", l -> fittedSizes(l).max(Integer::compare).orElse(null))
          .intervals("rate", Lasting::rate)
          .doubles("proven_rate", Lasting::provenRate)
          .intervals("exponent", Lasting::exponent)
          .labels("fits_better", l -> l.closerLaw().orElse(null))
          .axes(Axis.FUNCTION);

  /** The incomplete cells have runs that are still to be made, or to be made again. */
  public Recordings(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    this(
        new DistanceQuery(tables), new StepQuery(tables), PhaseTime.all(tables, incomplete, tails));
  }

  /** Writes the tables {@code lemmas}, {@code phase_times} and {@code phase_fits}. */
  public void write(ReportDraft draft, List<Lasting> fits) {
    LEMMAS.write(draft, Table.LEMMAS, steps.summaries.stream().flatMap(s -> s.verdicts().stream()));
    TIMES.write(draft, Table.PHASE_TIMES, phases.stream());
    FITS.write(draft, Table.PHASE_FITS, fits.stream().filter(l -> l.series().isAlong(Axis.MU)));
  }

  private static Stream<Integer> fittedSizes(Lasting lasting) {
    return lasting.series().usable().stream().map(m -> m.cell().mu());
  }
}
