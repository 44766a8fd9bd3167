package org.jumpsweep.analysis.plateau;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/**
 * How long diversity lasts in a series of cells, fitted by two rival laws if that is along μ.
 *
 * @param logStart where the line of ln duration against μ starts; NaN without two cells along μ
 * @param rate that line's slope, likewise
 * @param exponent the slope against ln μ, likewise
 * @param closerLaw the law that is closer to the durations, if their errors and scatter leave no
 *     doubt
 */
public record Lasting(
    Series series,
    double lambda,
    double logStart,
    Interval rate,
    Interval exponent,
    Optional<GrowthLaw> closerLaw) {

  /** The laws of Lemma 10 and of Dang et al. */
  public enum GrowthLaw implements Labelled {
    EXPONENTIAL,
    POWER
  }

  public static List<Lasting> of(List<PhaseTime> phases) {
    List<Lasting> all = new ArrayList<>();
    phases.stream()
        .filter(phase -> phase.phase() == ProofPhase.DIVERSE)
        .collect(groupingBy(PhaseTime::lambda, TreeMap::new, mapping(PhaseTime::time, toList())))
        .forEach((lambda, times) -> PhaseTime.series(times).forEach(s -> all.add(of(s, lambda))));
    return all;
  }

  private static Lasting of(Series series, double lambda) {
    List<Observation> byMu = series.logsByMu();
    if (!series.isAlong(Axis.MU) || byMu.size() < 2) {
      Interval unknown = Interval.around(Double.NaN, 0);
      return new Lasting(series, lambda, Double.NaN, unknown, unknown, Optional.empty());
    }
    List<Observation> byLog =
        byMu.stream().map(o -> new Observation(StrictMath.log(o.x()), o.y(), o.error())).toList();
    Optional<GrowthLaw> closer = byMu.size() < 4 ? Optional.empty() : closer(byMu, byLog);
    Regression line = Regression.line(byMu);
    double start = line.coefficient(0).value();
    Interval exponent = Regression.line(byLog).coefficient(1);
    return new Lasting(series, lambda, start, line.coefficient(1), exponent, closer);
  }

  /**
   * Hotelling's test. With u and v for μ and ln μ in standard units, ln duration is fitted by a + b
   * (u + v) + c (u − v). For a rising curve, the sign of c then says which of u and v it follows
   * more closely.
   */
  private static Optional<GrowthLaw> closer(List<Observation> byMu, List<Observation> byLog) {
    double[] u = StatUtils.normalize(byMu.stream().mapToDouble(Observation::x).toArray());
    double[] v = StatUtils.normalize(byLog.stream().mapToDouble(Observation::x).toArray());
    double[][] design = new double[u.length][];
    Arrays.setAll(design, i -> new double[] {1, u[i] + v[i], u[i] - v[i]});
    Regression both = Regression.of(design, byMu);
    Interval lead = both.coefficient(2);
    return both.coefficient(1).lo() > 0 && !lead.contains(0)
        ? Optional.of(lead.lo() > 0 ? GrowthLaw.EXPONENTIAL : GrowthLaw.POWER)
        : Optional.empty();
  }

  /** Lemma 10's C/2; NaN for another algorithm than the paper's. */
  public double provenRate() {
    return Lemmas.lemma10Rate(series.first(), lambda);
  }
}
