package org.jumpsweep.sweep.ledger;

import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.store.EstimateRecord;

/** The state of a cell's estimate. */
public enum EstimateState {
  NOT_ASKED,
  /** Not stored, or stored for a request that does not answer this one. */
  MISSING,
  CONVERGED,
  /** Stopped by a work limit at least as large as the config's. An earlier value may be kept. */
  NOT_CONVERGED;

  static EstimateState of(EstimateRecord stored, EstimateRequest request) {
    if (stored.estimate().converged() && !stored.isOutdated() && answers(stored, request)) {
      return CONVERGED;
    }
    // Another error or another method may be within reach of the same work.
    for (EstimateRequest failed : stored.failures()) {
      if (failed.maxSteps() >= request.maxSteps()
          && failed.relError() == request.relError()
          && failed.method() == Estimators.choose(stored.cell(), request).method()) {
        return NOT_CONVERGED;
      }
    }
    return MISSING;
  }

  /** Another method replaces a value only once, and only if that loses no precision. */
  private static boolean answers(EstimateRecord stored, EstimateRequest request) {
    Method used = stored.estimate().method();
    if (used == Method.EXACT || request.method() == Method.EXACT) {
      return used == Method.EXACT;
    }
    return (request.method() == Method.AUTO
            || request.method() == used
            || stored.met().contains(request.method()))
        ? stored.targetRelError() <= request.relError()
        : stored.targetRelError() < request.relError();
  }
}
