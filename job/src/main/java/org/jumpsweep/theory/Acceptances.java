package org.jumpsweep.theory;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.OneParentRule;
import org.jumpsweep.stats.Log10;

/** The acceptances of one {@link OneParentChain}'s moves, however small. */
final class Acceptances {
  private final OneParentRule rule;
  private final Landscape landscape;

  /** Of the moves whose acceptance is no normal double, that between the most distant values. */
  private int tinyFrom = -1;

  private int tinyTo;
  private double widest = -1;

  /** In log10: the least acceptance from the latest state, and the product of the earlier ones. */
  private double least;

  private double product;
  private int state = -1;

  /** Whether one was too small even for a {@link Wide}, and the least double stood in for it. */
  private boolean isRoundedUp;

  Acceptances(Cell cell, OneParentRule rule) {
    this.rule = rule;
    landscape = Landscape.of(cell);
  }

  boolean isPositive(int from, int to) {
    return rule.acceptance(from, to) >= Double.MIN_NORMAL
        || log10OfTiny(from, to) > Double.NEGATIVE_INFINITY;
  }

  /** To be asked state by state. */
  Wide of(int from, int to) {
    double chance = rule.acceptance(from, to);
    if (chance >= Double.MIN_NORMAL) {
      return Wide.of(chance);
    }
    double log10 = log10OfTiny(from, to);
    if (Double.isInfinite(log10)) {
      return Wide.ZERO;
    } else if (from != state) {
      product += least;
      least = 0;
      state = from;
    }
    if (product + log10 < OneParentChain.LEAST_LOG10) {
      isRoundedUp = true;
      return Wide.of(Double.MIN_VALUE);
    }
    least = Math.min(least, log10);
    return Wide.ofLog10(log10);
  }

  private double log10OfTiny(int from, int to) {
    double gap = Math.abs(landscape.value(from) - landscape.value(to));
    if (gap > widest) {
      widest = gap;
      tinyFrom = from;
      tinyTo = to;
    }
    return rule.logOfTinyAcceptance(from, to) / Log10.LN_10;
  }

  /** Fails if a tiny one so far has not had its true value. */
  void requireNoUnderflow() {
    if (isRoundedUp) {
      throw rule.fault("its acceptances multiply to less than 10^-7e10, which no chain can hold");
    } else if (tinyFrom >= 0) {
      rule.requireNoUnderflow(tinyFrom, tinyTo);
    }
  }
}
