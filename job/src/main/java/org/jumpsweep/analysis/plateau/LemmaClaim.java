package org.jumpsweep.analysis.plateau;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/** The paper's bounds on the steps of a species that holds half the population or more. */
public enum LemmaClaim implements Labelled {
  LEMMA_5("near p+", "Lemma 5: at most its term, plus O(1/n)"),
  LEMMA_6("near p−", "Lemma 6: at least its term"),
  LEMMA_7("far 2p+ − p−", "Lemma 7: at most 0"),
  LEMMA_8("mutation's p−", "Lemma 8: at least its term"),
  /** It is at most 0 in the first case of Lemma 10's proof. */
  NEAR_DRIFT("the near drift", ""),
  TOTAL_DRIFT("the total drift", "Lemma 10 needs it below 0");

  public final String quantity;
  public final String statement;

  LemmaClaim(String quantity, String statement) {
    this.quantity = quantity;
    this.statement = statement;
  }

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
