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

  /**
   * The same law, mostly in one step if its mean m is small. With the chance m it makes a draw in
   * which one given item is marked. That favours each count in proportion to its size, so the count
   * is kept with its inverse as the chance.
   */
  public static int drawRare(int items, int marked, int drawn, Uniform random) {
    long pairs = (long) marked * drawn;
    if (pairs > items) {
      return draw(items, Math.max(marked, drawn), Math.min(marked, drawn), random);
    } else if (random.nextInt(items) >= pairs) {
      return 0;
    }
    int found =
        1 + draw(items - 1, Math.max(marked, drawn) - 1, Math.min(marked, drawn) - 1, random);
    return found == 1 || random.nextInt(found) == 0 ? found : 0;
  }
}
