package org.jumpsweep.kernel;

/**
 * An algorithm that holds one parent and nothing else. An iteration makes {@link #offspring}
 * independent mutants, and one of the fittest, chosen uniformly, replaces the parent with the
 * chance {@link #acceptance}. The run ends at the first optimum, even within an iteration.
 *
 * <p>That is a Markov chain on the number of zeros, so its runs jump over waits, and its expected
 * runtime is computed exactly. Its methods must depend on their arguments alone, since their
 * answers are kept.
 */
public interface OneParentAlgorithm extends Algorithm {
  /** How each mutant is made from the parent. */
  Mutation mutation(Cell cell);

  /** How many mutants an iteration makes, from 1 up. */
  default int offspring(Cell cell) {
    return 1;
  }

  /**
   * The chance, from 0 to 1, that a child replaces its parent, given the function's values of both.
   * It may be asked of any child that mutation can make, however rarely, and of values in between.
   */
  double acceptance(Cell cell, double parent, double child);

  /**
   * The natural logarithm of {@link #acceptance}. Override it if that can be too small for a
   * double, below 10^−308. Only there is it asked, and only for the exact runtime.
   */
  default double logAcceptance(Cell cell, double parent, double child) {
    return StrictMath.log(acceptance(cell, parent, child));
  }

  @Override
  default Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Algorithms.Use use = new Algorithms.Use(this, cell);
    return new OneParentRun(use, seed, maxEvaluations, probes, heartbeat).run();
  }

  @Override
  default boolean takesAnyFunction() {
    return true;
  }

  @Override
  default boolean recordsProgress() {
    return true;
  }

  @Override
  default long memoryBytes(Cell cell, Probes probes) {
    return OneParentRun.memoryBytes(cell);
  }

  /** It has no state but its parent, so a run that starts in a trap is like one that fell in. */
  @Override
  default Knowledge knowledge(Cell cell) {
    return new Knowledge() {};
  }
}
