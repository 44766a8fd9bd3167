package org.jumpsweep.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jumpsweep.kernel.RandomStream;

/**
 * A bounded sample of weighted populations whose sums are unbiased for those of all that were
 * offered: the priority sampling of Duffield, Lund and Thorup.
 */
final class Snapshots {
  private record Entry(Population population, double weight, double interest, double priority) {}

  private static final Comparator<Entry> BY_PRIORITY = Comparator.comparingDouble(Entry::priority);

  private final PriorityQueue<Entry> entries = new PriorityQueue<>(BY_PRIORITY);
  private int capacity;

  /** The highest priority that was turned away. */
  private double threshold;

  Snapshots(int capacity) {
    this.capacity = capacity;
  }

  /** Keeps a copy with a chance in proportion to weight times interest, which must be positive. */
  void offer(Population population, double weight, double interest, RandomStream random) {
    double priority = weight * interest / (1 - random.nextDouble());
    if (priority > threshold) {
      entries.add(new Entry(population.copy(), weight, interest, priority));
      shrink(capacity);
    }
  }

  void shrink(int newCapacity) {
    capacity = newCapacity;
    while (entries.size() > capacity) {
      threshold = entries.remove().priority();
    }
  }

  /** The sample, in an order that does not depend on how the queue is implemented. */
  List<Walker> sample() {
    List<Walker> sample = new ArrayList<>();
    for (Entry entry : entries.stream().sorted(BY_PRIORITY).toList()) {
      sample.add(new Walker(entry.population, Math.max(entry.weight, threshold / entry.interest)));
    }
    return sample;
  }
}
