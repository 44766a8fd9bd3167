package org.jumpsweep.analysis.plateau;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.theory.Lemmas;

/** How long diversity lasts in a series of cells, fitted by two rival laws if that is along μ. */
public record Lasting(Series series, double lambda) {
  private static final double LN_10 = StrictMath.log(10);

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

  /** The line of ln duration against μ, whose slope is the rate; null with under two cells. */
  public @Nullable Regression exponential() {
    return line(mu -> mu);
  }

  /** The line of ln duration against ln μ, whose slope is the exponent. */
  public @Nullable Regression power() {
    return line(StrictMath::log);
  }

  /** Lemma 10's C/2; NaN for another algorithm than the paper's. */
  public double provenRate() {
    Cell cell = series.first();
    return series.isOfPaper()
        ? Lemmas.lemma10Constant(lambda, cell.chi(), cell.pC()) / 2
        : Double.NaN;
  }

  private @Nullable Regression line(DoubleUnaryOperator ofMu) {
    return series.isAlong(Axis.MU) && series.usable().size() >= 2
        ? Regression.line(logs(ofMu))
        : null;
  }

  private List<Observation> logs(DoubleUnaryOperator ofMu) {
    return series.usable().stream()
        .map(m -> Observation.of(ofMu.applyAsDouble(m.cell().mu()), m.log10Runtime().times(LN_10)))
        .toList();
  }
}
