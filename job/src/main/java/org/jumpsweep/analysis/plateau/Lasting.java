package org.jumpsweep.analysis.plateau;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.jumpsweep.stats.Log10.LN_10;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/**
 * How long diversity lasts in a series of cells, fitted by two rival laws if that is along μ.
 *
 * @param exponential the line of ln duration against μ, whose slope is the rate; null with under
 *     two cells
 * @param power the line of ln duration against ln μ, whose slope is the exponent
 * @param closerLaw the law that is closer to the durations, if their errors and scatter leave no
 *     doubt
 */
public record Lasting(
    Series series,
    double lambda,
    @Nullable Regression exponential,
    @Nullable Regression power,
    Optional<GrowthLaw> closerLaw) {

  /** The laws of Lemma 10 and of Dang et al. */
  public enum GrowthLaw implements Labelled {
    EXPONENTIAL,
    POWER
  }

  private Lasting(Series series, double lambda) {
    this(series, lambda, line(series, mu -> mu), line(series, StrictMath::log), closer(series));
  }

  public static List<Lasting> of(List<PhaseTime> phases) {
    List<Lasting> all = new ArrayList<>();
    phases.stream()
        .filter(phase -> phase.phase() == ProofPhase.DIVERSE)
        .collect(groupingBy(PhaseTime::lambda, TreeMap::new, mapping(PhaseTime::time, toList())))
        .forEach(
            (lambda, times) ->
                PhaseTime.series(times).forEach(series -> all.add(new Lasting(series, lambda))));
    return all;
  }

  /**
   * Hotelling's test. With u and v for μ and ln μ in standard units, ln duration is fitted by a + b
   * (u + v) + c (u − v). For a rising curve, the sign of c then says which of u and v it follows
   * more closely.
   */
  private static Optional<GrowthLaw> closer(Series series) {
    List<Observation> logs = logs(series, mu -> mu);
    if (!series.isAlong(Axis.MU) || logs.size() < 4) {
      return Optional.empty();
    }
    double[] u = StatUtils.normalize(logs.stream().mapToDouble(Observation::x).toArray());
    double[] v =
        StatUtils.normalize(logs.stream().mapToDouble(o -> StrictMath.log(o.x())).toArray());
    double[][] design = new double[u.length][];
    Arrays.setAll(design, i -> new double[] {1, u[i] + v[i], u[i] - v[i]});
    Regression both = Regression.of(design, logs);
    Interval lead = both.coefficient(2);
    return both.coefficient(1).lo() > 0 && !lead.contains(0)
        ? Optional.of(lead.lo() > 0 ? GrowthLaw.EXPONENTIAL : GrowthLaw.POWER)
        : Optional.empty();
  }

  /** Lemma 10's C/2; NaN for another algorithm than the paper's. */
  public double provenRate() {
    Cell cell = series.first();
    return series.isOfPaper()
        ? Lemmas.lemma10Constant(lambda, cell.chi(), cell.pC()) / 2
        : Double.NaN;
  }

  private static @Nullable Regression line(Series series, DoubleUnaryOperator ofMu) {
    return series.isAlong(Axis.MU) && series.usable().size() >= 2
        ? Regression.line(logs(series, ofMu))
        : null;
  }

  private static List<Observation> logs(Series series, DoubleUnaryOperator ofMu) {
    return series.usable().stream()
        .map(m -> Observation.of(ofMu.applyAsDouble(m.cell().mu()), m.log10Runtime().times(LN_10)))
        .toList();
  }
}
