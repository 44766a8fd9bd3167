package org.jumpsweep.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntBinaryOperator;

/** The literal GA from the plateau, with the probes written out by their definitions. */
public class WatchedReference extends LiteralGa {
  private final Map<Individual, Integer> speciesOf = new HashMap<>();
  private final Map<String, Integer> speciesByBits = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();
  private List<Individual> population = List.of();
  private Event event = Event.MUTATION;
  private long halvedAt = -1;
  private long collapsedAt = -1;

  WatchedReference(Cell cell, long seed) {
    super(cell, seed);
  }

  /** A run with only its last diversity sample, and one transition per failed iteration. */
  Run watch(long budget) {
    Outcome outcome = optimize(budget);
    long iterations = outcome.evaluations() - cell.mu();
    boolean halved = halvedAt >= 0;
    long end = collapsedAt >= 0 ? collapsedAt : iterations;
    Phases phases =
        new Phases(
            iterations,
            halved ? OptionalLong.of(halvedAt) : OptionalLong.empty(),
            halved ? OptionalLong.of(end - halvedAt) : OptionalLong.empty(),
            collapsedAt >= 0);
    DiversitySample last =
        bruteForce(
            cell,
            iterations,
            (x, y) -> population.isEmpty() ? 0 : distance(population.get(x), population.get(y)));
    return new Run(outcome, List.of(last), transitions, Optional.of(phases), List.of());
  }

  /** A diversity sample from the distance of every pair. */
  public static DiversitySample bruteForce(Cell cell, long iteration, IntBinaryOperator distance) {
    long[] pairs = new long[cell.k() + 1];
    int species = 0;
    int largest = 0;
    for (int x = 0; x < cell.mu(); x++) {
      long twinsBefore = pairs[0];
      for (int y = 0; y < x; y++) {
        pairs[distance.applyAsInt(x, y) / 2]++;
      }
      species += pairs[0] == twinsBefore ? 1 : 0;
      largest = Math.max(largest, 1 + (int) (pairs[0] - twinsBefore));
    }
    double all = cell.mu() * (cell.mu() - 1.0) / 2;
    List<Double> frequencies = Arrays.stream(pairs).mapToObj(count -> count / all).toList();
    return new DiversitySample(iteration, frequencies, species, largest);
  }

  private static int distance(Individual x, Individual y) {
    int distance = 0;
    for (int i = 0; i < x.bits.length; i++) {
      distance += x.bits[i] == y.bits[i] ? 0 : 1;
    }
    return distance;
  }

  @Override
  List<Individual> twoParents(List<Individual> individuals) {
    List<Individual> parents = super.twoParents(individuals);
    event = distance(parents.get(0), parents.get(1)) <= 2 ? Event.NEAR : Event.FAR;
    return parents;
  }

  int removed(List<Individual> candidates) {
    return super.worst(candidates);
  }

  @Override
  final int worst(List<Individual> candidates) {
    int removed = removed(candidates);
    population = new ArrayList<>(candidates);
    population.remove(removed);
    Map<Integer, Integer> before = sizes(candidates.subList(0, cell.mu()));
    Map<Integer, Integer> after = sizes(population);
    var largest = Collections.max(before.entrySet(), Map.Entry.comparingByValue());
    if (!cell.isAlgorithm1()) {
      int most = largest.getValue();
      var equals = before.entrySet().stream().filter(each -> each.getValue() == most).toList();
      largest = equals.get(random.nextInt(equals.size()));
    }
    int growth = after.getOrDefault(largest.getKey(), 0) - largest.getValue();
    transitions.add(
        new Transition(largest.getValue(), event, 1, Math.max(growth, 0), Math.max(-growth, 0)));
    event = Event.MUTATION;
    int size = Collections.max(after.values());
    if (halvedAt < 0 && size <= cell.mu() / 2.0) {
      halvedAt = transitions.size();
    } else if (halvedAt >= 0 && collapsedAt < 0 && size >= Probes.DEFAULT_LAMBDA * cell.mu()) {
      collapsedAt = transitions.size();
    }
    return removed;
  }

  private Map<Integer, Integer> sizes(List<Individual> individuals) {
    Map<Integer, Integer> sizes = new HashMap<>();
    for (Individual x : individuals) {
      sizes.merge(speciesOf.computeIfAbsent(x, this::identify), 1, Integer::sum);
    }
    return sizes;
  }

  private int identify(Individual x) {
    char[] text = new char[x.bits.length];
    for (int i = 0; i < text.length; i++) {
      text[i] = x.bits[i] ? '1' : '0';
    }
    return speciesByBits.computeIfAbsent(new String(text), key -> speciesByBits.size());
  }
}
