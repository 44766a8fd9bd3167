package org.jumpsweep.estimate.levels;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jumpsweep.stats.Log10;

/**
 * Sums over the excursions from each {@link Milestone}: how many reached each milestone next, how
 * many found the optimum, and how many iterations they took. Tables of one cell can be added.
 */
public final class Flows {
  /** If an event was never seen, its expected number is below this with 95 % confidence. */
  private static final double UNSEEN = 3;

  private final int k;
  private final int milestones;

  /** A row per milestone: its flow to each milestone, its successes, its iterations. */
  private final double[] table;

  public Flows(int k) {
    this.k = k;
    milestones = Milestone.count(k);
    table = new double[milestones * (milestones + 2)];
  }

  /** The table with this index, among some whose {@link #numbers} follow each other. */
  public static Flows read(int k, double[] numbers, int index) {
    Flows flows = new Flows(k);
    System.arraycopy(numbers, index * flows.table.length, flows.table, 0, flows.table.length);
    return flows;
  }

  public Flows copy() {
    return read(k, table, 0);
  }

  /** Adds a multiple of another table. */
  public void add(double factor, Flows other) {
    for (int i = 0; i < table.length; i++) {
      // Taking a table out of a sum may leave a rounding error below zero.
      table[i] = Math.max(0, table[i] + factor * other.table[i]);
    }
  }

  public DoubleStream numbers() {
    return Arrays.stream(table);
  }

  void addFlow(int from, int to, double flow) {
    table[index(from, to)] += flow;
  }

  void addIterations(int from, double iterations, double successChance) {
    table[index(from, milestones)] += iterations * successChance;
    table[index(from, milestones + 1)] += iterations;
  }

  double flow(int from, int to) {
    return table[index(from, to)];
  }

  /** log10 of the expected iterations from a single species to the optimum. */
  public double log10Iterations() {
    double[] weights = weights();
    double iterations = 0;
    double successes = 0;
    for (int from = 0; from < milestones; from++) {
      successes += weights[from] * flow(from, milestones);
      iterations += weights[from] * flow(from, milestones + 1);
    }
    return Log10.of(iterations) - Log10.of(successes);
  }

  /**
   * The relative error from the losses of levels that were hardly ever seen lost. The way up is so
   * rare at a large n that even those may decide the runtime, and no chunk would differ to show it.
   */
  public double errorOfUnseenLosses() {
    double log10Iterations = log10Iterations();
    double squares = 0;
    for (int level = 1; level <= k; level++) {
      int settled = Milestone.SETTLED.at(level);
      double losses = 0;
      for (int lower = 0; lower < level; lower++) {
        losses += flow(settled, Milestone.FROM_ABOVE.at(lower));
      }
      if (losses < UNSEEN * UNSEEN && flow(settled, settled) > 0) {
        Flows worse = copy();
        worse.addFlow(settled, Milestone.FROM_ABOVE.at(level - 1), UNSEEN);
        double change = Log10.value(worse.log10Iterations() - log10Iterations) - 1;
        squares += change * change;
      }
    }
    return Math.sqrt(squares);
  }

  /**
   * The factor for each row at which as much flows into every milestone as out of it, if each
   * success starts a new run. The elimination is Grassmann, Taksar and Heyman's, which never
   * subtracts, so the rarest flows keep their digits.
   */
  double[] weights() {
    double[][] rates = new double[milestones][milestones];
    for (int from = 0; from < milestones; from++) {
      System.arraycopy(table, index(from, 0), rates[from], 0, milestones);
      rates[from][0] += flow(from, milestones);
    }
    double[] leaving = new double[milestones];
    for (int last = milestones - 1; last > 0; last--) {
      for (int to = 0; to < last; to++) {
        leaving[last] += rates[last][to];
      }
      if (leaving[last] == 0) {
        // Nothing is known yet of where this milestone leads, so it counts as a new start.
        rates[last][0] = 1;
        leaving[last] = 1;
      }
      for (int from = 0; from < last; from++) {
        for (int to = 0; to < last; to++) {
          rates[from][to] += rates[from][last] * (rates[last][to] / leaving[last]);
        }
      }
    }
    double[] weights = new double[milestones];
    weights[0] = 1;
    for (int to = 1; to < milestones; to++) {
      for (int from = 0; from < to; from++) {
        weights[to] += weights[from] * rates[from][to] / leaving[to];
      }
    }
    return weights;
  }

  private int index(int row, int column) {
    return row * (milestones + 2) + column;
  }
}
