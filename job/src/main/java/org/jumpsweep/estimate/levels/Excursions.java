package org.jumpsweep.estimate.levels;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Lemmas;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * One measurement of a cell's {@link Flows}, by short excursions from each {@link Milestone} to the
 * next. This is exact milestoning: an excursion starts where an earlier one ended, and the flows so
 * far say how often from which. Passes over all milestones repeat until the first guesses are
 * forgotten, and only the passes after that are counted.
 *
 * <p>Success and the flip of a shared zero are not waited for. Their exact chances are summed over
 * the populations visited.
 */
public final class Excursions {
  private static final int LEAST_GENERATIONS = 96;

  /** An excursion's length, in multiples of the time for which a mutant's fate is usually open. */
  private static final int SETTLING_TIMES = 3;

  /** A pass weighs its number to this power. The first are far off, and must fade quickly. */
  private static final int FADING = 6;

  private final Cell cell;
  private final Resolution resolution;
  private final int generations;
  private final Work work;
  private final RandomStream random;
  private final Inheritances[][][] inheritances;
  private final Breeder breeder;
  private final Arrivals arrivals;
  private final int milestones;

  /** All passes so far, the later ones with more weight. */
  private final Flows known;

  public Excursions(Cell cell, long seed, Resolution resolution, Work work) {
    this(cell, seed, resolution, generations(cell), work);
  }

  Excursions(Cell cell, long seed, Resolution resolution, int generations, Work work) {
    this.cell = cell;
    this.resolution = resolution;
    this.work = work;
    this.generations = generations;
    random = new RandomStream(cell, seed);
    inheritances = Inheritances.table(cell);
    breeder = new Breeder(cell, random);
    arrivals = new Arrivals(cell, inheritances, breeder, random);
    milestones = Milestone.count(cell.k());
    known = new Flows(cell.k());
  }

  /**
   * The longest excursion, in generations of μ steps. A shorter one would take young mutants for
   * settled, and their deaths for the far rarer loss of an old level.
   */
  static int generations(Cell cell) {
    return Math.max(LEAST_GENERATIONS, SETTLING_TIMES * SpeciesWalk.generationsToSettle(cell));
  }

  /** The flows of the counted passes; empty if the work limit came first. */
  public Optional<Flows> measure() {
    Flows counted = new Flows(cell.k());
    for (int pass = 1; pass <= resolution.warmUpPasses() + resolution.countedPasses(); pass++) {
      for (int milestone : Milestone.inOrderOfPass(cell.k())) {
        Flows row = milestone == 0 ? leaveOneSpecies() : leave(milestone);
        known.add(StrictMath.pow(pass, FADING), row);
        counted.add(pass > resolution.warmUpPasses() ? 1 : 0, row);
      }
    }
    return work.left() == 0 ? Optional.empty() : Optional.of(counted);
  }

  /** In one species all iterations are alike, so one of them stands for all. */
  private Flows leaveOneSpecies() {
    Flows row = new Flows(cell.k());
    sumChances(0, new double[] {1}, List.of(new Walker(ListedZeros.ofOneSpecies(), 1)), 0, row);
    return row;
  }

  private Flows leave(int from) {
    Flows row = new Flows(cell.k());
    double[] origins = arrivals.origins(from, known);
    if (origins[milestones - 1] == 0) {
      return row;
    }
    int level = Milestone.level(from);
    Dynamics dynamics = new Dynamics(cell, inheritances, level, level, breeder, random);
    int sample = resolution.sample();
    Snapshots visited = new Snapshots(sample);
    List<Snapshots> ends = Stream.generate(() -> new Snapshots(sample)).limit(milestones).toList();
    double undisturbed = StrictMath.exp(-longest() * (cell.k() - level) * cell.mutationRate());
    long end =
        work.steps() + (long) (Milestone.effort(from, undisturbed) * resolution.size() * longest());
    // The error lies in the rarer of staying and falling, so enough of both ends the work.
    int enough = resolution.outcomes();
    int stayed = 0;
    int fell = 0;
    while (work.steps() < end && work.left() > 0 && Math.min(stayed, fell) < enough) {
      ListedZeros population = arrivals.draw(from, level, origins, work);
      // An offspring from below may complete the spread of a zero, and so land at a lower level.
      boolean stays = population.level == level && follow(population, dynamics, visited);
      if (stays || population.level < level) {
        int to = (stays ? Milestone.SETTLED : Milestone.FROM_ABOVE).at(population.level);
        row.addFlow(from, to, 1);
        stayed += stays ? 1 : 0;
        fell += stays ? 0 : 1;
        ends.get(to).offer(population, 1, 1, random);
      }
    }
    for (int to = 0; to < milestones; to++) {
      arrivals.remember(from, to, ends.get(to).sample());
    }
    sumChances(from, dynamics.visits(), visited.sample(), dynamics.log10Iterations(), row);
    return row;
  }

  /** Makes an excursion, and tells whether the population is still at its level. */
  private boolean follow(ListedZeros population, Dynamics dynamics, Snapshots visited) {
    // A random first stride gives every step the same chance of a snapshot.
    int first = random.nextInt(cell.mu());
    Walker walker = new Walker(population, /* weight= */ 1);
    for (int stride = 0; stride < generations; stride++) {
      if (!dynamics.advance(walker, stride == 0 ? first : cell.mu(), work)) {
        return false;
      }
      visited.offer(population, 1, 1, random);
    }
    return dynamics.advance(walker, cell.mu() - first, work);
  }

  /**
   * Adds the time, the successes and the upward flows of these steps, given by parents' distance.
   */
  private void sumChances(
      int from, double[] visits, List<Walker> visited, double log10IterationsPerStep, Flows row) {
    int level = Milestone.level(from);
    for (int d = 0; d < visits.length; d++) {
      double iterations = visits[d] * Log10.value(log10IterationsPerStep);
      row.addIterations(from, iterations, Log10.value(Lemmas.log10SuccessChance(cell, d)));
      for (int flipped = 1; level + flipped <= cell.k(); flipped++) {
        int to = Milestone.FROM_BELOW.at(level + flipped);
        row.addFlow(
            from, to, iterations * Log10.value(inheritances[level][d][flipped].log10Chance()));
        arrivals.remember(from, to, visited);
      }
    }
  }

  private int longest() {
    return generations * cell.mu();
  }
}
