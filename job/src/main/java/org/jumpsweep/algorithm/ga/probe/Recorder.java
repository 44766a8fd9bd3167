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

  /** Whose offspring some skipped iterations made. */
  public enum SkippedParents {
    /** Those of any parents would have changed nothing, so the engine never drew them. */
    ANY,
    /** All were in the largest species. */
    MAJORITY
  }

  /**
   * Null if no probe needs one, or the function is not Jump. The probes report the rough
   * nanoseconds of their own long work to {@code worked}.
   */
  public static @Nullable Recorder of(
      Cell cell, long seed, Probes probes, Population population, LongConsumer worked) {
    return cell.function().isJump() && (probes.has(Probe.DIVERSITY) || followSpecies(probes))
        ? new Recorder(cell, seed, probes, population, worked)
        : null;
  }

  private static boolean followSpecies(Probes probes) {
    return probes.has(Probe.TRANSITIONS) || probes.has(Probe.PHASES);
  }

  public Recorder(Cell cell, long seed, Probes probes, Population population, LongConsumer worked) {
    diversity = probes.has(Probe.DIVERSITY) ? new DiversityProbe(cell, population, worked) : null;
    species = followSpecies(probes) ? new SpeciesTracker(population) : null;
    transitions =
        species != null && probes.has(Probe.TRANSITIONS)
            ? new TransitionProbe(cell, RandomStream.forProbes(cell, seed), species, worked)
            : null;
    phases =
        species != null && probes.has(Probe.PHASES)
            ? new PhaseProbe(cell.mu(), probes.lambda(), species.largestSize())
            : null;
  }

  public void skipped(long count, SkippedParents parents) {
    if (transitions != null) {
      transitions.skipped(count, parents);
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
    if (species == null) {
      return;
    }
    int size = species.largestSize();
    int growth = species.replaced(individual, transitions == null ? 0 : transitions.rankToFollow());
    if (transitions != null) {
      transitions.changed(size, growth);
    }
    if (phases != null) {
      phases.observe(iterations, species.largestSize());
      species = transitions == null && phases.haveEnded() ? null : species;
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
    return (probes.has(Probe.DIVERSITY) ? DiversityProbe.memoryBytes(cell) : 0)
        + (followSpecies(probes) ? cell.mu() * (genotypeBytes + 400) : 0);
  }
}
