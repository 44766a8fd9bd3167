package org.jumpsweep.config.seeds;

import java.io.Serializable;
import org.jumpsweep.kernel.Probes;

/** Runs of one cell that share a budget and probes. */
public record RunSet(SeedRange seeds, long maxEvaluations, Probes probes) implements Serializable {
  public RunSet with(SeedRange otherSeeds) {
    return new RunSet(otherSeeds, maxEvaluations, probes);
  }
}
