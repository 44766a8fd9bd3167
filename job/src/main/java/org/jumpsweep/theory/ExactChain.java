package org.jumpsweep.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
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

  // Only looked up, never iterated: sums are taken in the order of lists.
  private final Map<ColumnCounts, ColumnCounts> canonicalForms = new HashMap<>();
  private final Map<ColumnCounts, Wide> iterationsFrom = new HashMap<>();
  private long steps;

  private ExactChain(Cell cell, Heartbeat heartbeat) {
    this.cell = cell;
    this.landscape = Landscape.of(cell);
    this.heartbeat = heartbeat;
    this.offspring = new Offspring(cell);
    this.orders = ColumnCounts.orders(cell.mu());
  }

  /** Whether the chain is small enough to solve. */
  static boolean covers(Cell cell) {
    if (cell.mu() >= WIDEST_GAP.length) {
      return false;
    }
    return cell.start() == Start.PLATEAU
        ? Landscape.of(cell).isIsolated(cell.k())
            && Math.min(cell.k(), cell.n() - cell.k()) <= WIDEST_GAP[cell.mu()]
        : cell.n() <= LONGEST_STRING[cell.mu()];
  }

  static Optional<ExactRuntime> runtime(Cell cell) {
    if (!cell.algorithm().isAlgorithm1() || !covers(cell)) {
      return Optional.empty();
    }

    boolean isUniform = cell.start() == Start.UNIFORM;
    double length = isUniform ? cell.n() : Math.min(cell.k(), cell.n() - cell.k());
    double exponent = Math.max(1.7 * cell.mu(), isUniform ? 4.2 : 0);
    return ExactRuntime.solved(
        2e5 + 300.0 * CombinatoricsUtils.factorial(cell.mu()) * StrictMath.pow(length, exponent),
        beat -> solve(cell, beat));
  }

  /** What {@link #covers} admits from this start, in words. */
  public static String coverage(Start start) {
    int[] limits = start == Start.PLATEAU ? WIDEST_GAP : LONGEST_STRING;
    List<String> cases = new ArrayList<>();
    for (int mu = 2; mu < limits.length; mu++) {
      cases.add((start == Start.PLATEAU ? "k" : "n") + " <= " + limits[mu] + " at mu = " + mu);
    }
    return String.join(", ", cases);
  }

  /** A cell that is not {@linkplain #covers covered} is an illegal argument. */
  static Solution solve(Cell cell, Heartbeat heartbeat) {
    if (!covers(cell)) {
      throw new IllegalArgumentException("the chain of " + cell + " is too large to solve");
    }
    ExactChain chain = new ExactChain(cell, heartbeat);
    return new Solution(chain.log10Runtime(), chain.iterationsFrom.size(), chain.steps);
  }

  private double log10Runtime() {
    Map<ColumnCounts, Wide> initial = new LinkedHashMap<>();
    InitialPopulations.forEach(
        cell, (state, chance) -> initial.merge(state.canonical(orders), chance, Wide::plus));
    Map<Long, List<ColumnCounts>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (ColumnCounts state : initial.keySet()) {
      long total = IntStream.of(fitnesses(state)).asLongStream().sum();
      levels.computeIfAbsent(total, unused -> new ArrayList<>()).add(state);
    }
    for (List<ColumnCounts> level : levels.values()) {
      if (!new Level(level).solve()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    Wide runtime = Wide.of(InitialPopulations.evaluations(cell));
    for (Map.Entry<ColumnCounts, Wide> start : initial.entrySet()) {
      runtime = runtime.plus(start.getValue().times(solved(start.getKey())));
    }
    return runtime.log10();
  }

  /** Some states of one total fitness, and all others of that total that they lead to. */
  private final class Level {
    private final List<ColumnCounts> states = new ArrayList<>();
    private final Map<ColumnCounts, Integer> numbers = new HashMap<>();
    private final Absorption absorption = new Absorption();

    Level(List<ColumnCounts> first) {
      first.forEach(this::number);
    }

    private int number(ColumnCounts state) {
      return numbers.computeIfAbsent(
          state,
          unused -> {
            states.add(state);
            absorption.addState();
            return states.size() - 1;
          });
    }

    /** Records the states' expected iterations; false if one of them is a trap. */
    boolean solve() {
      for (int from = 0; from < states.size(); from++) {
        addTransitions(from);
      }
      Optional<List<Wide>> times = absorption.solve(ExactChain.this::step);
      times.ifPresent(
          all -> {
            for (int i = 0; i < states.size(); i++) {
              iterationsFrom.put(states.get(i), all.get(i));
            }
          });
      return times.isPresent();
    }

    private void addTransitions(int from) {
      ColumnCounts state = states.get(from);

      int[] fitnesses = fitnesses(state);
      int lowest = IntStream.of(fitnesses).min().orElseThrow();
      int[] worst = IntStream.range(0, cell.mu()).filter(i -> fitnesses[i] == lowest).toArray();
      // From the plateau n may be vast, and only two numbers of zeros are fit enough.
      IntStream totals =
          cell.start() == Start.PLATEAU
              ? IntStream.of(0, cell.k())
              : IntStream.rangeClosed(0, cell.n());
      for (int total : totals.toArray()) {
        if (landscape.isOptimum(total)) {
          offspring.forEach(
              state, total, (zeros, chance) -> absorption.addExit(from, chance, Wide.ZERO));
        } else if (landscape.rank(total) >= lowest) {
          boolean tie = landscape.rank(total) == lowest;
          // In a tie the offspring may be the one removed, which changes nothing.
          Wide candidates = Wide.of(worst.length + (tie ? 1 : 0));
          offspring.forEach(
              state,
              total,
              (zeros, chance) -> {
                for (int removed : worst) {
                  ColumnCounts next = canonical(state.replace(removed, zeros));
                  if (tie) {
                    absorption.addMove(from, number(next), chance.over(candidates));
                  } else {
                    absorption.addExit(from, chance.over(candidates), solved(next));
                  }
                }
                step();
              });
        }
      }
    }
  }

  private ColumnCounts canonical(ColumnCounts state) {
    return canonicalForms.computeIfAbsent(state, unused -> state.canonical(orders));
  }

  private Wide solved(ColumnCounts state) {
    return Objects.requireNonNull(iterationsFrom.get(state), "fitter levels are solved first");
  }

  private int[] fitnesses(ColumnCounts state) {
    return IntStream.range(0, cell.mu()).map(i -> landscape.rank(state.zerosOf(i))).toArray();
  }

  private void step() {
    steps++;
    if (steps % 4096 == 0) {
      heartbeat.beat(steps);
    }
  }
}
