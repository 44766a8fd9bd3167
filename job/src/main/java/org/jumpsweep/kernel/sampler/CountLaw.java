package org.jumpsweep.kernel.sampler;

import java.util.function.IntToDoubleFunction;

/**
 * A binomial or hypergeometric law as a table, in which even a tiny tail keeps its digits. Its size
 * grows with the law's standard deviation.
 */
public final class CountLaw {
  /**
   * The chance, 7·10^-37, below which an event is left out. Even within the largest budget it would
   * happen with a chance below a double's precision. Decides trajectories.
   */
  public static final double NEGLIGIBLE = 0x1p-120;

  private final int first;
  private final double[] chances;

  /** Entry i is the sum of the chances before index i. */
  private final double[] below;

  /** Entry i is the sum of the chances from index i on. */
  private final double[] above;

  /** The successes among independent trials. */
  public static CountLaw binomial(int trials, double chance) {
    return binomial(trials, chance, NEGLIGIBLE);
  }

  /**
   * The same without the counts whose chance is below a share of the greatest. The law is
   * log-concave, so each tail that it leaves out has at most that share of all. Such a
   * <em>coarse</em> table serves neither {@link #between} nor {@link #next}.
   */
  public static CountLaw binomial(int trials, double chance, double negligible) {
    int mode = (int) Math.min(trials, (trials + 1.0) * chance);
    double odds = chance / (1 - chance);
    IntToDoubleFunction ratios = i -> odds * (trials - i) / (i + 1);
    return new CountLaw(0, mode, trials, negligible, ratios);
  }

  /** The marked items among some that are drawn without replacement. */
  public static CountLaw hypergeometric(int items, int marked, int drawn) {
    return hypergeometric(items, marked, drawn, NEGLIGIBLE);
  }

  public static CountLaw hypergeometric(int items, int marked, int drawn, double negligible) {
    int surplus = marked + drawn - items;
    int mode = (int) ((drawn + 1L) * (marked + 1L) / (items + 2L));
    IntToDoubleFunction ratios =
        i -> (double) (marked - i) * (drawn - i) / ((i + 1.0) * (i + 1 - surplus));
    return new CountLaw(Math.max(0, surplus), mode, Math.min(marked, drawn), negligible, ratios);
  }

  /** A ratio is that of the chances of count + 1 and count. */
  private CountLaw(int least, int mode, int most, double negligible, IntToDoubleFunction ratios) {
    int lowest = mode;
    double weight = 1;
    for (; lowest > least; lowest--) {
      double next = weight / ratios.applyAsDouble(lowest - 1);
      if (next < negligible) {
        break;
      }
      weight = next;
    }
    int highest = mode;
    for (double next = 1;
        highest < most && (next *= ratios.applyAsDouble(highest)) >= negligible; ) {
      highest++;
    }
    first = lowest;
    int size = highest - lowest + 1;
    chances = new double[size];
    chances[0] = weight;
    double total = weight;
    for (int i = 1; i < size; i++) {
      weight *= ratios.applyAsDouble(first + i - 1);
      chances[i] = weight;
      total += weight;
    }
    for (int i = 0; i < size; i++) {
      chances[i] /= total;
    }
    // A coarse table is only read count by count.
    int summed = negligible > NEGLIGIBLE ? 0 : size;
    below = new double[summed + 1];
    above = new double[summed + 1];
    for (int i = 0; i < summed; i++) {
      below[i + 1] = below[i] + chances[i];
      above[size - 1 - i] = above[size - i] + chances[size - 1 - i];
    }
  }

  /** The least count in the table. */
  public int first() {
    return first;
  }

  /** The greatest count in the table. */
  public int last() {
    return first + chances.length - 1;
  }

  public int size() {
    return chances.length;
  }

  /** The chance of a count in the table. */
  public double chance(int count) {
    return chances[count - first];
  }

  /** Adds a multiple of the table to these sums, the chance of its first count at this index. */
  public void addTo(double[] sums, int index, double factor) {
    for (int i = 0; i < chances.length; i++) {
      sums[index + i] += factor * chances[i];
    }
  }

  /** The chance that a count of this law exceeds an independent one of another by so much. */
  public double exceeds(CountLaw other, int by) {
    int shift = first - other.first - by;
    int end = Math.min(chances.length, other.chances.length - shift);
    double sum = 0;
    for (int i = Math.max(0, -shift); i < end; i++) {
      sum += chances[i] * other.chances[i + shift];
    }
    return sum;
  }

  /** The chance of a count in this range, both ends included. */
  public double between(int least, int most) {
    int from = Math.max(0, least - first);
    int to = Math.min(chances.length, most - first + 1);
    if (from >= to) {
      return 0;
    }
    // A difference of sums from the far end would cancel.
    return below[to] < above[from] ? below[to] - below[from] : above[from] - above[to];
  }

  public int next(Uniform random) {
    double draw = random.nextDouble();
    return first + Bisection.first(0, chances.length - 1, i -> draw < below[i + 1]);
  }
}
