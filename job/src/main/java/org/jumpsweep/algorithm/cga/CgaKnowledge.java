package org.jumpsweep.algorithm.cga;

import org.jumpsweep.algorithm.MutationKnowledge;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;

/**
 * What is known of the compact GA. It collapses when genetic drift has carried its frequencies to
 * the borders, and it then samples like mutation, at the rate 1/n, of a point on the plateau.
 */
record CgaKnowledge(Cell cell) implements Knowledge {
  /** Drift takes a frequency to a border within about μ² iterations, and back within about μn. */
  private static final double DRIFT_TIMES = 10;

  /** The wait if the frequencies were to stay at the borders. */
  @Override
  public double log10CollapseCost() {
    return new MutationKnowledge(cell.with(Axis.CHI, 1)).log10CollapseCost();
  }

  /** In a given time, a frequency drifts to a border with a chance that falls like exp(−cμ²). */
  @Override
  public boolean collapseFallsWithMu() {
    return !cell.function().isExpression();
  }

  @Override
  public double collapsedAfter() {
    return DRIFT_TIMES * cell.mu() * ((double) cell.mu() + cell.n());
  }

  @Override
  public Outcome trialRun(Cell trial, long seed, long maxEvaluations, Heartbeat heartbeat) {
    return new Cga().run(trial, seed, maxEvaluations, Probes.NONE, heartbeat).outcome();
  }
}
