package org.jumpsweep.estimate.levels;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jumpsweep.kernel.RandomStream;

/**
 * A bounded sample of weighted populations whose sums are unbiased for those of all that were
 * offered: the priority sampling of Duffield, Lund and Thorup.
 */
final class Snapshots {
  private record Offer(ListedZeros population, double weight, double interest, double priority) {}

  private static final Comparator<Offer> BY_PRIORITY = Comparator.comparingDouble(Offer::priority);

  private final PriorityQueue<Offer> kept = new PriorityQueue<>(BY_PRIORITY);
  private int capacity;

  /** The highest priority that was turned away. */
  private double threshold;

  Snapshots(int capacity) {
    this.capacity = capacity;
  }

  /** Keeps a copy with a chance in proportion to weight times interest, which must be positive. */
  void offer(ListedZeros population, double weight, double interest, RandomStream random) {
    double priority = weight * interest / (1 - random.nextDouble());
    if (priority > threshold) {
      kept.add(new Offer(new ListedZeros(population), weight, interest, priority));
      shrink(capacity);
    }
  }

  void shrink(int newCapacity) {
    capacity = newCapacity;
    while (kept.size() > capacity) {
      threshold = kept.remove().priority();
    }
  }

  /** The sample, in an order that does not depend on how the queue is implemented. */
  List<Walker> sample() {
    return kept.stream()
        .sorted(BY_PRIORITY)
        .map(one -> new Walker(one.population, Math.max(one.weight, threshold / one.interest)))
        .toList();
  }
}
