package org.jumpsweep.config.seeds;

import java.io.Serializable;
import org.apache.commons.collections4.SetUtils;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;

/** Runs of one cell that share a budget and probes. */
public record RunSet(SeedRange seeds, long maxEvaluations, Probes probes) implements Serializable {
  public RunSet with(SeedRange otherSeeds) {
    return new RunSet(otherSeeds, maxEvaluations, probes);
  }

  /** These seeds with the larger budget and the probes of both. If it has phases, its λ holds. */
  public RunSet atLeast(long budget, Probes others) {
    double lambda = (probes.has(Probe.PHASES) ? probes : others).lambda();
    Probes both =
        probes.equals(others)
            ? probes
            : new Probes(SetUtils.union(probes.kinds(), others.kinds()), lambda);
    return new RunSet(seeds, Math.max(maxEvaluations, budget), both);
  }
}
