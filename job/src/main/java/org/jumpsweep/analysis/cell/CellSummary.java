package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.PooledWaits;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.stats.doubt.WaitProfile;

/**
 * The stored runs of one cell. What they leave unknown is null.
 *
 * @param waits their number and sums
 * @param ert all evaluations divided by runs solved; with none solved, only its lower end is finite
 * @param sd known if there are two or more runs and all are solved
 * @param q25 Kaplan and Meier's lower quartile
 * @param median their median
 * @param q75 their upper quartile
 * @param plateau the mean time to the plateau, known if every run got there
 * @param meanLo a lower confidence limit of the mean that assumes nothing
 * @param doubt why {@code ert} cannot be read as the expected runtime; null if it can
 * @param mean what {@link TailFindings} judges
 * @param ruling what it found; clear until then
 * @param log10Exact NaN if not at hand
 */
public record CellSummary(
    Cell cell,
    PooledWaits waits,
    Interval ert,
    @Nullable Double sd,
    @Nullable Long q25,
    @Nullable Long median,
    @Nullable Long q75,
    @Nullable Interval plateau,
    double meanLo,
    @Nullable Doubt doubt,
    Mean mean,
    Ruling ruling,
    double log10Exact)
    implements Measurement, Serializable {

  /** With fewer solved runs, the logarithm of the ERT is too biased and too skewed to fit. */
  public static final int MIN_SOLVED = WaitProfile.MIN_FINISHED;

  /** The waits for a phase. One that ended counts as solved. */
  public static CellSummary of(Cell cell, WaitProfile waits) {
    return of(cell, Mean.of(Mean.PHASE, waits), waits, null, quartile -> OptionalLong.empty());
  }

  /** Whole runs. */
  public static CellSummary of(Cell cell, CellSample runs, IntFunction<OptionalLong> quartiles) {
    return of(cell, runs.mean(), runs.runtimes(), runs.meanClimb().orElse(null), quartiles);
  }

  /** Any waits, which are not judged yet. The quartiles go by their index from 0 to 2. */
  public static CellSummary of(
      Cell cell,
      Mean mean,
      WaitProfile waits,
      @Nullable Interval plateau,
      IntFunction<OptionalLong> quartiles) {
    WaitingTimes sums = waits.sums();
    OptionalDouble sd = sums.sd();
    return new CellSummary(
        cell,
        sums.pooled(),
        sums.ert(),
        sd.isPresent() ? sd.getAsDouble() : null,
        boxed(quartiles.apply(0)),
        boxed(quartiles.apply(1)),
        boxed(quartiles.apply(2)),
        plateau,
        waits.meanLo(),
        mean.looksBiased() ? Doubt.CENSORED : null,
        mean,
        Ruling.CLEAR,
        Double.NaN);
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  Question question() {
    return new Question(cell, mean);
  }

  /** The same runs, with the doubt of this ruling or none. */
  public CellSummary ruled(Ruling found) {
    return with(found.doubt(), found, log10Exact);
  }

  /** The same runs, in doubt for this reason. */
  public CellSummary inDoubt(Doubt reason) {
    return with(reason, ruling, log10Exact);
  }

  /**
   * The same runs beside their exact value. They have no rare tail if their interval holds it, and
   * are in doubt if their 99.9 % interval misses it.
   */
  public CellSummary beside(double log10) {
    double exact = StrictMath.pow(10, log10);
    if (doubt == Doubt.RARE_TAIL && holds(ert, exact)) {
      return with(null, Ruling.CLEAR, log10);
    }
    boolean isChecked = doubt == null && !Double.isNaN(exact);
    boolean isAgainst =
        isChecked && !holds(ert, exact) && !holds(waits.ert(Z_AGAINST_EXACT), exact);
    return with(isAgainst ? Doubt.AGAINST_EXACT : doubt, ruling, log10);
  }

  /** Runs that all take the same time have an interval of no width, so rounding must pass. */
  private static boolean holds(Interval interval, double exact) {
    return interval.lo() * (1 - 1e-9) <= exact && exact <= interval.hi() * (1 + 1e-9);
  }

  private CellSummary with(@Nullable Doubt reason, Ruling found, double log10) {
    return new CellSummary(
        cell, waits, ert, sd, q25, median, q75, plateau, meanLo, reason, mean, found, log10);
  }

  public long runs() {
    return waits.count();
  }

  /** How many found the optimum. */
  public long solved() {
    return waits.finished();
  }

  @Override
  public Source source() {
    return Source.RUNS;
  }

  @Override
  public Interval log10Runtime() {
    double unknown = Double.POSITIVE_INFINITY;
    return (hasRuntime() ? ert : new Interval(unknown, meanLo, unknown)).log10();
  }

  @Override
  public boolean isUsable() {
    return doubt == null && solved() >= MIN_SOLVED;
  }

  @Override
  public boolean isMostlyClimb() {
    return cell.start() == Start.UNIFORM && plateau != null && plateau.lo() > ert.hi() / 2;
  }

  /** Whether {@code ert} is a value for the expected runtime. If not, {@code meanLo} is all. */
  public boolean hasRuntime() {
    return doubt == null && solved() > 0;
  }

  /** What the mean is known to reach: the interval's lower end, else the exact value or limit. */
  public double leastMean() {
    if (hasRuntime()) {
      return ert.lo();
    }
    return Double.isNaN(log10Exact) ? meanLo : StrictMath.pow(10, log10Exact);
  }

  /** Whether some run met its budget. */
  public boolean isCensored() {
    return solved() < runs();
  }
}
