package org.jumpsweep.estimate;

import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.kernel.Cell;

/** No estimate can be made of a cell. The message names it, the reason and the way out. */
public final class NotCoveredException extends BadInputException {
  private static final long serialVersionUID = 1;

  NotCoveredException(Cell cell, String reason) {
    super("cannot estimate " + cell + ": " + reason);
  }
}
