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
import org.jumpsweep.kernel.Landscape;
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

  /** This rule for a population of any fitness. */
  public @Nullable TieBreaker onRows(BitRows rows, FitnessBuckets buckets, RandomStream random) {
    return switch (this) {
      case UNIFORM -> null;
      case OLDEST -> new Oldest(buckets, random);
      case CROWDING -> new Crowding(buckets, random);
      case DUPLICATES, MOST_COPIES -> new Copies(this, rows, buckets, random);
      case CONVEX_HULL -> new RowHull(rows, buckets, random);
      case HAMMING -> new RowHamming(rows, buckets, random);
    };
  }

  /**
   * This rule for a population on the plateau.
   *
   * @param climb the rule as it stood at the end of the climb, if there was one
   */
  public @Nullable TieBreaker onPlateau(
      Cell cell, PlateauPopulation population, @Nullable TieBreaker climb, RandomStream random) {
    return switch (this) {
      case UNIFORM -> null;
      // Only the climb knows the individuals' ages.
      case OLDEST -> climb != null ? climb : new Oldest(allEqual(cell), random);
      case CROWDING -> new Crowding(allEqual(cell), random);
      case DUPLICATES, MOST_COPIES -> new Copies(this, population, allEqual(cell), random);
      case CONVEX_HULL, HAMMING ->
          new SharedZeros(this, population, cell.k(), allEqual(cell), random);
    };
  }

  private static FitnessBuckets allEqual(Cell cell) {
    int[] fitness = new int[cell.mu()];
    Arrays.fill(fitness, Landscape.of(cell).rank(cell.k()));
    return new FitnessBuckets(fitness);
  }

  /** The heap that this rule needs on rows of this many bytes. */
  public long bytesOnRows(Cell cell, long rowBytes) {
    return switch (this) {
      case UNIFORM, CROWDING -> 0;
      case OLDEST, DUPLICATES, MOST_COPIES -> 48L * cell.mu();
      // The counts' digits and a spare row, twice while they are made anew.
      case CONVEX_HULL, HAMMING ->
          24L * cell.mu() + 2L * (SlotCounts.digits(cell.mu()) + 1) * rowBytes;
    };
  }

  /**
   * The heap that this rule needs on a {@link PlateauPopulation}, with its room for an offspring.
   */
  public long bytesOnPlateau(Cell cell) {
    long zeros = (cell.mu() + 1L) * cell.k();
    return switch (this) {
      case UNIFORM -> 0;
      case OLDEST, CROWDING, DUPLICATES, MOST_COPIES -> 64L * cell.mu() + 4 * zeros;
      case CONVEX_HULL, HAMMING -> 48L * cell.mu() + 28 * zeros;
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
