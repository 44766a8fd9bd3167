package org.jumpsweep.analysis.table;

import static org.jumpsweep.analysis.fit.DecayInMu.LN_10;
import static org.jumpsweep.analysis.table.Columns.part;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Parameter;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Verdict;
import org.jumpsweep.analysis.table.Columns.Value;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;

/** The table {@code fits}: a row per series and model. */
public final class FitsTable {
  /** A fit with the name of its series, which is made once for all models. */
  public record Entry(String name, Series series, Fit fit) {}

  private static final Value<Entry, Fit.Scale> SCALE = e -> e.fit().scale();
  private static final Value<Entry, Decay> DECAY = e -> e.fit().decay();

  public static final Columns<Entry> COLUMNS =
      new Columns<Entry>()
          .strings("series", Entry::name)
          .ints("n", part(fixed(Parameter.N), Double::intValue))
          .ints("k", part(fixed(Parameter.K), Double::intValue))
          .ints("mu", part(fixed(Parameter.MU), Double::intValue))
          .doubles("chi", fixed(Parameter.CHI))
          .doubles("p_c", fixed(Parameter.P_C))
          .strings("start", e -> e.series().first().start().label())
          .strings("k_rule", rule(Parameter.K))
          .strings("mu_rule", rule(Parameter.MU))
          .strings("chi_rule", rule(Parameter.CHI))
          .strings("p_c_rule", rule(Parameter.P_C))
          .strings("source", e -> e.series().source().label())
          .strings("along", e -> e.series().along().label())
          .strings("model", e -> e.fit().model().name())
          .ints("cells", e -> e.fit().cells())
          .ints("cells_left_out", e -> e.fit().cellsLeftOut())
          .booleans("in_scope", e -> e.fit().inScope())
          .intervals("log10_constant", FitsTable::constant)
          .doubles("log10_max_ratio", part(SCALE, Fit.Scale::maxRatio))
          .doubles("log10_misfit", FitsTable::misfit)
          .intervals("trend", e -> e.fit().trend())
          .intervals("exponent", e -> e.fit().exponent())
          .strings("verdict", part(e -> e.fit().verdict(), Verdict::label))
          .intervals("rate", part(DECAY, Decay::rate))
          .doubles("proven_rate", alongMu(Models::provenRate))
          .ints("best_mu", alongMu(s -> s.best().map(best -> best.cell().mu()).orElse(null)))
          .doubles("log10_floor", part(DECAY, d -> d.logFloor().orElse(Double.NaN) / LN_10))
          .strings("shape", part(DECAY, d -> d.shape().label()));

  private FitsTable() {}

  public static Stream<Entry> entries(Series series) {
    String name = series.name();
    return series.fits().stream().map(fit -> new Entry(name, series, fit));
  }

  /** The axis' value where all cells of the series share it. */
  private static Value<Entry, Double> fixed(Parameter axis) {
    return e ->
        axis != e.series().along() && e.series().isConstant(axis)
            ? axis.of(e.series().first())
            : null;
  }

  private static Value<Entry, String> rule(Parameter axis) {
    return e -> axis == e.series().along() ? null : e.series().setting(axis);
  }

  private static <V> Value<Entry, V> alongMu(Value<Series, V> value) {
    return e -> e.series().along() == Parameter.MU ? value.of(e.series()) : null;
  }

  private static @Nullable Interval constant(Entry entry) {
    Decay decay = entry.fit().decay();
    return decay == null
        ? part(SCALE, Fit.Scale::constant).of(entry)
        : Interval.around(decay.logStart() / LN_10, Double.POSITIVE_INFINITY);
  }

  /** Unknown where the curve has as many parameters as there are cells. */
  private static @Nullable Double misfit(Entry entry) {
    Decay decay = entry.fit().decay();
    if (decay != null) {
      return decay.rate().isBounded() ? decay.misfit() / LN_10 : null;
    }
    Fit.Scale scale = entry.fit().scale();
    return scale != null && scale.constant().isBounded() ? scale.misfit() : null;
  }
}
