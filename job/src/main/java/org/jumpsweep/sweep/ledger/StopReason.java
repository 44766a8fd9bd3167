package org.jumpsweep.sweep.ledger;

import org.jumpsweep.text.Labelled;

/** Why a cell that is run to a precision gets no more seeds. */
public enum StopReason implements Labelled {
  PRECISION,
  /** It is shown slower than a rival. */
  RACE,
  MAX,
  /** More seeds cannot help. */
  DOUBT
}
