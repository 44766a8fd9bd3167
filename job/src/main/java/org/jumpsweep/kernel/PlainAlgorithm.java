package org.jumpsweep.kernel;

import java.util.Objects;

/**
 * An algorithm that is written as a paper would print it. It gives its {@link #name}, its {@link
 * #parameters} and {@link #optimize}; counting and stopping are done for it.
 */
public interface PlainAlgorithm extends Algorithm {
  /**
   * Searches for ever: {@link Evaluator#evaluate} ends the run. One instance serves all threads, so
   * a run keeps its state in local variables. It may be called twice for one run.
   *
   * @param cell n, k, the start, and the values of the parameters, which {@link Axis#number} reads
   * @param random the only source of chance that keeps a run reproducible
   * @param f gives the starting points, the operators, and the fitness of a point
   */
  void optimize(Cell cell, RandomStream random, Evaluator f);

  @Override
  default Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Tally first = new Tally(cell, maxEvaluations, probes, heartbeat);
    Run run = new Evaluator(cell, seed, first, null).run(this);
    if (run != null) {
      return run;
    }
    // It needed more of its points than their counts of zeros. This try draws the same counts.
    Heartbeat onward = done -> heartbeat.beat(Math.max(done, first.evaluations));
    Tally second = new Tally(cell, maxEvaluations, probes, onward);
    return Objects.requireNonNull(
        new Evaluator(cell, seed, second, RandomStream.forPlaces(cell, seed)).run(this));
  }

  @Override
  default boolean takesAnyFunction() {
    return true;
  }

  @Override
  default boolean recordsProgress() {
    return true;
  }

  /** Room for 2μ + 16 bit strings. An algorithm that holds much more should say so. */
  @Override
  default long memoryBytes(Cell cell, Probes probes) {
    return (1 << 16) + (2L * cell.mu() + 16) * (cell.n() + 32L);
  }
}
