package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;

/**
 * The stored runs of one cell. What they leave unknown is null.
 *
 * @param cell the cell
 * @param runs how many there are
 * @param solved how many found the optimum
 * @param ert all evaluations divided by runs solved; with none solved, only its lower end is finite
 * @param sd known if there are two or more runs and all are solved
 * @param q25 Kaplan and Meier's lower quartile
 * @param median their median
 * @param q75 their upper quartile
 * @param plateau the mean time to the plateau, known if every run got there
 */
public record CellSummary(
    Cell cell,
    long runs,
    long solved,
    Interval ert,
    @Nullable Double sd,
    @Nullable Long q25,
    @Nullable Long median,
    @Nullable Long q75,
    @Nullable Interval plateau)
    implements Measurement, Serializable {

  /** With fewer solved runs, the logarithm of the ERT is too biased and too skewed to fit. */
  public static final int MIN_SOLVED = 5;

  @Override
  public Source source() {
    return Source.RUNS;
  }

  @Override
  public Interval log10Runtime() {
    return ert.log10();
  }

  @Override
  public boolean isUsable() {
    return solved >= MIN_SOLVED;
  }

  /** Whether some run met its budget. */
  public boolean isCensored() {
    return solved < runs;
  }
}
