package org.jumpsweep.estimate.levels;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Lemmas;

/**
 * One unbiased measurement of a cycle, from a single species until there is one again: its expected
 * iterations and its chance of success.
 *
 * <p>Each level makes success about n times likelier, and takes the flip of a shared zero, which is
 * about n times rarer. So a cycle is cut into stages by the highest level so far, and they are
 * simulated in order, each with the same effort. Neither success nor the step to a later stage is
 * waited for: their exact chances are summed over the populations visited.
 */
public final class Cycle {
  /** Snapshots that a stage keeps per walker. An eighth of them serve the stages after the next. */
  private static final int SNAPSHOTS = 32;

  /** A stage's populations, with weights in units of 10^log10Unit iterations per cycle. */
  private record StageSample(Snapshots snapshots, double log10Unit) {}

  private record Entrant(ListedZeros population, double log10Weight) {}

  private final Breeder breeder;
  private final RandomStream random;
  private final Cell cell;
  private final int size;
  private final Work work;
  private final List<StageSample> visited = new ArrayList<>();

  /** By stage, log10 of the chance that a cycle enters it. */
  private final double[] log10Inflows;

  private double log10Iterations;
  private double log10Success;

  /** {@code size} is about the number of walkers at a time; it affects only the variance. */
  public Cycle(Breeder breeder, int size, Work work) {
    this.breeder = breeder;
    this.size = size;
    this.work = work;
    cell = breeder.cell;
    random = breeder.random;
    log10Inflows = new double[cell.k() + 1];
  }

  /** log10 of the iterations, and of the chance of success. */
  public double[] measure() {
    // Stage 0 is the cycle's first iteration.
    Snapshots first = new Snapshots(1);
    first.offer(ListedZeros.ofOneSpecies(cell), 1, 1, random);
    visited.add(new StageSample(first, 0));
    log10Success = Lemmas.log10SuccessChance(cell, 0);
    for (int stage = 1; stage <= cell.k(); stage++) {
      List<Walker> walkers = enter(stage);
      if (!walkers.isEmpty()) {
        simulate(stage, walkers);
      }
    }
    return new double[] {log10Iterations, log10Success};
  }

  /**
   * The populations with which a stage begins, with weights that sum to 1. Every earlier stage has
   * its own branch into it: a double flip is n times rarer than a single one and worth n times
   * more, so leaving the number of flips to chance would miss it and never know.
   */
  private List<Walker> enter(int stage) {
    List<Entrant> entrants = new ArrayList<>();
    for (StageSample earlier : visited) {
      for (Walker snapshot : earlier.snapshots.sample()) {
        ListedZeros population = snapshot.population().widened(cell, stage);
        int flipped = stage - population.level;
        int d = breeder.drawParents(population);
        double log10Chance = breeder.log10Chance(population.level, d, flipped);
        double log10Weight = earlier.log10Unit + Log10.of(snapshot.weight()) + log10Chance;
        work.step();
        if (Double.isFinite(log10Weight)) {
          breeder.breed(population, flipped, random.nextDouble());
          if (population.level > 0) {
            entrants.add(new Entrant(population, log10Weight));
          }
        }
      }
      earlier.snapshots.shrink(size * SNAPSHOTS / 8);
    }
    double inflow = Log10.sum(entrants.stream().mapToDouble(Entrant::log10Weight).toArray());
    log10Inflows[stage] = inflow;
    return entrants.stream()
        .map(entrant -> new Walker(entrant.population, Log10.value(entrant.log10Weight - inflow)))
        .toList();
  }

  /** Follows the walkers until none is left in this stage. */
  private void simulate(int stage, List<Walker> walkers) {
    Dynamics dynamics = new Dynamics(breeder, 1, stage);
    Resampler resampler = new Resampler(cell, stage, size, log10Inflows, random);
    Snapshots snapshots = new Snapshots(size * SNAPSHOTS);
    int stride = 2 * cell.mu();
    for (long round = 0; !walkers.isEmpty(); round++) {
      work.checkLimit();
      boolean arriving = round == 0;
      List<Walker> survivors = new ArrayList<>();
      resampler.resample(
          walkers,
          (walker, interest) -> {
            ListedZeros population = walker.population();
            if (!arriving && stage < cell.k()) {
              // From a lower level the next stage is a further flip away.
              double reach = population.level == stage ? 1 : Math.max(1e-6, cell.mutationRate());
              snapshots.offer(population, walker.weight() * stride, interest * reach, random);
            }
            // A random first stride gives every step the same chance of a snapshot.
            int steps = arriving ? random.nextInt(stride) : stride;
            if (dynamics.advance(population, walker.weight(), steps, work)) {
              survivors.add(walker);
            }
          });
      walkers = survivors;
    }
    double log10Unit = log10Inflows[stage] + dynamics.log10Iterations;
    visited.add(new StageSample(snapshots, log10Unit));
    for (int d = 0; d < dynamics.visits.length; d++) {
      double iterations = log10Unit + Log10.of(dynamics.visits[d]);
      log10Iterations = Log10.sum(log10Iterations, iterations);
      log10Success = Log10.sum(log10Success, iterations + Lemmas.log10SuccessChance(cell, d));
    }
  }
}
