package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/** Which value of a parameter is best, and how the runtime falls with μ. */
final class ParameterFindings {
  private ParameterFindings() {}

  static Findings of(List<Series> all, Analysis analysis, Naming naming) {
    List<Extremes> told =
        all.stream()
            .filter(series -> series.usable().size() >= 3)
            .map(series -> new Extremes(series, analysis.standings(series.cells())))
            .toList();
    long untold = all.stream().filter(s -> s.cells().size() >= 3).count() - told.size();
    List<String> remarks =
        untold == 0
            ? List.of()
            : List.of(
                "Nothing is said of %s series in which fewer than three cells are usable."
                    .formatted(Numbers.grouped(untold)));
    if (told.isEmpty()) {
      return new Findings(List.of(), List.of(), remarks);
    }
    String symbol = symbol(told);
    List<Extremes> differing = told.stream().filter(one -> !one.isLevel()).toList();
    List<String> headlines = new ArrayList<>();
    if (differing.isEmpty()) {
      headlines.add(level(told, naming));
    } else {
      headlines.add(told.size() == 1 ? best(told.get(0), naming) : bests(differing, told, naming));
    }
    decays(differing, told.size(), naming).ifPresent(headlines::add);
    Column<Extremes> name = new Column<>("series", one -> naming.of(one.series()).label());
    Digest extremes =
        Digest.of(
            told,
            "cells",
            List.of(
                name,
                new Column<>(
                    "best " + symbol,
                    one -> one.isLevel() ? "none stands out" : value(one, one.best())),
                new Column<>("its runtime", unlessLevel(one -> runtime(one.best()))),
                new Column<>("may be as good", unlessLevel(ParameterFindings::ties)),
                new Column<>("worst " + symbol, unlessLevel(one -> value(one, one.worst()))),
                new Column<>("its runtime", unlessLevel(one -> runtime(one.worst()))),
                new Column<>("left out", one -> Captions.leftOut(one.series()))));
    Digest falls =
        Digest.of(
            differing.stream().filter(one -> !(rate(one.series()) + rise(one)).isEmpty()).toList(),
            "fits",
            List.of(
                name,
                new Column<>("rate of decay", one -> rate(one.series())),
                new Column<>("Theorem 4's C/2", one -> provenRate(one.series())),
                new Column<>("at the largest μ", ParameterFindings::rise)));
    return new Findings(headlines, List.of(extremes, falls), remarks);
  }

  private static Function<Extremes, String> unlessLevel(Function<Extremes, String> entry) {
    return one -> one.isLevel() ? "" : entry.apply(one);
  }

  private static String symbol(List<Extremes> some) {
    return Panel.along(some.stream().map(Extremes::series).toList()).symbol();
  }

  private static String value(Extremes one, Measurement cell) {
    return Captions.value(one.series().along(), cell.cell());
  }

  private static String runtime(Measurement cell) {
    if (cell.isUsable()) {
      return Formats.interval(cell.log10Runtime(), Formats::prose);
    }
    double reached = Extremes.log10Reached(cell);
    return reached == Double.POSITIVE_INFINITY
        ? "infinite"
        : (Double.isNaN(cell.log10Exact()) ? "≥ " : "exactly ") + Formats.prose(reached);
  }

  private static String ties(Extremes one) {
    return Captions.listed(one.ties().stream().map(cell -> value(one, cell)).toList());
  }

  private static String level(List<Extremes> told, Naming naming) {
    List<Series> all = told.stream().map(Extremes::series).toList();
    return Name.shared(all.stream().map(naming::of).toList())
        .says(
            "the runtime does not change measurably "
                + (all.size() == 1
                    ? "from " + Captions.range(Panel.along(all), all.get(0).usable())
                    : "with %s in %s series"
                        .formatted(
                            symbol(told),
                            all.size() == 2
                                ? "either"
                                : "any of the " + Numbers.grouped(all.size()))));
  }

  private static String best(Extremes one, Naming naming) {
    Series series = one.series();
    Axis along = Panel.along(List.of(series));
    String ties = ties(one);
    Measurement worst = one.worst();
    return naming
        .of(series)
        .says(
            "the best value seen from %s is %s = %s%s%s"
                .formatted(
                    Captions.range(along, series.cells()),
                    along.symbol(),
                    value(one, one.best()),
                    one.isWorse(worst)
                        ? ", which is %s %s = %s"
                            .formatted(gain(one), along.symbol(), value(one, worst))
                        : "",
                    ties.isEmpty()
                        ? ""
                        : ", but %scannot be told from %s = %s"
                            .formatted(one.isWorse(worst) ? "" : "it ", along.symbol(), ties)));
  }

  private static String gain(Extremes one) {
    Interval gain = one.log10Gain();
    if (!Double.isFinite(gain.lo())) {
      return "infinitely faster than";
    }
    return (gain.isBounded()
            ? Formats.interval(gain, Formats::prose)
            : "at least " + Formats.prose(gain.lo()))
        + " times as fast as";
  }

  /** Only the series in which some cells differ have a best value. */
  private static String bests(List<Extremes> differing, List<Extremes> told, Naming naming) {
    List<Extremes> ascending =
        differing.stream()
            .sorted(
                Comparator.comparingDouble(one -> one.series().along().number(one.best().cell())))
            .toList();
    Extremes first = ascending.get(0);
    Extremes last = ascending.get(ascending.size() - 1);
    String least = value(first, first.best());
    String most = value(last, last.best());
    boolean areLargest = differing.stream().allMatch(one -> one.best().equals(largest(one)));
    List<Name> names = told.stream().map(one -> naming.of(one.series())).toList();
    Name subject = areLargest || least.equals(most) ? Name.shared(names) : Name.subject(names);
    String where = " in %s series".formatted(Captions.some(differing.size(), told.size()));
    String values =
        areLargest
            ? "the largest one tried" + where
            : least.equals(most)
                ? least + where
                : "%s%s for %s, and %s for %s"
                    .formatted(
                        differing.size() > 2 ? "between " : "",
                        least,
                        naming.of(first.series()).beyond(subject).noun(),
                        most,
                        naming.of(last.series()).beyond(subject).noun());
    long tied = differing.stream().filter(one -> !one.ties().isEmpty()).count();
    int level = told.size() - differing.size();
    return subject.says(
        "the best %s seen is %s%s%s"
            .formatted(
                symbol(told),
                values,
                tied == 0
                    ? ""
                    : "; in %s series it cannot be told from another value"
                        .formatted(Captions.some(tied, told.size())),
                level == 0
                    ? ""
                    : "; in %s other series no value stands out"
                        .formatted(Numbers.grouped(level))));
  }

  private static Measurement largest(Extremes one) {
    return one.series().cells().get(one.series().cells().size() - 1);
  }

  private static Optional<Decay> fitted(Series series) {
    return series.isAlong(Axis.MU)
        ? Optional.ofNullable(Models.DECAY.fit(series).decay())
        : Optional.empty();
  }

  /** The decay with μ, if the cells establish one. */
  static Optional<Decay> decay(Series series) {
    return fitted(series)
        .filter(decay -> decay.shape() != Decay.Shape.NEVER_FALLS && decay.rate().lo() > 0);
  }

  private static Optional<String> decays(List<Extremes> differing, int told, Naming naming) {
    List<Series> falling =
        differing.stream()
            .map(Extremes::series)
            .filter(series -> decay(series).isPresent())
            .toList();
    if (falling.isEmpty()) {
      return Optional.empty();
    }
    List<String> proven = falling.stream().map(ParameterFindings::provenRate).distinct().toList();
    return Optional.of(
        Span.of(falling, naming::of, series -> decay(series).orElseThrow().rate(), Formats::rate)
            .within(
                "the runtime falls with μ like exp(−rμ) on average until that fall ends, where r is",
                (proven.size() == 1 && !proven.get(0).isEmpty()
                        ? "; Theorem 4 has C/2 = " + proven.get(0)
                        : "")
                    + (falling.size() == told
                        ? ""
                        : "; no such rate is established in %s of the %s series"
                            .formatted(
                                Numbers.grouped(told - falling.size()), Numbers.grouped(told)))));
  }

  private static String rate(Series series) {
    return fitted(series)
        .map(
            decay -> {
              if (decay.shape() == Decay.Shape.NEVER_FALLS) {
                return "does not fall measurably";
              }
              String rate = Formats.interval(decay.rate(), Formats::rate);
              if (decay.rate().lo() <= 0) {
                return "not established: " + rate;
              }
              return rate
                  + (decay.logFloor().isPresent()
                          || decay.shape() == Decay.Shape.LEVELS_OFF
                          || decay.shape() == Decay.Shape.RISES_AGAIN
                      ? " before the fall ends"
                      : " on average");
            })
        .orElse("");
  }

  private static String provenRate(Series series) {
    return series.isOfPaper() && decay(series).isPresent()
        ? Formats.rate(Models.provenRate(series))
        : "";
  }

  /** Says so if the runtime rises again with μ, or may do so unseen. */
  private static String rise(Extremes one) {
    if (!one.series().isAlong(Axis.MU)) {
      return "";
    }
    if (one.isWorse(largest(one))) {
      return one.isWorse(one.series().cells().get(0)) ? "has risen again" : "";
    }
    List<Measurement> usable = one.series().usable();
    return usable.get(usable.size() - 1).isMostlyClimb()
        ? "mostly the climb, so it may be rising again"
        : "";
  }
}
