package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jumpsweep.kernel.Cell;

/**
 * Figure 1's data for one cell: the frequency of each pairwise Hamming distance over time.
 *
 * @param runs how many of its runs are recorded
 * @param seed the least seed among them
 * @param single that run's samples, by distance
 * @param mean by distance, the mean over the runs not yet ended, until fewer than a quarter are
 *     left
 */
public record DistanceCurves(
    Cell cell,
    long runs,
    long seed,
    Map<Integer, List<PairShare>> single,
    Map<Integer, List<PairShare>> mean)
    implements Serializable {

  /** Of more distances than this, the commonest are kept. */
  public static final int MAX_DISTANCES = 16;

  /** A distance's share of all pairs at one iteration on the plateau. */
  public record PairShare(long iteration, double frequency) implements Serializable {}
}
