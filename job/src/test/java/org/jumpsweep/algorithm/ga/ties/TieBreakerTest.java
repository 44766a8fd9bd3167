package org.jumpsweep.algorithm.ga.ties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.PackedZeros;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.ZeroLists;
import org.jumpsweep.algorithm.ga.population.ZeroMasks;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every single choice of a rule against its definition, up the climb and then on the plateau. The
 * counts that a rule keeps must survive each relabelling, and ages the change of representation.
 */
class TieBreakerTest {
  private final List<Integer> byAge = new ArrayList<>();
  private Ties rule;
  private Cell cell;
  private RandomStream random;
  private int[] fitness;

  static Stream<Arguments> cases() {
    return Stream.of(Ties.values())
        .filter(rule -> rule != Ties.UNIFORM)
        .flatMap(
            rule ->
                Stream.of(
                    Arguments.of(rule, "200 9 2 1 1 uniform", "packed"),
                    Arguments.of(rule, "300 12 8 1 1 uniform", "masks"),
                    Arguments.of(rule, "150 40 7 1 1 uniform", "lists"),
                    Arguments.of(rule, "9 4 17 1 1 uniform", "packed")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachChoiceMeetsTheDefinition(Ties tested, String text, String representation) {
    rule = tested;
    cell = Cells.parse(text);
    random = new RandomStream(cell, 1);
    BitRows rows = new BitRows(cell, random);
    fitness = new int[cell.mu() + 1];
    for (int x = 0; x < cell.mu(); x++) {
      fitness[x] = jump(rows.draw(x));
      byAge.add(x);
    }
    TieBreaker climb = climb(rows);
    PlateauPopulation population =
        switch (representation) {
          case "packed" -> new PackedZeros(cell, random, rows.listZeros());
          case "masks" -> new ZeroMasks(cell, random, rows.listZeros());
          default -> new ZeroLists(cell, random, rows.listZeros());
        };
    drift(population, rule.onPlateau(population, cell.n(), climb));
  }

  /** The optimum is the least fit here, so that the run goes on. */
  private int jump(int zeros) {
    return zeros >= cell.k() ? cell.k() + cell.n() - zeros : zeros;
  }

  private TieBreaker climb(BitRows rows) {
    int mu = cell.mu();
    FitnessBuckets buckets = new FitnessBuckets(Arrays.copyOf(fitness, mu));
    TieBreaker breaker = rule.on(rows, buckets);
    for (int iteration = 1; buckets.lowest() < cell.n(); iteration++) {
      int parent = random.nextInt(mu);
      int mate = random.nextInt(4) == 0 ? Population.NO_MATE : random.nextInt(mu);
      int zeros = mate == Population.NO_MATE ? rows.copy(parent) : rows.crossover(parent, mate);
      zeros += rows.flip(random.nextInt(3));
      fitness[mu] = jump(zeros);
      if (fitness[mu] >= buckets.lowest()) {
        rows.build(zeros);
        int leaver = check(breaker, parent, mate, x -> bits(rows, x));
        if (leaver != FitnessBuckets.OFFSPRING) {
          rows.admit(leaver);
          breaker.replaced(leaver);
        }
      }
      if (iteration % 20 == 0) {
        rows.tidy();
      }
    }
    return breaker;
  }

  /** A row, and after it the positions in which only the offspring has flipped. */
  private static boolean[] bits(BitRows rows, int x) {
    int slots = rows.words * Long.SIZE;
    boolean[] bits = new boolean[slots + rows.unlabelledFlips()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = i < slots ? (rows.rows[x][i / Long.SIZE] >>> i & 1) == 1 : x == rows.mu;
    }
    return bits;
  }

  private void drift(PlateauPopulation population, TieBreaker breaker) {
    fitness[cell.mu()] = cell.n();
    for (int iteration = 0; iteration < 400; iteration++) {
      int parent = random.nextInt(cell.mu());
      int mate = random.nextInt(cell.mu());
      int zeros = population.crossover(parent, mate);
      int swaps = zeros > 0 && zeros < cell.n() - 1 && random.nextInt(4) == 0 ? 1 : 0;
      population.mutate(Math.max(0, zeros - cell.k()) + swaps);
      int leaver = check(breaker, parent, mate, x -> bits(population, x));
      if (leaver != FitnessBuckets.OFFSPRING) {
        population.admit(leaver);
        breaker.replaced(leaver);
      }
    }
  }

  private boolean[] bits(PlateauPopulation population, int x) {
    boolean[] bits = new boolean[cell.n()];
    int[] labels = new int[cell.k()];
    population.listZeros(x, labels);
    for (int label : labels) {
      bits[label] = true;
    }
    return bits;
  }

  /** Lets the rule choose, and notes the offspring's fitness and age if it enters. */
  private int check(TieBreaker breaker, int parent, int mate, IntFunction<boolean[]> bits) {
    int mu = cell.mu();
    byAge.add(mu);
    List<boolean[]> points = byAge.stream().map(bits::apply).toList();
    int lowest = Arrays.stream(fitness).min().getAsInt();
    List<Integer> w =
        IntStream.rangeClosed(0, mu).filter(i -> fitness[byAge.get(i)] == lowest).boxed().toList();
    List<Integer> parents = List.of(byAge.indexOf(parent), byAge.indexOf(mate));

    int leaver = breaker.choose(fitness[mu], parent, mate);
    int individual = leaver == FitnessBuckets.OFFSPRING ? mu : leaver;
    assertThat(Definitions.mayLeave(rule, points, w, parents)).contains(byAge.indexOf(individual));

    fitness[individual] = fitness[mu];
    byAge.remove(Integer.valueOf(individual));
    byAge.replaceAll(x -> x == mu ? individual : x);
    return leaver;
  }
}
