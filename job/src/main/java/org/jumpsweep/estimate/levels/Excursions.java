package org.jumpsweep.estimate.levels;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Lemmas;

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
  /** A pass weighs its number to this power. The first are far off, and must fade quickly. */
  private static final int FADING = 6;

  private final Cell cell;
  private final Resolution resolution;
  private final Work work;
  private final RandomStream random;
  private final Breeder breeder;
  private final Arrivals arrivals;

  /** All passes so far, the later ones with more weight. */
  private final Flows known;

  public Excursions(Breeder breeder, Resolution resolution, Work work) {
    this.breeder = breeder;
    this.resolution = resolution;
    this.work = work;
    cell = breeder.cell;
    random = breeder.random;
    arrivals = new Arrivals(breeder);
    known = new Flows(cell.k());
  }

  /** The flows of the counted passes. */
  public Flows measure() {
    Flows counted = new Flows(cell.k());
    for (int pass = 1; pass <= resolution.warmUpPasses() + resolution.countedPasses(); pass++) {
      for (int milestone : Milestone.inOrderOfPass(cell.k())) {
        Flows row = milestone == 0 ? leaveOneSpecies() : leave(milestone);
        known.add(StrictMath.pow(pass, FADING), row);
        counted.add(pass > resolution.warmUpPasses() ? 1 : 0, row);
      }
    }
    work.checkLimit();
    return counted;
  }

  /** In one species all iterations are alike, so one of them stands for all. */
  private Flows leaveOneSpecies() {
    Flows row = new Flows(cell.k());
    sumChances(0, 0, 1, List.of(new Walker(ListedZeros.ofOneSpecies(cell), 1)), row);
    return row;
  }

  private Flows leave(int from) {
    Flows row = new Flows(cell.k());
    double[] origins = arrivals.origins(from, known);
    int milestones = origins.length;
    if (origins[milestones - 1] == 0) {
      return row;
    }
    int level = Milestone.level(from);
    Dynamics dynamics = new Dynamics(breeder, level, level);
    int sample = resolution.sample();
    Snapshots visited = new Snapshots(sample);
    List<Snapshots> ends = Stream.generate(() -> new Snapshots(sample)).limit(milestones).toList();
    int longest = resolution.generations() * cell.mu();
    double undisturbed = StrictMath.exp(-longest * (cell.k() - level) * cell.mutationRate());
    long end =
        work.steps() + (long) (Milestone.effort(from, undisturbed) * resolution.size() * longest);
    // The error lies in the rarer of staying and falling, so enough of both ends the work.
    int enough = resolution.outcomes();
    int stayed = 0;
    int fell = 0;
    while (work.steps() < end && Math.min(stayed, fell) < enough) {
      ListedZeros population = arrivals.draw(from, origins, work);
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
    List<Walker> seen = visited.sample();
    for (int d = 0; d < dynamics.visits.length; d++) {
      sumChances(from, d, dynamics.visits[d] * Log10.value(dynamics.log10Iterations), seen, row);
    }
    return row;
  }

  /** Makes an excursion, and tells whether the population is still at its level. */
  private boolean follow(ListedZeros population, Dynamics dynamics, Snapshots visited) {
    // A random first stride gives every step the same chance of a snapshot.
    int first = random.nextInt(cell.mu());
    for (int stride = 0; stride < resolution.generations(); stride++) {
      if (!dynamics.advance(population, 1, stride == 0 ? first : cell.mu(), work)) {
        return false;
      }
      visited.offer(population, 1, 1, random);
    }
    return dynamics.advance(population, 1, cell.mu() - first, work);
  }

  /** Adds the time, successes and upward flows of iterations with parents at distance 2d. */
  private void sumChances(int from, int d, double iterations, List<Walker> visited, Flows row) {
    int level = Milestone.level(from);
    row.addIterations(from, iterations, Log10.value(Lemmas.log10SuccessChance(cell, d)));
    for (int flipped = 1; level + flipped <= cell.k(); flipped++) {
      int to = Milestone.FROM_BELOW.at(level + flipped);
      row.addFlow(from, to, iterations * Log10.value(breeder.log10Chance(level, d, flipped)));
      arrivals.remember(from, to, visited);
    }
  }
}
