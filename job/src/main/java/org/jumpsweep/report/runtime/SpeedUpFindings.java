package org.jumpsweep.report.runtime;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.analysis.fit.SpeedUps.SpeedUp;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/** What crossover gains, in a sentence for each algorithm and a row for each series. */
final class SpeedUpFindings {
  private static final int MAX_NAMED = 4;
  private static final Comparator<SpeedUp> BY_FACTOR =
      Comparator.comparingDouble(pair -> pair.log10().value());

  private final Analysis analysis;
  private final Naming naming;
  private final SpeedUps speedUps;

  SpeedUpFindings(Analysis analysis, Naming naming) {
    this.analysis = analysis;
    this.naming = naming;
    speedUps = analysis.speedUps();
  }

  /** The slope of log speed-up against log n, if the series has enough pairs for an interval. */
  private Optional<Interval> exponent(Series series) {
    return speedUps.appliesTo(series)
        ? Optional.ofNullable(speedUps.fit(series).exponent()).filter(Interval::isBounded)
        : Optional.empty();
  }

  Findings of(List<Series> drawn) {
    List<SpeedUp> pairs = speedUps.of(analysis.oncePerCell());
    List<String> headlines =
        pairs.stream()
            .collect(
                groupingBy(
                    pair -> pair.with().cell().algorithm().name(), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .filter(some -> some.stream().anyMatch(SpeedUp::isUsable))
            .map(some -> headline(some, drawn))
            .toList();
    List<Series> fitted =
        analysis.series(Axis.N).stream().filter(series -> exponent(series).isPresent()).toList();
    List<Series> rows =
        fitted.isEmpty() ? drawn.stream().filter(one -> !known(one).isEmpty()).toList() : fitted;
    return new Findings(
        headlines,
        Digest.of(
            rows,
            fitted.isEmpty() ? "cells" : "fits",
            List.of(
                new Column<>("series", series -> naming.of(series).label()),
                new Column<>(
                    "least speed-up", one -> at(one, Collections.min(known(one), BY_FACTOR))),
                new Column<>("greatest", one -> at(one, Collections.max(known(one), BY_FACTOR))),
                new Column<>(
                    "its average exponent in n",
                    one ->
                        exponent(one).map(a -> Formats.interval(a, Formats::fixed)).orElse("")))),
        leftOut(pairs));
  }

  private List<SpeedUp> known(Series series) {
    return speedUps.of(series.cells()).stream().filter(SpeedUp::isUsable).toList();
  }

  private static String factor(SpeedUp pair) {
    return Formats.interval(pair.log10(), Formats::prose);
  }

  private static String at(Series series, SpeedUp pair) {
    return "%s at %s = %s"
        .formatted(
            factor(pair),
            series.along().symbol(),
            Captions.value(series.along(), pair.with().cell()));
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
      return subject.says(
          "crossover is faster than mutation alone at %s %s, by a factor %s"
              .formatted(
                  Captions.all(known.size()),
                  places,
                  only.isPresent() ? course(known) : range(known)));
    }
    int neither = known.size() - faster.size() - slower.size();
    return subject.says(
        "crossover is measurably faster than mutation alone at %s of the %s %s%s%s%s"
            .formatted(
                faster.isEmpty() ? "none" : Numbers.grouped(faster.size()),
                Numbers.grouped(known.size()),
                places,
                faster.isEmpty() ? "" : ", by a factor " + range(faster),
                slower.isEmpty()
                    ? ""
                    : "; it is slower at %s of them, with a speed-up %s"
                        .formatted(Numbers.grouped(slower.size()), range(slower)),
                neither == 0 || slower.isEmpty() ? "" : ", and no difference shows at the rest"));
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
    return pairs.size() == 1
        ? "of " + factor(pairs.get(0))
        : "between %s and %s"
            .formatted(
                factor(Collections.min(pairs, BY_FACTOR)),
                factor(Collections.max(pairs, BY_FACTOR)));
  }

  /** The pairs that a budget hides tend to be those with the largest speed-up. */
  private List<String> leftOut(List<SpeedUp> pairs) {
    List<SpeedUp> unknown = pairs.stream().filter(pair -> !pair.isUsable()).toList();
    if (unknown.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Left out: %s in which a cell is in doubt or known too poorly, and whose speed-up may be far larger: %s. To settle it, raise max_evaluations, or use \"estimate\" for the cells with p_c = 0."
            .formatted(
                Numbers.counted(unknown.size(), "pair"),
                Captions.few(
                    unknown.stream().map(pair -> naming.of(pair.with()).label()).toList(),
                    MAX_NAMED,
                    "; ")));
  }
}
