package org.jumpsweep.kernel.sampler;

import java.util.function.IntPredicate;

/** Binary search among whole numbers. */
public final class Bisection {
  private Bisection() {}

  /** The first number from low on that passes a test which all later ones pass; at most high. */
  public static int first(int low, int high, IntPredicate test) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
