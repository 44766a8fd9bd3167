package org.jumpsweep.analysis.table;

import static org.jumpsweep.analysis.table.Columns.part;
import static org.jumpsweep.stats.Log10.LN_10;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.analysis.fit.SpeedUps.SpeedUp;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.analysis.fit.TermsFit.Summand;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SumFit;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** The tables {@code series}, {@code fits} and {@code terms}. */
public final class FitTables {
  private record SeriesCell(Series series, int index, Measurement time) {
    static Stream<SeriesCell> all(Series series) {
      List<Measurement> cells = series.cells();
      return IntStream.range(0, cells.size())
          .mapToObj(i -> new SeriesCell(series, i, cells.get(i)));
    }

    @Nullable Interval slopeAlong(Axis axis) {
      return series.isAlong(axis) ? Slopes.local(series, index) : null;
    }
  }

  private FitTables() {}

  /** A row per series and cell, which joins {@code fits} to its cells. */
  public static void writeSeries(ReportDraft draft, List<Series> all, SpeedUps speedUps) {
    Columns.<SeriesCell>ofCell(row -> row.time.cell())
        .strings("series", row -> row.series.name())
        .strings("along", row -> row.series.along().name())
        .labels("source", row -> row.series.source())
        .booleans("usable", row -> row.time.isUsable())
        .axes(Axis.ALGORITHM)
        .labels("doubt", row -> row.time.doubt())
        .intervals("log10_speed_up", row -> speedUps.of(row.time).map(SpeedUp::log10).orElse(null))
        .intervals("local_exponent", row -> row.slopeAlong(Axis.N))
        .intervals("local_base", part(row -> row.slopeAlong(Axis.K), Interval::pow10))
        .axes(Axis.FUNCTION)
        .write(draft, Table.SERIES, all.stream().flatMap(SeriesCell::all));
  }

  /** A row per series and model. */
  public static void writeFits(ReportDraft draft, List<Series> all, Fits fits) {
    Columns<Fit> columns = new Columns<>(fit -> fit.series().first());
    columns.strings("series", fit -> fit.series().name());
    for (Axis axis : Columns.FIRST_AXES) {
      columns.add(axis.name(), Columns.type(axis.kind()), fit -> shared(fit.series(), axis));
    }
    for (Axis axis : List.of(Axis.K, Axis.MU, Axis.CHI, Axis.P_C)) {
      columns.strings(
          axis + "_rule", fit -> fit.series().isAlong(axis) ? null : fit.series().setting(axis));
    }
    columns
        .labels("source", fit -> fit.series().source())
        .strings("along", fit -> fit.series().along().name())
        .strings("model", fit -> fit.model().name)
        .ints("cells", Fit::cells)
        .ints("cells_left_out", Fit::cellsLeftOut)
        .booleans("in_scope", Fit::inScope)
        .intervals("log10_constant", FitTables::constant)
        .doubles("log10_max_ratio", part(Fit::scale, Fit.Placement::maxRatio))
        .doubles("log10_misfit", FitTables::misfit)
        .intervals("trend", Fit::trend)
        .intervals("exponent", along(Axis.N, Fit::slope))
        .labels("verdict", Fit::verdict)
        .intervals("rate", part(Fit::decay, Decay::rate))
        .doubles("proven_rate", along(Axis.MU, fit -> Models.provenRate(fit.series())))
        .ints("best_mu", along(Axis.MU, part(fit -> fit.series().best(), m -> m.cell().mu())))
        .doubles("log10_floor", part(Fit::decay, d -> d.logFloor().orElse(Double.NaN) / LN_10))
        .labels("shape", part(Fit::decay, Decay::shape))
        .strings(Axis.ALGORITHM.name(), fit -> label(fit.series(), Axis.ALGORITHM))
        .intervals("base", along(Axis.K, part(Fit::slope, FitTables::base)))
        .doubles(
            "conjectured_base",
            fit -> Slopes.isConjectured(fit.series()) ? Slopes.CONJECTURED_BASE : Double.NaN)
        .ints("bends_at", Fit::bendsAt)
        .strings(Axis.FUNCTION.name(), fit -> label(fit.series(), Axis.FUNCTION))
        .write(draft, Table.FITS, all.stream().flatMap(s -> fits.of(s).stream()));
  }

  /** The axis's value where all cells of the series share it. */
  private static @Nullable Object shared(Series series, Axis axis) {
    return !series.isAlong(axis) && series.isConstant(axis) ? axis.value(series.first()) : null;
  }

  /** The cells' label if they share one, so that it joins; otherwise the parameters' rules. */
  private static String label(Series series, Axis axis) {
    return series.isConstant(axis) ? axis.text(series.first()) : series.setting(axis);
  }

  /** Without an interval the lower end is unknown, not 0. */
  private static Interval base(Interval log10) {
    Interval base = log10.pow10();
    return log10.isBounded() ? base : Interval.around(base.value(), Double.POSITIVE_INFINITY);
  }

  private static <V> Columns.Value<Fit, V> along(Axis axis, Columns.Value<Fit, V> value) {
    return fit -> fit.series().isAlong(axis) ? value.of(fit) : null;
  }

  private static @Nullable Interval constant(Fit fit) {
    if (fit.decay() != null) {
      return Interval.around(fit.decay().logStart() / LN_10, Double.POSITIVE_INFINITY);
    }
    return fit.scale() == null ? null : fit.scale().constant();
  }

  /** Unknown where the curve has as many parameters as there are cells. */
  private static @Nullable Double misfit(Fit fit) {
    if (fit.decay() != null) {
      return fit.decay().rate().isBounded() ? fit.decay().misfit() / LN_10 : null;
    }
    return fit.scale() != null && fit.scale().constant().isBounded() ? fit.scale().misfit() : null;
  }

  /** A row per list of terms, family and term. */
  public static void writeTerms(ReportDraft draft, List<TermsFit> fits) {
    Columns<Summand> columns = new Columns<>(term -> term.series().first());
    columns
        .strings("model", term -> term.fit().name())
        .strings("family", term -> term.fit().family().name())
        .strings("term", Summand::text)
        .intervals("log10_constant", Summand::log10Constant)
        .doubles("log10_misfit", part(term -> term.fit().sum(), SumFit::log10Misfit))
        .booleans("above_zero", term -> term.fit().sum() == null ? null : term.isAboveZero())
        .ints("cells", term -> term.fit().cells().size())
        .ints("cells_left_out", term -> term.fit().cellsLeftOut())
        .labels("source", term -> term.series().source());
    for (Axis axis : ListUtils.removeAll(Axis.OF_CELL, List.of(Axis.N, Axis.K))) {
      String suffix = axis.kind() == Axis.Kind.WORD ? "" : "_rule";
      columns.strings(axis + suffix, term -> term.series().setting(axis));
    }
    columns.write(draft, Table.TERMS, fits.stream().flatMap(fit -> fit.terms().stream()));
  }
}
