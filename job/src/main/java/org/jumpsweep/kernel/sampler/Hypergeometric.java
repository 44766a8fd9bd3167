package org.jumpsweep.kernel.sampler;

/** The marked items among some that are drawn without replacement. */
public final class Hypergeometric {
  private Hypergeometric() {}

  /** One draw in a step per item drawn. For many items, {@link CountLaw} is quicker. */
  public static int draw(int items, int marked, int drawn, Uniform random) {
    int found = 0;
    for (int i = 0; i < drawn; i++) {
      found += (random.nextInt(items - i) - (marked - found)) >>> 31;
    }
    return found;
  }
}
