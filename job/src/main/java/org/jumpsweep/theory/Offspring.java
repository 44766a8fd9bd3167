package org.jumpsweep.theory;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/**
 * Lists the offspring of a population with their chances. Given the parents, the offspring's bits
 * are independent, so its zeros in the columns of one pattern are binomial.
 */
final class Offspring {
  private record ParentPair(int x, int y, Wide chance) {}

  private record Draw(int columns, int zeros) {}

  /** The patterns that a population has, and an offspring's zeros in the columns of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Listing(
      int[] counts, int[] patterns, int[] zeros, BiConsumer<int[], Wide> visitor) {}

  private final double rate;
  private final List<ParentPair> parents = new ArrayList<>();
  private final Map<Draw, Wide[]> chances = new HashMap<>();

  Offspring(Cell cell) {
    rate = cell.mutationRate();
    int mu = cell.mu();
    Wide pair = Wide.of(cell.pC()).over(Wide.of(mu * mu));
    for (int x = 0; x < mu; x++) {
      // Mutation alone is crossover of a parent with itself.
      parents.add(new ParentPair(x, x, pair.plus(Wide.of((1 - cell.pC()) / mu))));
      for (int y = 0; y < x; y++) {
        parents.add(new ParentPair(x, y, pair.plus(pair)));
      }
    }
  }

  /** Visits each offspring with {@code total} zeros, by its zeros per pattern in a reused array. */
  void forEach(ColumnCounts population, int total, BiConsumer<int[], Wide> visitor) {
    int[] counts = population.counts;
    // The commonest pattern comes last: it may have millions of columns, and takes what is left.
    int[] patterns =
        IntStream.range(0, counts.length)
            .filter(pattern -> counts[pattern] > 0)
            .boxed()
            .sorted(comparingInt(pattern -> counts[pattern]))
            .mapToInt(Integer::intValue)
            .toArray();
    Listing listing = new Listing(counts, patterns, new int[counts.length], visitor);
    Wide[] start = parents.stream().map(ParentPair::chance).toArray(Wide[]::new);
    extend(listing, 0, total, IntStream.of(counts).sum(), start);
  }

  /** {@code soFar} holds, for each pair of parents, the chance of the choices made. */
  private void extend(Listing listing, int depth, int zerosLeft, int columnsLeft, Wide[] soFar) {
    if (depth == listing.patterns.length) {
      Wide chance = Arrays.stream(soFar).reduce(Wide.ZERO, Wide::plus);
      if (!chance.isZero()) {
        listing.visitor.accept(listing.zeros, chance);
      }
      return;
    }
    int pattern = listing.patterns[depth];
    int columns = listing.counts[pattern];
    int later = columnsLeft - columns;
    Wide[] next = new Wide[soFar.length];
    for (int z = Math.max(0, zerosLeft - later); z <= Math.min(columns, zerosLeft); z++) {
      listing.zeros[pattern] = z;
      Wide[] factors = chances.computeIfAbsent(new Draw(columns, z), this::byParentalZeros);
      for (int i = 0; i < next.length; i++) {
        ParentPair pair = parents.get(i);
        next[i] = soFar[i].times(factors[(pattern >> pair.x & 1) + (pattern >> pair.y & 1)]);
      }
      extend(listing, depth + 1, zerosLeft - z, later, next);
    }
  }

  /** Its chance where none, one and both of the parents hold a zero. */
  private Wide[] byParentalZeros(Draw draw) {
    return new Wide[] {
      Wide.ofLog10(Log10.ofBinomial(draw.columns, rate, draw.zeros)),
      Wide.ofLog10(Log10.ofBinomial(draw.columns, 0.5, draw.zeros)),
      Wide.ofLog10(Log10.ofBinomial(draw.columns, rate, draw.columns - draw.zeros))
    };
  }
}
