package org.jumpsweep.ledger;

import org.jumpsweep.estimate.Estimate;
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
  /** Stopped by a work limit at least as large as the config's. */
  NOT_CONVERGED;

  static EstimateState of(EstimateRecord stored, EstimateRequest request) {
    Estimate estimate = stored.estimate();
    if (request.method() != Method.AUTO && request.method() != estimate.method()) {
      return MISSING;
    }
    if (Estimators.isOutdated(stored.cell(), estimate)) {
      return MISSING;
    }
    if (estimate.converged()) {
      return stored.targetRelError() <= request.relError() || estimate.method() == Method.EXACT
          ? CONVERGED
          : MISSING;
    }
    // Another error or another method may be within reach of the same work.
    return stored.maxSteps() >= request.maxSteps()
            && stored.targetRelError() == request.relError()
            && Estimators.choose(stored.cell(), request).method() == estimate.method()
        ? NOT_CONVERGED
        : MISSING;
  }
}
