package org.jumpsweep.analysis.plateau;

import static org.jumpsweep.analysis.table.Columns.part;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.plateau.Lasting.GrowthLaw;
import org.jumpsweep.analysis.plateau.LemmaVerdict.TermSide;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** The derived tables {@code lemmas}, {@code phase_times} and {@code phase_fits}. */
public final class PlateauTables {
  private static final Columns<LemmaVerdict> LEMMAS =
      new Columns<LemmaVerdict>(LemmaVerdict::cell)
          .axes(Columns.FIRST_AXES)
          .axis(Axis.ALGORITHM)
          .strings("claim", v -> v.claim().label())
          .intervals("measured", LemmaVerdict::measured)
          .doubles("term", LemmaVerdict::term)
          .intervals("ratio", LemmaVerdict::ratio)
          .intervals("ratio_at_half", LemmaVerdict::ratioAtHalf)
          .strings("verdict", v -> v.side().label())
          .ints("points", v -> v.points().size())
          .ints("points_within", v -> v.pointsOn(TermSide.WITHIN))
          .ints("points_beyond", v -> v.pointsOn(TermSide.BEYOND))
          .axis(Axis.FUNCTION);

  private static final Columns<PhaseTime> TIMES =
      new Columns<PhaseTime>(PhaseTime::cell)
          .axes(Columns.FIRST_AXES)
          .axis(Axis.ALGORITHM)
          .strings("phase", p -> p.phase().label())
          .doubles("collapse_lambda", PhaseTime::lambda)
          .longs("runs", p -> p.time().runs())
          .longs("ended", p -> p.time().solved())
          .longs("cut_by_optimum", PhaseTime::cutByOptimum)
          .intervals("duration", p -> p.time().doubt() == null ? p.time().ert() : null)
          .doubles("mean_lo", p -> p.time().meanLo())
          .doubts("doubt", p -> p.time().doubt())
          .intervals("lemma_9_ratio", PhaseTime::lemma9Ratio)
          .axis(Axis.FUNCTION);

  private static final Columns<Lasting> FITS =
      new Columns<Lasting>(l -> l.series().first())
          .strings("series", l -> l.series().name())
          .axes(List.of(Axis.N, Axis.K, Axis.CHI, Axis.P_C, Axis.START, Axis.ALGORITHM))
          .doubles("collapse_lambda", Lasting::lambda)
          .ints("cells", l -> l.series().usable().size())
          .ints("cells_left_out", l -> l.series().cells().size() - l.series().usable().size())
          .ints("least_mu", l -> fittedSizes(l).min(Integer::compare).orElse(null))
          .ints("largest_mu", l -> fittedSizes(l).max(Integer::compare).orElse(null))
          .intervals("rate", part(Lasting::exponential, line -> line.coefficient(1)))
          .doubles("proven_rate", Lasting::provenRate)
          .intervals("exponent", part(Lasting::power, line -> line.coefficient(1)))
          .strings("fits_better", l -> l.closerLaw().map(GrowthLaw::label).orElse(null))
          .axis(Axis.FUNCTION);

  private PlateauTables() {}

  /** A table is written even without rows, so that none outlives its recordings. */
  public static void write(ReportDraft draft, Recordings recordings, List<Lasting> fits) {
    Stream<StepSummary> steps = recordings.steps().summaries.stream();
    LEMMAS.write(draft, Table.LEMMAS, steps.flatMap(one -> one.verdicts().stream()));
    TIMES.write(draft, Table.PHASE_TIMES, recordings.phases().stream());
    FITS.write(draft, Table.PHASE_FITS, fits.stream().filter(l -> l.series().isAlong(Axis.MU)));
  }

  private static Stream<Integer> fittedSizes(Lasting lasting) {
    return lasting.series().usable().stream().map(m -> m.cell().mu());
  }
}
