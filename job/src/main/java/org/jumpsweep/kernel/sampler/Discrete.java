package org.jumpsweep.kernel.sampler;

/**
 * A distribution on consecutive integers, sampled by inversion from one word. A guide table points
 * at or just before the answer, so the search rarely takes a step.
 */
public final class Discrete {
  private static final int GUIDE_BITS = 8;

  private final int first;

  /** By value: the largest 63-bit draw that gives it. */
  private final long[] lastDraw;

  private final int[] guide = new int[1 << GUIDE_BITS];

  /** The value {@code first + i} has a chance in proportion to {@code weights[i]}. */
  public Discrete(int first, double[] weights) {
    this.first = first;
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    lastDraw = new long[weights.length];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i];
      lastDraw[i] = sum == total ? Long.MAX_VALUE : (long) (sum / total * 0x1.0p63) - 1;
    }
    int index = 0;
    for (int top = 0; top < guide.length; top++) {
      while (((long) top << (63 - GUIDE_BITS)) > lastDraw[index]) {
        index++;
      }
      guide[top] = index;
    }
  }

  public int last() {
    return first + lastDraw.length - 1;
  }

  public int next(Uniform random) {
    long draw = random.nextLong() >>> 1;
    int index = guide[(int) (draw >>> (63 - GUIDE_BITS))];
    while (draw > lastDraw[index]) {
      index++;
    }
    return first + index;
  }
}
