package org.jumpsweep.theory;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The GA's Markov chain on populations up to the order of positions and of individuals. The total
 * fitness never falls, so the states of each total form a level that is solved on its own, from the
 * fittest down. From the plateau there is only one level.
 */
public final class ExactChain {
  /** By μ, the largest min(k, n − k) from the plateau that takes seconds and under 200 MB. */
  private static final int[] WIDEST_GAP = {0, 0, 64, 12, 5, 3, 2, 2};

  /** By μ, the largest such n from a uniform start. */
  private static final int[] LONGEST_STRING = {0, 0, 32, 12, 7, 4, 3, 2};

  private final Cell cell;
  private final Landscape landscape;
  private final Heartbeat heartbeat;
  private final Offspring offspring;
  private final int[][] orders;

  /** The chance of each initial population without an optimum. */
  private final Map<ColumnCounts, Wide> initial = new LinkedHashMap<>();

  // Only looked up, never iterated: sums are taken in the order of lists.
  private final Map<ColumnCounts, ColumnCounts> canonicalForms = new HashMap<>();
  final Map<ColumnCounts, Wide> iterationsFrom = new HashMap<>();
  private long steps;

  ExactChain(Cell cell, Heartbeat heartbeat) {
    this.cell = cell;
    this.heartbeat = heartbeat;
    landscape = Landscape.of(cell);
    offspring = new Offspring(cell);
    orders = ColumnCounts.orders(cell.mu());
  }

  static Optional<ExactRuntime> runtime(Cell cell) {
    boolean isUniform = cell.start() == Start.UNIFORM;
    int[] limits = isUniform ? LONGEST_STRING : WIDEST_GAP;
    int length = isUniform ? cell.n() : Math.min(cell.k(), cell.n() - cell.k());
    if (!cell.algorithm().isAlgorithm1()
        || cell.mu() >= limits.length
        || length > limits[cell.mu()]
        || (!isUniform && !Landscape.of(cell).isIsolated(cell.k()))) {
      return Optional.empty();
    }
    double exponent = Math.max(1.7 * cell.mu(), isUniform ? 4.2 : 0);
    return ExactRuntime.solved(
        2e5 + 300.0 * CombinatoricsUtils.factorial(cell.mu()) * StrictMath.pow(length, exponent),
        beat -> new ExactChain(cell, beat).solve());
  }

  /** The chains that are small enough to solve from this start, in words. */
  public static String coverage(Start start) {
    int[] limits = start == Start.PLATEAU ? WIDEST_GAP : LONGEST_STRING;
    String axis = start == Start.PLATEAU ? "k" : "n";
    return IntStream.range(2, limits.length)
        .mapToObj(mu -> axis + " <= " + limits[mu] + " at mu = " + mu)
        .collect(joining(", "));
  }

  Solution solve() {
    double evaluations = initialize();
    Map<Long, List<ColumnCounts>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (ColumnCounts state : initial.keySet()) {
      long total = IntStream.of(fitnesses(state)).asLongStream().sum();
      levels.computeIfAbsent(total, unused -> new ArrayList<>()).add(state);
    }
    for (List<ColumnCounts> level : levels.values()) {
      if (!solveLevel(level)) {
        return new Solution(Double.POSITIVE_INFINITY, steps);
      }
    }
    Wide runtime = Wide.of(evaluations);
    for (Map.Entry<ColumnCounts, Wide> start : initial.entrySet()) {
      runtime = runtime.plus(start.getValue().times(solved(start.getKey())));
    }
    return new Solution(runtime.log10(), steps);
  }

  /** Lists the initial populations, and returns their evaluations, which an optimum cuts short. */
  private double initialize() {
    int[] counts = new int[1 << cell.mu()];
    if (cell.start() == Start.PLATEAU) {
      counts[0] = cell.n() - cell.k();
      counts[counts.length - 1] = cell.k();
      initial.put(new ColumnCounts(counts), Wide.ONE);
      return cell.mu();
    }
    distribute(counts, 0, 0, 1);
    double miss = 1 - Log10.value(MutationRuntimes.log10ShareOfOptima(cell));
    return DoubleStream.iterate(1, reached -> reached * miss).limit(cell.mu()).sum();
  }

  /** Gives the columns their patterns in ascending order, building the multinomial chance. */
  private void distribute(int[] counts, int lowest, int placed, double chance) {
    if (placed < cell.n()) {
      for (int pattern = lowest; pattern < counts.length; pattern++) {
        counts[pattern]++;
        double extended = chance * (placed + 1) / counts[pattern] / counts.length;
        distribute(counts, pattern, placed + 1, extended);
        counts[pattern]--;
      }
      return;
    }
    ColumnCounts state = new ColumnCounts(counts).canonical(orders);
    if (IntStream.of(fitnesses(state)).allMatch(rank -> rank < landscape.bestRank())) {
      initial.merge(state, Wide.of(chance), Wide::plus);
    }
  }

  /** Settles these states of one total and all that they lead to; false if one is a trap. */
  private boolean solveLevel(List<ColumnCounts> first) {
    Absorption<ColumnCounts> level = new Absorption<>();
    first.forEach(level::number);
    for (int from = 0; from < level.states.size(); from++) {
      addTransitions(level, from);
    }
    List<Wide> times = level.solve(this::step);
    for (int i = 0; i < times.size(); i++) {
      iterationsFrom.put(level.states.get(i), times.get(i));
    }
    return !times.isEmpty();
  }

  private void addTransitions(Absorption<ColumnCounts> level, int from) {
    ColumnCounts state = level.states.get(from);
    int[] fitnesses = fitnesses(state);
    int lowest = IntStream.of(fitnesses).min().orElseThrow();
    int[] worst = IntStream.range(0, cell.mu()).filter(i -> fitnesses[i] == lowest).toArray();
    // From the plateau n may be vast, and only two numbers of zeros are fit enough.
    boolean isOnPlateau = cell.start() == Start.PLATEAU;
    IntStream totals = isOnPlateau ? IntStream.of(0, cell.k()) : IntStream.rangeClosed(0, cell.n());
    for (int total : totals.filter(zeros -> landscape.rank(zeros) >= lowest).toArray()) {
      boolean isTie = landscape.rank(total) == lowest;
      // In a tie the offspring may be the one removed, which changes nothing.
      Wide candidates = Wide.of(worst.length + (isTie ? 1 : 0));
      BiConsumer<int[], Wide> replace =
          (zeros, chance) -> {
            for (int removed : worst) {
              ColumnCounts next =
                  canonicalForms.computeIfAbsent(
                      state.replace(removed, zeros), one -> one.canonical(orders));
              if (isTie) {
                level.addMove(from, level.number(next), chance.over(candidates));
              } else {
                level.addExit(from, chance.over(candidates), solved(next));
              }
            }
            step();
          };
      BiConsumer<int[], Wide> end = (zeros, chance) -> level.addExit(from, chance, Wide.ZERO);
      offspring.forEach(state, total, landscape.isOptimum(total) ? end : replace);
    }
  }

  private Wide solved(ColumnCounts state) {
    return requireNonNull(iterationsFrom.get(state), "fitter levels are solved first");
  }

  private int[] fitnesses(ColumnCounts state) {
    return IntStream.range(0, cell.mu()).map(i -> landscape.rank(state.zerosOf(i))).toArray();
  }

  private void step() {
    if (++steps % 4096 == 0) {
      heartbeat.beat(steps);
    }
  }
}
