package org.jumpsweep.config.fault;

/**
 * Counts the reader's work. Each limit alone leaves room for products, such as a long expression on
 * a million cells, that would take hours. Steps, unlike a clock, refuse alike on every machine.
 */
public final class Effort {
  private final Faults faults;
  private long spent;

  public Effort(Faults faults) {
    this.faults = faults;
  }

  public void spend(long steps, Place place) {
    spent += steps;
    if (spent > Limits.EFFORT) {
      throw faults.fatal(
          place,
          "the config takes more than 50,000,000 steps to expand; use shorter expressions, fewer"
              + " cells or fewer overlapping ranges");
    }
  }
}
