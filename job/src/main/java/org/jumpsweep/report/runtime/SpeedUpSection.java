package org.jumpsweep.report.runtime;

import static java.util.Comparator.comparing;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUps.SpeedUp;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.Interval;

/** What crossover gains: the runtime with p_c = 0 divided by that with crossover. */
public final class SpeedUpSection extends Section {
  private static final int MAX_NAMED = 4;
  private static final Comparator<SpeedUp> BY_FACTOR = comparing(pair -> pair.log10().value());

  private final Analysis analysis;

  /** A sentence for each algorithm, and a row for each series. */
  public SpeedUpSection(Analysis analysis, Naming naming) {
    super("Speed-up by crossover", naming);
    this.analysis = analysis;
    List<Series> drawn = Panels.alongMostVaried(analysis, series -> pairs(series).size());
    List<SpeedUp> all = drawn.isEmpty() ? List.of() : analysis.speedUps.of(analysis.oncePerCell());
    Selection.groups(all, pair -> pair.with().cell().algorithm().name()).stream()
        .filter(some -> some.stream().anyMatch(SpeedUp::isUsable))
        .forEach(some -> headline(sentence(some, drawn)));
    List<Series> fitted = select(analysis.series(Axis.N), one -> !exponent(one).isEmpty());
    List<Series> rows = fitted.isEmpty() ? select(drawn, one -> !known(one).isEmpty()) : fitted;
    digest(rows, fitted.isEmpty() ? "cells" : "fits", series -> series)
        .words("least speed-up", one -> at(one, Collections.min(known(one), BY_FACTOR)))
        .words("greatest", one -> at(one, Collections.max(known(one), BY_FACTOR)))
        .numbers("its average exponent in n", this::exponent);
    remark(leftOut(select(all, pair -> !pair.isUsable())));
    panels(drawn).forEach(this::draw);
  }

  /** The slope of log speed-up against log n, if the series has enough pairs for an interval. */
  private String exponent(Series series) {
    List<Fit> fit = analysis.fits.by(analysis.speedUps, List.of(series));
    Interval slope = fit.isEmpty() ? null : fit.get(0).slope();
    return slope == null || !slope.isBounded() ? "" : Formats.fixed(slope);
  }

  private List<SpeedUp> pairs(Series series) {
    return analysis.speedUps.of(series.cells());
  }

  private List<SpeedUp> known(Series series) {
    return select(pairs(series), SpeedUp::isUsable);
  }

  private static String factor(SpeedUp pair) {
    return Formats.prose(pair.log10());
  }

  private String at(Series series, SpeedUp pair) {
    String value = naming.value(series.along(), pair.with().cell());
    return factor(pair) + " at " + series.along().symbol() + " = " + value;
  }

  /** Of one algorithm's pairs. If they are one series, the sentence follows its axis. */
  private String sentence(List<SpeedUp> pairs, List<Series> drawn) {
    List<SpeedUp> usable = select(pairs, SpeedUp::isUsable);
    Set<SpeedUp> all = Set.copyOf(usable);
    Series only = IterableUtils.find(drawn, series -> Set.copyOf(known(series)).equals(all));
    List<SpeedUp> known = only == null ? usable : known(only);
    // Only a series' name has its rules, such as μ = ⌈4 ln n⌉.
    Name shared = Name.shared(known, pair -> naming.of(pair.with()));
    Name subject = only != null && known.size() > 1 ? naming.of(only) : shared;
    // Crossover in every iteration goes without saying.
    if (pairs.stream().allMatch(pair -> pair.with().cell().pC() == 1)) {
      subject = subject.without(Axis.P_C);
    }
    String places = "settings";
    if (only != null) {
      places = only.isAlong(Axis.N) ? "sizes" : "values of " + only.along().symbol();
    }
    if (known.size() < pairs.size()) {
      places += " where both runtimes are known";
    } else if (only == null || (!only.isAlong(Axis.P_C) && only.cells().size() > known.size())) {
      places += " tried with and without it";
    }
    return subject.says(gain(known, places, only == null ? range(known) : course(known)));
  }

  /**
   * At how many of these places crossover is faster. The factor is for when it is at all of them.
   */
  private String gain(List<SpeedUp> known, String places, String factor) {
    List<SpeedUp> faster = select(known, pair -> isSlower(pair.without(), pair.with()));
    List<SpeedUp> slower = select(known, pair -> isSlower(pair.with(), pair.without()));
    if (known.size() == 1) {
      return "the runtime without crossover is " + factor(known.get(0)) + " times that with it";
    } else if (faster.size() == known.size()) {
      return "crossover is faster than mutation alone at %s %s, by a factor %s"
          .formatted(Captions.all(known.size()), places, factor);
    }
    String some = faster.isEmpty() ? "none" : grouped(faster.size());
    String clause = "crossover is measurably faster than mutation alone at " + some;
    clause += " of the " + grouped(known.size()) + " " + places;
    clause += faster.isEmpty() ? "" : ", by a factor " + range(faster);
    if (slower.isEmpty()) {
      return clause;
    }
    clause += "; it is slower at " + grouped(slower.size()) + " of them";
    clause += ", with a speed-up " + range(slower);
    boolean hasRest = faster.size() + slower.size() < known.size();
    return clause + (hasRest ? ", and no difference shows at the rest" : "");
  }

  private boolean isSlower(Measurement cell, Measurement other) {
    return analysis.standings(List.of(cell, other)).isSlower(cell, other);
  }

  /** It grows only if the last is measurably above the first, and no step is measurably down. */
  private static String course(List<SpeedUp> ascending) {
    SpeedUp first = ascending.get(0);
    SpeedUp last = ascending.get(ascending.size() - 1);
    for (int sign : new int[] {1, -1}) {
      boolean isSteady =
          IntStream.range(1, ascending.size())
              .allMatch(i -> change(ascending.get(i - 1), ascending.get(i)).times(sign).hi() > 0);
      if (isSteady && change(first, last).times(sign).lo() > 0) {
        return "that %s from %s to %s"
            .formatted(sign > 0 ? "grows" : "falls", factor(first), factor(last));
      }
    }
    return range(ascending);
  }

  private static Interval change(SpeedUp from, SpeedUp to) {
    return to.log10().minus(from.log10());
  }

  private static String range(List<SpeedUp> pairs) {
    String least = factor(Collections.min(pairs, BY_FACTOR));
    String greatest = factor(Collections.max(pairs, BY_FACTOR));
    return pairs.size() == 1 ? "of " + least : "between " + least + " and " + greatest;
  }

  /** The pairs that a budget hides tend to be those with the largest speed-up. */
  private String leftOut(List<SpeedUp> unknown) {
    String named = Captions.few(unknown, pair -> naming.of(pair.with()).label(), MAX_NAMED, "; ");
    return unknown.isEmpty()
        ? ""
        : "Left out: %s in which a cell is in doubt or known too poorly, and whose speed-up may be far larger: %s. To settle it, raise max_evaluations, or use \"estimate\" for the cells with p_c = 0."
            .formatted(counted(unknown.size(), "pair"), named);
  }

  private void draw(Plot plot) {
    plot.layer(Style.JOINED, series -> points(series, plot)).level("no gain", 0);
    plot.caption(
        "The runtime without crossover divided by the runtime with it, with all else the same,"
            + " with 95 % intervals. Above the dotted line crossover helps. A triangle divides the lower limit without crossover by the upper end of the interval with it. A cell with crossover"
            + " that is in doubt or has no solved run is not drawn.");
    boolean restsOnEstimates =
        plot.lines.stream()
            .flatMap(series -> pairs(series).stream())
            .anyMatch(p -> p.with().source() != Source.RUNS || p.without().source() != Source.RUNS);
    String heading = "Speed-up over p_c = 0" + (restsOnEstimates ? " (with estimates)" : "");
    add(plot.figure("speed-up", heading, PlotAxis.log("speed-up")));
  }

  private List<Datum> points(Series series, Plot plot) {
    return Selection.spread(pairs(series), Plot.MAX_POINTS).stream()
        .map(p -> Plot.point(plot.place(series, p.with()), p.log10(), p.with(), p.without()))
        .toList();
  }
}
