package org.jumpsweep.sweep.ledger;

import java.io.Serializable;
import java.util.Optional;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.StoredRun;

/** The budget and probes with which a run is made. */
public record RunSettings(long budget, Probes probes) implements Serializable {
  public static RunSettings of(RunSet set) {
    return new RunSettings(set.maxEvaluations(), set.probes());
  }

  /** How to make a stored run again, if it falls short of the set's. It keeps its probes. */
  static Optional<RunSettings> toRemake(StoredRun run, RunSet set) {
    Probes had = run.recorded();
    Probes wanted = set.probes();
    boolean farEnough = run.solved() || run.maxEvaluations() >= set.maxEvaluations();
    boolean recorded =
        had.kinds().containsAll(wanted.kinds())
            && (!wanted.has(Probe.PHASES) || had.lambda() == wanted.lambda());
    return farEnough && recorded
        ? Optional.empty()
        : Optional.of(of(set.atLeast(run.maxEvaluations(), had)));
  }
}
