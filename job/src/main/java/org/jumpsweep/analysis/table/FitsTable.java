package org.jumpsweep.analysis.table;

import static org.jumpsweep.analysis.fit.DecayInMu.LN_10;
import static org.jumpsweep.analysis.table.Columns.part;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.fit.Exponential;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Verdict;
import org.jumpsweep.analysis.table.Columns.Value;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** The table {@code fits}: a row per series and model. */
public final class FitsTable {
  /** A fit with the name of its series, which is made once for all models. */
  private record NamedFit(String name, Series series, Fit fit) {}

  private static final Value<NamedFit, Fit.Placement> SCALE = e -> e.fit().scale();
  private static final Value<NamedFit, Decay> DECAY = e -> e.fit().decay();

  private FitsTable() {}

  public static void write(ReportDraft draft, List<Series> all, Function<Series, List<Fit>> fits) {
    Columns<NamedFit> columns =
        new Columns<NamedFit>(e -> e.series().first()).strings("series", NamedFit::name);
    Columns.FIRST_AXES.forEach(
        axis -> columns.add(axis.name(), Columns.type(axis.kind()), shared(axis)));
    for (Axis axis : List.of(Axis.K, Axis.MU, Axis.CHI, Axis.P_C)) {
      columns.strings(
          axis.name() + "_rule", e -> e.series().isAlong(axis) ? null : e.series().setting(axis));
    }
    columns
        .strings("source", e -> e.series().source().label())
        .strings("along", e -> e.series().along().name())
        .strings("model", e -> e.fit().model().name())
        .ints("cells", e -> e.fit().cells())
        .ints("cells_left_out", e -> e.fit().cellsLeftOut())
        .booleans("in_scope", e -> e.fit().inScope())
        .intervals("log10_constant", FitsTable::constant)
        .doubles("log10_max_ratio", part(SCALE, Fit.Placement::maxRatio))
        .doubles("log10_misfit", FitsTable::misfit)
        .intervals("trend", e -> e.fit().trend())
        .intervals("exponent", e -> e.fit().exponent())
        .strings("verdict", part(e -> e.fit().verdict(), Verdict::label))
        .intervals("rate", part(DECAY, Decay::rate))
        .doubles("proven_rate", alongMu(Models::provenRate))
        .ints("best_mu", alongMu(s -> s.best().map(best -> best.cell().mu()).orElse(null)))
        .doubles("log10_floor", part(DECAY, d -> d.logFloor().orElse(Double.NaN) / LN_10))
        .strings("shape", part(DECAY, d -> d.shape().label()))
        .strings(Axis.ALGORITHM.name(), e -> label(e.series(), Axis.ALGORITHM))
        .intervals("base", FitsTable::base)
        .doubles(
            "conjectured_base", e -> Exponential.conjecturedBase(e.series()).orElse(Double.NaN))
        .ints("bends_at", e -> e.fit().bendsAt())
        .strings(Axis.FUNCTION.name(), e -> label(e.series(), Axis.FUNCTION))
        .write(draft, Table.FITS, all.stream().flatMap(series -> entries(series, fits)));
  }

  private static Stream<NamedFit> entries(Series series, Function<Series, List<Fit>> fits) {
    String name = series.name();
    return fits.apply(series).stream().map(fit -> new NamedFit(name, series, fit));
  }

  /** The axis's value where all cells of the series share it. */
  private static Value<NamedFit, ?> shared(Axis axis) {
    return e ->
        !e.series().isAlong(axis) && e.series().isConstant(axis)
            ? axis.value(e.series().first())
            : null;
  }

  /** The cells' label if they share one, so that it joins; otherwise the parameters' rules. */
  private static String label(Series series, Axis axis) {
    return series.isConstant(axis) ? axis.text(series.first()) : series.setting(axis);
  }

  private static @Nullable Interval base(NamedFit entry) {
    Interval log10 = entry.fit().log10Base();
    if (log10 == null) {
      return null;
    }
    // Without an interval the lower end is unknown, not 0.
    Interval base = log10.pow10();
    return log10.isBounded() ? base : Interval.around(base.value(), Double.POSITIVE_INFINITY);
  }

  private static <V> Value<NamedFit, V> alongMu(Value<Series, V> value) {
    return e -> e.series().isAlong(Axis.MU) ? value.of(e.series()) : null;
  }

  private static @Nullable Interval constant(NamedFit entry) {
    Decay decay = entry.fit().decay();
    return decay == null
        ? part(SCALE, Fit.Placement::constant).of(entry)
        : Interval.around(decay.logStart() / LN_10, Double.POSITIVE_INFINITY);
  }

  /** Unknown where the curve has as many parameters as there are cells. */
  private static @Nullable Double misfit(NamedFit entry) {
    Decay decay = entry.fit().decay();
    if (decay != null) {
      return decay.rate().isBounded() ? decay.misfit() / LN_10 : null;
    }
    Fit.Placement scale = entry.fit().scale();
    return scale != null && scale.constant().isBounded() ? scale.misfit() : null;
  }
}
