package org.jumpsweep.analysis.plateau;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/** The paper's bounds on the steps of a species that holds half the population or more. */
public enum LemmaClaim implements Labelled {
  /** Near crossover's p+ is at most Lemma 5's term. */
  LEMMA_5,
  /** Near crossover's p− is at least Lemma 6's. */
  LEMMA_6,
  /** Far crossover's 2p+ − p− is at most 0. */
  LEMMA_7,
  /** Mutation's p− is at least Lemma 8's term. */
  LEMMA_8,
  /** Near crossover's p+ − p− is at most 0, as the first case of Lemma 10's proof has it. */
  NEAR_DRIFT,
  /** p+ − p− over all events is at most 0: what Lemma 10 needs. */
  TOTAL_DRIFT;

  /** The steps that the claim is about. */
  StepRates about(StepRates steps) {
    return switch (this) {
      case LEMMA_5, LEMMA_6, NEAR_DRIFT -> steps.under(Event.NEAR);
      case LEMMA_7 -> steps.under(Event.FAR);
      case LEMMA_8 -> steps.under(Event.MUTATION);
      case TOTAL_DRIFT -> steps;
    };
  }

  Interval measured(StepRates steps) {
    return switch (this) {
      case LEMMA_5 -> steps.pPlus();
      case LEMMA_6, LEMMA_8 -> steps.pMinus();
      case LEMMA_7 -> steps.weightedDrift(2);
      case NEAR_DRIFT, TOTAL_DRIFT -> steps.drift();
    };
  }

  /** The bound without its O(1/n) term, averaged over the sizes at which the steps began. */
  double term(Cell cell, StepRates steps) {
    return switch (this) {
      case LEMMA_5 -> steps.mean(y -> Lemmas.lemma5Up(cell, y));
      case LEMMA_6 -> steps.mean(y -> Lemmas.lemma6Down(cell, y));
      case LEMMA_8 -> steps.mean(y -> Lemmas.lemma8Step(cell, y));
      default -> 0;
    };
  }

  /** By how much the steps are on the wrong side of the term; negative on the claimed side. */
  Interval excess(Cell cell, StepRates steps) {
    boolean isLowerBound = this == LEMMA_6 || this == LEMMA_8;
    return measured(steps).plus(-term(cell, steps)).times(isLowerBound ? -1 : 1);
  }
}
