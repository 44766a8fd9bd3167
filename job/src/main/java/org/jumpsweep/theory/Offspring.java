package org.jumpsweep.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/**
 * Lists the offspring of a population with their chances. Given the parents, the offspring's bits
 * are independent, so its zeros in the columns of one pattern are binomial.
 */
final class Offspring {
  /** Hears of an offspring by its zeros in the columns of each pattern. The array is reused. */
  @FunctionalInterface
  interface Visitor {
    void visit(int[] zeros, Wide chance);
  }

  private record ParentPair(int x, int y, Wide chance) {}

  /**
   * The offspring's zeros in the columns where {@code parentalZeros} of its parents hold a zero.
   */
  private record Draw(int columns, int zeros, int parentalZeros) {}

  private final double rate;
  private final List<ParentPair> parents = new ArrayList<>();
  private final Map<Draw, Wide> chances = new HashMap<>();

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

  /** Visits each possible offspring that has exactly {@code total} zeros. */
  void forEach(ColumnCounts population, int total, Visitor visitor) {
    // The commonest pattern comes last: it may have millions of columns, and takes what is left.
    int[] patterns =
        IntStream.range(0, population.patterns())
            .filter(pattern -> population.count(pattern) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(population::count))
            .mapToInt(Integer::intValue)
            .toArray();
    int columns = IntStream.of(patterns).map(population::count).sum();
    Wide[] start = parents.stream().map(ParentPair::chance).toArray(Wide[]::new);
    new Listing(population, patterns, visitor).extend(0, total, columns, start);
  }

  private final class Listing {
    private final ColumnCounts population;
    private final int[] patterns;
    private final Visitor visitor;
    private final int[] zeros;

    Listing(ColumnCounts population, int[] patterns, Visitor visitor) {
      this.population = population;
      this.patterns = patterns;
      this.visitor = visitor;
      this.zeros = new int[population.patterns()];
    }

    /** {@code soFar} holds, for each pair of parents, the chance of the choices made. */
    void extend(int depth, int zerosLeft, int columnsLeft, Wide[] soFar) {
      if (depth == patterns.length) {
        Wide chance = Wide.ZERO;
        for (Wide part : soFar) {
          chance = chance.plus(part);
        }
        if (!chance.isZero()) {
          visitor.visit(zeros, chance);
        }
        return;
      }
      int pattern = patterns[depth];
      int columns = population.count(pattern);
      int later = columnsLeft - columns;
      Wide[] next = new Wide[soFar.length];
      for (int z = Math.max(0, zerosLeft - later); z <= Math.min(columns, zerosLeft); z++) {
        zeros[pattern] = z;
        Wide[] factors = {chance(columns, z, 0), chance(columns, z, 1), chance(columns, z, 2)};
        for (int i = 0; i < next.length; i++) {
          ParentPair pair = parents.get(i);
          next[i] = soFar[i].times(factors[(pattern >> pair.x & 1) + (pattern >> pair.y & 1)]);
        }
        extend(depth + 1, zerosLeft - z, later, next);
      }
    }
  }

  private Wide chance(int columns, int zeros, int parentalZeros) {
    return chances.computeIfAbsent(new Draw(columns, zeros, parentalZeros), this::binomial);
  }

  private Wide binomial(Draw draw) {
    return Wide.ofLog10(
        switch (draw.parentalZeros) {
          case 0 -> Log10.ofBinomial(draw.columns, rate, draw.zeros);
          case 1 -> Log10.ofBinomial(draw.columns, 0.5, draw.zeros);
          default -> Log10.ofBinomial(draw.columns, rate, draw.columns - draw.zeros);
        });
  }
}
