package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** The rules for who leaves among W, the least fit of the μ individuals and the offspring. */
public enum Ties {
  /** Any of them: Algorithm 1, which needs no {@link TieBreaker}. */
  UNIFORM,
  /** The one that was evaluated first. */
  OLDEST,
  /** A parent of the offspring, if one is in W. */
  CROWDING,
  /** One that has a copy, if any has. */
  DUPLICATES,
  /** One with the most copies. */
  MOST_COPIES,
  /** One that leaves behind the most positions with both bit values. */
  CONVEX_HULL,
  /** One with the least sum of Hamming distances to the other μ. */
  HAMMING;

  public static final Axis AXIS =
      Axis.word("ties", Stream.of(values()).map(Ties::label).toArray(String[]::new))
          .withDefault(UNIFORM.label())
          .shownAs("ties", "tie rule");

  public static Ties of(Cell cell) {
    return valueOf(AXIS.text(cell).toUpperCase(Locale.ROOT));
  }

  /** The name in configs and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** This rule for a population whose fitness is in these buckets. */
  public @Nullable TieBreaker on(Population population, FitnessBuckets buckets) {
    return switch (this) {
      case UNIFORM -> null;
      case OLDEST -> new Oldest(buckets, population.random);
      case CROWDING -> new Crowding(buckets, population.random);
      case DUPLICATES, MOST_COPIES -> new Copies(this, population, buckets);
      case CONVEX_HULL, HAMMING -> {
        if (population instanceof BitRows rows) {
          yield this == HAMMING ? new RowHamming(rows, buckets) : new RowHull(rows, buckets);
        }
        yield new SharedZeros(this, (PlateauPopulation) population, buckets);
      }
    };
  }

  /** This rule from the plateau on, where all have one rank, given the climb's if there was one. */
  public @Nullable TieBreaker onPlateau(
      Population population, int rank, @Nullable TieBreaker climb) {
    // Only the climb knows the individuals' ages.
    if (this == UNIFORM || (this == OLDEST && climb != null)) {
      return climb;
    }
    int[] fitness = new int[population.mu];
    Arrays.fill(fitness, rank);
    return on(population, new FitnessBuckets(fitness));
  }

  /** The heap that this rule needs on rows of so many bytes, or on so many listed zeros. */
  public long memoryBytes(int mu, long rowBytes, long zeros) {
    return switch (this) {
      case UNIFORM -> 0;
      case OLDEST, CROWDING -> 40L * mu;
      case DUPLICATES, MOST_COPIES -> 80L * mu;
      // On rows: the counts' digits and a spare row, twice while they are made anew.
      case CONVEX_HULL, HAMMING -> 48L * mu + 28 * zeros + 2L * (RowRule.digits(mu) + 1) * rowBytes;
    };
  }

  /** A parent of the offspring leaves if one is in W, and otherwise any member of W. */
  static final class Crowding extends TieBreaker {
    Crowding(FitnessBuckets buckets, RandomStream random) {
      super(buckets, random);
    }

    @Override
    int leaver(int parent, int mate) {
      // Two parents are drawn alike and crossover treats them alike, so the first is a uniform one.
      if (buckets.isLeastFit(parent)) {
        return parent;
      }
      boolean mateTies = mate != Population.NO_MATE && buckets.isLeastFit(mate);
      return mateTies ? mate : candidate(random.nextInt(candidates()));
    }
  }
}
