package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.KaplanMeier;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.WaitProfile;

/**
 * How long a cell's runs take until their best is at least as fit as one target.
 *
 * @param time as of runtimes, in which a run that reached the target counts as solved
 * @param horizon up to when every run is known: the least budget that cut a wait off, or if none
 *     did, the longest wait
 */
public record TargetTime(double fitness, CellSummary time, long horizon) implements Serializable {

  /**
   * Sums up the waits for a target, which are not judged yet.
   *
   * @param waits a {@linkplain SortedWaits#pack packed} wait per run; they are sorted in place
   */
  static TargetTime of(Cell cell, int target, long[] waits) {
    WaitProfile profile = new WaitProfile();
    KaplanMeier quartiles = new KaplanMeier(waits.length, 0.25, 0.5, 0.75);
    long horizon = 0;
    boolean hasCutOff = false;
    for (SortedWaits sorted = new SortedWaits(waits); sorted.hasNext(); ) {
      SortedWaits.Endings ended = sorted.take(sorted.nextTime());
      profile.add(ended.time(), ended.finished(), ended.cutOff());
      quartiles.add(ended.time(), ended.finished(), ended.cutOff());
      horizon = hasCutOff ? horizon : ended.time();
      hasCutOff |= ended.cutOff() > 0;
    }
    CellSummary summary =
        CellSummary.of(cell, Mean.of(target, profile), profile, null, quartiles::quantile);
    return new TargetTime(Targets.of(cell).value(target), summary, horizon);
  }

  public Cell cell() {
    return time.cell();
  }

  public long reached() {
    return time.solved();
  }
}
