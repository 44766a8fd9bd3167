package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import java.util.List;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.KaplanMeier;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.stats.doubt.WaitProfile;

/**
 * How long a cell's runs take until their best is at least as fit as one target.
 *
 * @param target its index in the cell's {@link Targets}
 * @param time as of runtimes, in which a run that reached the target counts as solved
 * @param horizon up to when every run is known: the least budget that cut a wait off, or if none
 *     did, the longest wait
 */
public record TargetTime(int target, double fitness, CellSummary time, long horizon)
    implements Serializable {

  /**
   * Sums up the waits for a target, which are not judged yet.
   *
   * @param waits a {@linkplain SortedWaits#pack packed} wait per run; they are sorted in place
   */
  static TargetTime of(Cell cell, int target, long[] waits) {
    WaitProfile profile = new WaitProfile();
    long horizon = 0;
    boolean hasCutOff = false;
    for (SortedWaits sorted = new SortedWaits(waits); sorted.hasNext(); ) {
      SortedWaits.Endings ended = sorted.take(sorted.nextTime());
      profile.add(ended.time(), ended.finished(), ended.cutOff());
      horizon = hasCutOff ? horizon : ended.time();
      hasCutOff |= ended.cutOff() > 0;
    }
    KaplanMeier quartiles = new SortedWaits(waits).quantiles(0.25, 0.5, 0.75);
    CellSummary summary = CellSummary.of(cell, target, profile, quartiles::quantile);
    return new TargetTime(target, Targets.of(cell).value(target), summary, horizon);
  }

  /**
   * The same time with its doubt. That to the optimum is the cell's runtime, and keeps its doubt.
   *
   * @param whole all the cell's runs, with or without their progress
   * @param rulings on all targets but the optimum; none if runs or their recordings are missing
   */
  TargetTime judged(CellSummary whole, List<Ruling> rulings) {
    Doubt ofCell = whole.doubt();
    CellSummary judged;
    if (target == Targets.of(cell()).size() - 1 && ofCell != null) {
      judged = time.inDoubt(ofCell);
    } else if (rulings.isEmpty()) {
      judged = time.inDoubt(Doubt.INCOMPLETE);
    } else {
      judged = time.ruled(target < rulings.size() ? rulings.get(target) : Ruling.CLEAR);
    }
    return new TargetTime(target, fitness, judged, horizon);
  }

  public Cell cell() {
    return time.cell();
  }

  public long reached() {
    return time.solved();
  }
}
