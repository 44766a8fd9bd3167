package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.theory.Rivals;
import org.jumpsweep.theory.Theorem4;

/** The models, in the order of their rows in {@code fits}. */
public final class Models {
  public static final Model THEOREM =
      new Bound(
          "theorem",
          "Theorem 4's bound",
          "n√k(μ ln μ + ln n) + (μn + μ² ln μ)·n^(k−1)/min(exp(Cμ/2), n^(k−1)) + n^(k−1)",
          Theorem4::log10Bound,
          atConstantRates(Theorem4::inScope));
  static final Model PLATEAU_TIME =
      new Bound(
          "plateau_time",
          "Theorem 1's bound",
          "n√k(μ ln μ + ln n), against the time to the plateau",
          Theorem4::log10Climb,
          atConstantRates(cell -> Theorem4.climbInScope(cell) && cell.start() == Start.UNIFORM)) {
        @Override
        public boolean appliesTo(Series series) {
          return super.appliesTo(series) && series.source() == Source.RUNS;
        }

        // The other doubts concern what follows the climb.
        @Override
        @Nullable Interval log10Time(Measurement cell) {
          return cell instanceof CellSummary runs
                  && runs.runs() >= CellSummary.MIN_SOLVED
                  && runs.doubt() != Doubt.INCOMPLETE
                  && runs.plateau() != null
              ? runs.plateau().log10()
              : null;
        }
      };
  public static final Model POWER_LAW = new Slopes("power_law", "c·n^a", Axis.N);
  public static final Model DECAY = new DecayInMu();
  public static final Model EXPONENTIAL = new Slopes("exponential", "c·b^k", Axis.K);

  /** The expressions for the whole runtime that compete to describe a series along n. */
  public static final List<Model> RUNTIME_BOUNDS =
      List.of(
          THEOREM,
          new Bound(
              "dang",
              "Dang et al.'s bound",
              "n^k/μ + n^(k−1) ln n",
              Rivals::log10Dang,
              atConstantRates(Rivals::dangInScope)),
          new Bound(
              "jansen_wegener",
              "Jansen and Wegener's bound",
              "μn²k³ + 4^k/p_c",
              Rivals::log10JansenWegener,
              series -> series.isConstant(Axis.CHI) && series.all(Rivals::jansenWegenerInScope)),
          new Bound(
              "mutation_only",
              "the time to jump by mutation",
              "1/(p^k (1−p)^(n−k)) with p = χ/n",
              Rivals::log10MutationOnly,
              series -> series.all(Rivals::mutationOnlyInScope)),
          new Bound(
              "conjecture",
              "n ln n + 4^k",
              "n ln n + 4^k",
              Rivals::log10Conjecture,
              // It states no conditions of its own, so Theorem 4's stand in.
              atConstantRates(Theorem4::inScope)));

  public static final List<Model> ALL =
      Stream.concat(RUNTIME_BOUNDS.stream(), Stream.of(PLATEAU_TIME, POWER_LAW, DECAY, EXPONENTIAL))
          .toList();

  private Models() {}

  /** Theorem 4's C/2, which {@link #DECAY}'s rate is set beside; NaN for another algorithm. */
  public static double provenRate(Series series) {
    return Theorem4.rate(series.first());
  }

  /** The paper takes χ and p_c as constants, so a rule that moves them with n is outside it. */
  private static Predicate<Series> atConstantRates(Predicate<Cell> condition) {
    return series ->
        series.isConstant(Axis.CHI) && series.isConstant(Axis.P_C) && series.all(condition);
  }
}
