package org.jumpsweep.algorithm.ga;

/** Why a stretch of iterations ended. */
enum Stop {
  /** For housekeeping only: the run goes on. */
  PAUSE,
  /** The whole population has just reached the plateau. */
  PLATEAU,
  /** The population on the plateau has just become one species, and the caller asked to know. */
  ONE_SPECIES,
  /** The next evaluation, which fits the budget and is not counted yet, is the optimum's. */
  OPTIMUM,
  /** The budget is spent. */
  BUDGET
}
