package org.jumpsweep.algorithm.ga.probe;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;

/**
 * Hands what an engine does on the plateau to the probes that were asked for. The iteration that
 * finds the optimum counts, and leaves the population as it was.
 */
public final class Recorder {
  private final @Nullable DiversityProbe diversity;
  private final @Nullable TransitionProbe transitions;
  private final @Nullable PhaseProbe phases;
  private @Nullable SpeciesTracker species;
  private long iterations;

  /** The probes report the rough nanoseconds of their own long work to {@code worked}. */
  public Recorder(Cell cell, long seed, Probes probes, Population population, LongConsumer worked) {
    diversity = probes.has(Probe.DIVERSITY) ? new DiversityProbe(cell, population, worked) : null;
    if (!probes.has(Probe.TRANSITIONS) && !probes.has(Probe.PHASES)) {
      transitions = null;
      phases = null;
      return;
    }
    SpeciesTracker tracker = new SpeciesTracker(population);
    species = tracker;
    transitions =
        probes.has(Probe.TRANSITIONS)
            ? new TransitionProbe(cell, RandomStream.forProbes(cell, seed), tracker, worked)
            : null;
    phases =
        probes.has(Probe.PHASES)
            ? new PhaseProbe(cell.mu(), probes.lambda(), tracker.largestSize())
            : null;
  }

  /** Iterations that changed nothing, and whose parents the engine never drew. */
  public void skippedWhateverTheParents(long count) {
    if (transitions != null) {
      transitions.skippedWhateverTheParents(count);
    }
    advance(count);
  }

  /** Iterations that changed nothing, with all their parents in the largest species. */
  public void skippedWithinMajority(long count) {
    if (transitions != null) {
      transitions.skippedWithinMajority(count);
    }
    advance(count);
  }

  public void chose(int parent, int mate) {
    if (transitions != null) {
      transitions.chose(parent, mate);
    }
  }

  public void evaluated() {
    if (species != null) {
      species.readNewLabels();
    }
    if (transitions != null) {
      transitions.evaluated();
    }
    advance(1);
  }

  private void advance(long count) {
    iterations += count;
    if (diversity != null) {
      diversity.unchangedBefore(iterations);
    }
  }

  public void replaced(int individual) {
    if (species != null) {
      follow(species, individual);
    }
  }

  private void follow(SpeciesTracker tracker, int individual) {
    int size = tracker.largestSize();
    int growth = tracker.replaced(individual, transitions == null ? 0 : transitions.rankToFollow());
    if (transitions != null) {
      transitions.changed(size, growth);
    }
    if (phases != null) {
      phases.observe(iterations, tracker.largestSize());
      if (transitions == null && phases.haveEnded()) {
        species = null;
      }
    }
  }

  /** The run, with these recordings added. */
  public Run finish(Run run) {
    if (run.outcome().solved()) {
      evaluated();
    }
    return new Run(
        run.outcome(),
        diversity == null ? List.of() : diversity.finish(iterations),
        transitions == null ? List.of() : transitions.finish(),
        phases == null ? Optional.empty() : Optional.of(phases.finish(iterations)),
        run.progress());
  }

  /** What the probes need, given the size of a {@link Population#genotype}. */
  public static long memoryBytes(Cell cell, Probes probes, long genotypeBytes) {
    long bytes = probes.has(Probe.DIVERSITY) ? DiversityProbe.memoryBytes(cell) : 0;
    if (probes.has(Probe.TRANSITIONS) || probes.has(Probe.PHASES)) {
      bytes += cell.mu() * (genotypeBytes + 400);
    }
    return bytes;
  }
}
