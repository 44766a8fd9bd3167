package org.jumpsweep.algorithm.ga.probe;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.Species;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/**
 * Hands what an engine does on the plateau to the probes that were asked for. The iteration that
 * finds the optimum counts, and leaves the population as it was.
 */
public final class Recorder {
  private final @Nullable DiversityProbe diversity;
  private final @Nullable TransitionProbe transitions;
  private final @Nullable PhaseProbe phases;
  private final Population population;
  private @Nullable Species species;
  private int speciesOfOffspring;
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
    this.population = population;
    species = followSpecies(probes) ? new Species(population) : null;
    for (int x = 0; species != null && x < population.mu; x++) {
      species.list(x, species.grow(species.find(x)));
    }
    transitions =
        species != null && probes.has(Probe.TRANSITIONS)
            ? new TransitionProbe(cell, seed, population, species, worked)
            : null;
    phases =
        species != null && probes.has(Probe.PHASES)
            ? new PhaseProbe(cell.mu(), probes.lambda(), species.sizeAt(0))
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

  /** The offspring is built, and the individual that it will replace can still be read. */
  public void entering() {
    if (species != null) {
      speciesOfOffspring = species.find(population.mu);
    }
  }

  public void entered(int individual) {
    if (species == null) {
      return;
    }
    if (transitions != null) {
      transitions.changing(species.of(individual), speciesOfOffspring);
    }
    species.remove(individual);
    species.list(individual, species.grow(speciesOfOffspring));
    if (phases != null) {
      phases.observe(iterations, species.sizeAt(0));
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

  public static long memoryBytes(Cell cell, Probes probes) {
    return (probes.has(Probe.DIVERSITY) ? DiversityProbe.memoryBytes(cell) : 0)
        + (followSpecies(probes) ? 400L * cell.mu() : 0);
  }
}
