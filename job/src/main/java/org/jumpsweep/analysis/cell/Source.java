package org.jumpsweep.analysis.cell;

import org.jumpsweep.text.Labelled;

/** The table that a runtime comes from. A series never mixes the two. */
public enum Source implements Labelled {
  RUNS,
  ESTIMATES
}
