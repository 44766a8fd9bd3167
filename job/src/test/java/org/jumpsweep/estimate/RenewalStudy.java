package org.jumpsweep.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;

/** Sets renewal beside direct runs where few runs collapse, for {@code bench/estimates}. */
public final class RenewalStudy {
  private static final double EVALUATIONS = 2e8;
  private static final int CHUNKS = 100;

  private RenewalStudy() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    System.out.println("n mu chi: collapse chance, its share of the mean; renewal; runs; score");
    int cells = 0;
    int within = 0;
    for (int n : new int[] {10, 12, 16, 20}) {
      for (int mu : new int[] {32, 40, 48, 56, 64}) {
        for (double chi : new double[] {0.02, 0.04, 0.08}) {
          cells++;
          within += Math.abs(score(new Cell(n, 2, mu, chi, 1, Start.UNIFORM))) <= 2 ? 1 : 0;
        }
      }
    }
    System.out.printf("%s of %s cells lie within two errors.%n", within, cells);
  }

  private static double score(Cell cell) {
    Estimate renewal = Estimates.of(cell, Method.RENEWAL, 0.1);
    double mean = Log10.value(renewal.log10Mean().orElseThrow());
    double error = renewal.relError().orElseThrow();
    DirectRuns runs = new DirectRuns(cell, (int) Math.ceil(EVALUATIONS / CHUNKS / mean));
    List<double[]> chunks = new ArrayList<>();
    // Far from the seeds of renewal's own chunks, so that the two share no run.
    for (int index = 500_000; chunks.size() < CHUNKS; index++) {
      chunks.add(runs.perform(Experiment.firstSeed(index), new Work(1L << 60, Heartbeat.NONE)));
    }
    PooledMean direct = PooledMean.ofRatio(chunks);
    double score =
        Math.log(mean / Log10.value(direct.log10Value())) / Math.hypot(error, direct.relError());
    RenewalParts parts = renewal.parts().orElseThrow();
    System.out.printf(
        "%s %s %s: %.2g, %.0f %%; %.4g +- %.1f %%; %.4g +- %.1f %%; %+.2f%n",
        cell.n(),
        cell.mu(),
        cell.chi(),
        parts.collapseChance(),
        100 * (1 - parts.approachMean() / mean),
        mean,
        100 * error,
        Log10.value(direct.log10Value()),
        100 * direct.relError(),
        score);
    return score;
  }
}
