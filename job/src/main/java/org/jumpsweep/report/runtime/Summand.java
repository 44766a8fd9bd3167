package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.stats.Interval;

/** One term of a config's list, as it is fitted to a family. */
record Summand(TermsFit fit, int index) {

  static List<Summand> of(TermsFit fit) {
    return IntStream.range(0, fit.terms().size()).mapToObj(i -> new Summand(fit, i)).toList();
  }

  String text() {
    return fit.terms().get(index);
  }

  boolean isFitted() {
    return fit.sum() != null;
  }

  boolean neverVaries() {
    return fit.neverVaries(index);
  }

  boolean isAboveZero() {
    return TermsFit.isAboveZero(log10Constant());
  }

  private Interval log10Constant() {
    return requireNonNull(fit.sum()).log10Constants().get(index);
  }

  /** Its constant with the interval. Both it and the lower end may be 0. */
  String constant(DoubleFunction<String> ofLog10) {
    DoubleFunction<String> format =
        end -> end == Double.NEGATIVE_INFINITY ? "0" : ofLog10.apply(end);
    String lo = format.apply(log10Constant().lo());
    String hi = format.apply(log10Constant().hi());
    return format.apply(log10Constant().value())
        + (lo.equals(hi) ? "" : " [" + lo + ", " + hi + "]");
  }
}
