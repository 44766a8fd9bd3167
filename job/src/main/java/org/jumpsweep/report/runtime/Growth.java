package org.jumpsweep.report.runtime;

import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.stats.Interval;

/**
 * A law of growth as the report speaks of it, along n or along k.
 *
 * @param kind what it is, such as "power"
 * @param curve its formula, such as n^{a}
 * @param parameter what is fitted, such as "exponent"
 * @param symbol its letter in {@code curve}
 */
record Growth(Model law, Axis axis, String kind, String curve, String parameter, String symbol) {
  static final Growth IN_N =
      new Growth(Models.POWER_LAW, Axis.N, "power", "n^{a}", "exponent", "a");
  static final Growth IN_K =
      new Growth(Models.EXPONENTIAL, Axis.K, "exponential", "b^{k}", "base", "b");

  /** The series along its axis that have more than one cell. */
  List<Series> series(Analysis analysis) {
    return analysis.series(axis).stream().filter(series -> series.cells().size() > 1).toList();
  }

  static List<Series> fitted(List<Series> all) {
    return all.stream().filter(series -> series.usable().size() >= 3).toList();
  }

  /** The sentence, with their number in it, on the series that have too few usable cells. */
  static String unfitted(List<Series> all, String template) {
    long enough = all.stream().filter(series -> series.cells().size() >= 3).count();
    String sentence = template + " in which fewer than three cells are usable.";
    return Captions.ifAny(enough - fitted(all).size(), "series", sentence);
  }

  /** A slope as an exponent or as a base, with its interval. */
  String text(Interval slope) {
    return axis.equals(Axis.N) ? Formats.fixed(slope) : Formats.scientific(slope);
  }

  /** The slopes on either side, if one power or base does not describe a series; else empty. */
  String bend(Fit fit) {
    String at = " up to %s = %s, then ".formatted(axis, fit.bendsAt());
    return fit.bend() == null ? "" : text(fit.bend().before()) + at + text(fit.bend().after());
  }

  /** The caution that goes with the fitted slopes of one or more series. */
  String caution(List<Series> fitted) {
    double ofLog = fitted.stream().mapToDouble(Slopes::ofLog).max().orElseThrow();
    String adds = ": a factor ln n alone would add " + (fitted.size() > 1 ? "up to " : "");
    return "a slope over these sizes, not a law"
        + (axis.equals(Axis.N) && Double.isFinite(ofLog) ? adds + Formats.fixed(ofLog) : "");
  }
}
