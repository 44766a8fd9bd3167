package org.jumpsweep.report.runtime;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUps.SpeedUp;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.stats.Interval;

/** What crossover gains: the runtime with p_c = 0 divided by that with crossover. */
public record SpeedUpSection(Analysis analysis, Naming naming) {

  private static final int MAX_NAMED = 4;
  private static final Comparator<SpeedUp> BY_FACTOR =
      Comparator.comparingDouble(pair -> pair.log10().value());

  /** A sentence for each algorithm, and a row for each series. */
  public Section section() {
    List<Series> drawn = Panels.alongMostVaried(analysis, series -> pairs(series).size());
    Section section = new Section("Speed-up by crossover");
    List<SpeedUp> pairs =
        drawn.isEmpty() ? List.of() : analysis.speedUps.of(analysis.oncePerCell());
    Selection.groups(pairs, pair -> pair.with().cell().algorithm().name()).stream()
        .filter(some -> some.stream().anyMatch(SpeedUp::isUsable))
        .forEach(some -> section.headline(headline(some, drawn)));
    section.digest(digest(drawn)).remark(leftOut(pairs));
    return Panels.draw(section, drawn, naming, this::figure);
  }

  /** The slope of log speed-up against log n, if the series has enough pairs for an interval. */
  private String exponent(Series series) {
    Interval slope =
        analysis.speedUps.appliesTo(series)
            ? analysis.fits.by(analysis.speedUps, series).slope()
            : null;
    return slope == null || !slope.isBounded() ? "" : Formats.interval(slope, Formats::fixed);
  }

  private Sheet<Series> digest(List<Series> drawn) {
    List<Series> fitted =
        analysis.series(Axis.N).stream().filter(one -> !exponent(one).isEmpty()).toList();
    List<Series> rows =
        fitted.isEmpty() ? drawn.stream().filter(one -> !known(one).isEmpty()).toList() : fitted;
    return naming
        .digest(rows, fitted.isEmpty() ? "cells" : "fits", series -> series)
        .words("least speed-up", one -> at(one, Collections.min(known(one), BY_FACTOR)))
        .words("greatest", one -> at(one, Collections.max(known(one), BY_FACTOR)))
        .numbers("its average exponent in n", this::exponent);
  }

  private List<SpeedUp> pairs(Series series) {
    return analysis.speedUps.of(series.cells());
  }

  private List<SpeedUp> known(Series series) {
    return pairs(series).stream().filter(SpeedUp::isUsable).toList();
  }

  private static String factor(SpeedUp pair) {
    return Formats.interval(pair.log10(), Formats::prose);
  }

  private String at(Series series, SpeedUp pair) {
    String value = naming.value(series.along(), pair.with().cell());
    return factor(pair) + " at " + series.along().symbol() + " = " + value;
  }

  /** Of one algorithm's pairs. If they are one series, the sentence follows its axis. */
  private String headline(List<SpeedUp> pairs, List<Series> drawn) {
    List<SpeedUp> usable = pairs.stream().filter(SpeedUp::isUsable).toList();
    Optional<Series> only =
        drawn.stream()
            .filter(series -> Set.copyOf(known(series)).equals(Set.copyOf(usable)))
            .findFirst();
    List<SpeedUp> known = only.map(this::known).orElse(usable);
    List<SpeedUp> faster =
        known.stream().filter(pair -> isSlower(pair.without(), pair.with())).toList();
    List<SpeedUp> slower =
        known.stream().filter(pair -> isSlower(pair.with(), pair.without())).toList();
    // Only a series' name has its rules, such as μ = ⌈4 ln n⌉.
    Name shared =
        only.filter(series -> known.size() > 1)
            .map(naming::of)
            .orElse(Name.shared(known.stream().map(pair -> naming.of(pair.with())).toList()));
    // Crossover in every iteration goes without saying.
    Name subject =
        pairs.stream().allMatch(pair -> pair.with().cell().pC() == 1)
            ? shared.without(Axis.P_C)
            : shared;
    if (known.size() == 1) {
      return subject.says(
          "the runtime without crossover is %s times that with it".formatted(factor(known.get(0))));
    }
    String places =
        only.map(one -> one.isAlong(Axis.N) ? "sizes" : "values of " + one.along().symbol())
            .orElse("settings");
    if (known.size() < pairs.size()) {
      places += " where both runtimes are known";
    } else if (only.filter(one -> one.isAlong(Axis.P_C) || one.cells().size() == known.size())
        .isEmpty()) {
      places += " tried with and without it";
    }
    if (faster.size() == known.size()) {
      String factor = only.isPresent() ? course(known) : range(known);
      return subject.says(
          "crossover is faster than mutation alone at %s %s, by a factor %s"
              .formatted(Captions.all(known.size()), places, factor));
    }
    String clause =
        "crossover is measurably faster than mutation alone at %s of the %s %s"
            .formatted(
                faster.isEmpty() ? "none" : grouped(faster.size()), grouped(known.size()), places);
    clause += faster.isEmpty() ? "" : ", by a factor " + range(faster);
    if (!slower.isEmpty()) {
      clause +=
          "; it is slower at "
              + grouped(slower.size())
              + " of them, with a speed-up "
              + range(slower);
      clause +=
          faster.size() + slower.size() == known.size()
              ? ""
              : ", and no difference shows at the rest";
    }
    return subject.says(clause);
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
  private String leftOut(List<SpeedUp> pairs) {
    List<SpeedUp> unknown = pairs.stream().filter(pair -> !pair.isUsable()).toList();
    String named = Captions.few(unknown, pair -> naming.of(pair.with()).label(), MAX_NAMED, "; ");
    return unknown.isEmpty()
        ? ""
        : "Left out: %s in which a cell is in doubt or known too poorly, and whose speed-up may be far larger: %s. To settle it, raise max_evaluations, or use \"estimate\" for the cells with p_c = 0."
            .formatted(counted(unknown.size(), "pair"), named);
  }

  private Figure figure(Plot plot) {
    plot.layer(Style.JOINED, series -> points(series, plot));
    boolean restsOnEstimates =
        plot.series.stream()
            .flatMap(series -> pairs(series).stream())
            .flatMap(pair -> Stream.of(pair.with(), pair.without()))
            .anyMatch(cell -> cell.source() == Source.ESTIMATES);
    plot.level("no gain", 0);
    return plot.figure(
        "speed-up",
        "Speed-up over p_c = 0" + (restsOnEstimates ? " (with estimates)" : ""),
        PlotAxis.log("speed-up"),
        "The runtime without crossover divided by the runtime with it, with all else the same,"
            + " with 95 % intervals. Above the dotted line crossover helps. A triangle divides the lower limit without crossover by the upper end of the interval with it. A cell with crossover"
            + " that is in doubt or has no solved run is not drawn.");
  }

  private List<Datum> points(Series series, Plot plot) {
    return Selection.spread(pairs(series), Plot.MAX_POINTS).stream()
        .map(p -> Plot.point(plot.place(series, p.with()), p.log10(), p.with(), p.without()))
        .toList();
  }
}
