package org.jumpsweep.report.runtime;

import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;

/**
 * The runtime against μ, χ, p_c or another parameter, with all else held fixed: which value is
 * best, and how the runtime falls with μ.
 */
public final class ParameterSection extends Section {
  private static final int CURVE_STEPS = 60;

  private final Fits fits;

  /** The series with enough usable cells. */
  private final List<Extremes> told = new ArrayList<>();

  /** Those of them in which some cells differ. Only they have a best value. */
  private final List<Extremes> differing;

  /** For one or more series along one axis. */
  public ParameterSection(Analysis analysis, Naming naming, List<Series> all) {
    super("Runtime against " + Plot.along(all).symbol(), naming);
    fits = analysis.fits;
    List<Series> fitted = Growth.fitted(all);
    fitted.forEach(one -> told.add(new Extremes(one, analysis.standings(one.cells()))));
    differing = select(told, one -> !one.isLevel());
    if (!fitted.isEmpty()) {
      addFindings(fitted, Plot.along(fitted));
    }
    remark(Growth.unfitted(all, "Nothing is said of %s"));
    panels(all).forEach(this::draw);
  }

  private void addFindings(List<Series> all, Axis along) {
    if (differing.isEmpty()) {
      headline(level(all, along));
    } else {
      headline(told.size() == 1 ? best(told.get(0), along) : bests(all, along));
    }
    headline(decays());
    digest(told, "cells", Extremes::series)
        .words("best " + along.symbol(), one -> one.isLevel() ? "none stands out" : best(one))
        .numbers("its runtime", one -> one.isLevel() ? "" : runtime(one.best()))
        .words("may be as good", one -> one.isLevel() ? "" : ties(one))
        .words("worst " + along.symbol(), one -> one.isLevel() ? "" : value(one, one.worst()))
        .numbers("its runtime", one -> one.isLevel() ? "" : runtime(one.worst()))
        .words("left out", one -> naming.leftOut(one.series()));
    List<Extremes> falls = select(differing, one -> !(rate(one.series()) + rise(one)).isEmpty());
    digest(falls, "fits", Extremes::series)
        .words("rate of decay", one -> rate(one.series()))
        .numbers("Theorem 4's C/2", one -> provenRate(one.series()))
        .words("at the largest μ", ParameterSection::rise);
  }

  private String value(Extremes one, Measurement cell) {
    return naming.value(one.series().along(), cell.cell());
  }

  private String best(Extremes one) {
    return value(one, one.best());
  }

  private static String runtime(Measurement cell) {
    if (cell.isUsable()) {
      return Formats.prose(cell.log10Runtime());
    }
    double reached = Extremes.log10Reached(cell);
    return reached == Double.POSITIVE_INFINITY
        ? "infinite"
        : (Double.isNaN(cell.log10Exact()) ? "≥ " : "exactly ") + Formats.prose(reached);
  }

  private String ties(Extremes one) {
    return Captions.listed(one.ties().stream().map(cell -> value(one, cell)).toList());
  }

  private String level(List<Series> all, Axis along) {
    String which = all.size() == 2 ? "either" : "any of the " + grouped(all.size());
    String where =
        all.size() == 1
            ? "from " + naming.range(along, all.get(0).usable())
            : "with %s in %s series".formatted(along.symbol(), which);
    return Name.shared(all, naming::of).says("the runtime does not change measurably " + where);
  }

  private String best(Extremes one, Axis along) {
    String is = along.symbol() + " = ";
    String range = naming.range(along, one.series().cells());
    String clause = "the best value seen from " + range + " is " + is + best(one);
    boolean gains = one.isWorse(one.worst());
    if (gains) {
      clause += ", which is " + gain(one.log10Gain()) + " " + is + value(one, one.worst());
    }
    if (!one.ties().isEmpty()) {
      clause += (gains ? ", but" : ", but it") + " cannot be told from " + is + ties(one);
    }
    return naming.of(one.series()).says(clause);
  }

  private static String gain(Interval log10) {
    if (!Double.isFinite(log10.lo())) {
      return "infinitely faster than";
    }
    String least = "at least " + Formats.prose(log10.lo());
    return (log10.isBounded() ? Formats.prose(log10) : least) + " times as fast as";
  }

  private String bests(List<Series> all, Axis along) {
    Name subject = Name.shared(all, naming::of);
    String values = " in %s series".formatted(Captions.some(differing.size(), told.size()));
    if (differing.stream().allMatch(one -> one.best().equals(one.series().last()))) {
      values = "the largest one tried" + values;
    } else if (differing.stream().map(this::best).distinct().count() == 1) {
      values = best(differing.get(0)) + values;
    } else {
      subject = Name.subject(all, naming::of);
      values =
          new Span<>(differing, one -> naming.of(one.series()))
              .ends(subject, one -> one.series().along().number(one.best().cell()), this::best);
    }
    long tied = differing.stream().filter(one -> !one.ties().isEmpty()).count();
    String ties = "; in %s series it cannot be told from another value";
    values += tied == 0 ? "" : ties.formatted(Captions.some(tied, told.size()));
    values += ifAny(told.size() - differing.size(), "other series", "; in %s no value stands out");
    return subject.says("the best " + along.symbol() + " seen is " + values);
  }

  /** Null unless it is along μ, with enough usable cells. */
  private @Nullable Decay fitted(Series series) {
    return series.isAlong(Axis.MU) ? fits.by(Models.DECAY, series).decay() : null;
  }

  /** The decay, if the cells establish one. */
  private Optional<Decay> decay(Series series) {
    return Optional.ofNullable(fitted(series))
        .filter(one -> one.shape() != Decay.Shape.NEVER_FALLS && one.rate().lo() > 0);
  }

  private String decays() {
    List<Series> falling =
        differing.stream().map(Extremes::series).filter(s -> decay(s).isPresent()).toList();
    String clause =
        "the runtime falls with μ like exp(−rμ) on average until that fall ends, where r is %s"
            + Captions.ifAlike(falling, this::provenRate, "; Theorem 4 has C/2 = ");
    if (falling.size() < told.size()) {
      String rest = "; no such rate is established in %s of the %s series";
      clause += rest.formatted(grouped(told.size() - falling.size()), grouped(told.size()));
    }
    return new Span<>(falling, naming::of)
        .says(clause, series -> decay(series).orElseThrow().rate(), Formats::rate);
  }

  private String rate(Series series) {
    Decay decay = fitted(series);
    if (decay == null || decay.shape() == Decay.Shape.NEVER_FALLS) {
      return decay == null ? "" : "does not fall measurably";
    }
    String rate = Formats.rate(decay.rate());
    boolean ends =
        decay.logFloor().isPresent()
            || decay.shape() == Decay.Shape.LEVELS_OFF
            || decay.shape() == Decay.Shape.RISES_AGAIN;
    return decay.rate().lo() <= 0
        ? "not established: " + rate
        : rate + (ends ? " before the fall ends" : " on average");
  }

  private String provenRate(Series series) {
    boolean hasRates = series.isOfPaper() && decay(series).isPresent();
    return hasRates ? Formats.rate(Models.provenRate(series)) : "";
  }

  /** Says so if the runtime rises again with μ, or may do so unseen. */
  private static String rise(Extremes one) {
    if (!one.series().isAlong(Axis.MU)) {
      return "";
    }
    if (one.isWorse(one.series().last())) {
      return one.isWorse(one.series().cells().get(0)) ? "has risen again" : "";
    }
    List<Measurement> usable = one.series().usable();
    return usable.get(usable.size() - 1).isMostlyClimb()
        ? "mostly the climb, so it may be rising again"
        : "";
  }

  private void draw(Plot plot) {
    plot.runtimes(Style.JOINED)
        .layer(Style.DASHED, s -> decay(s).map(decay -> curve(s, decay, plot)).orElse(List.of()))
        .caption("Expected runtimes with 95 % intervals.")
        .caption(
            series -> decay(series).isPresent(),
            "Dashed: the fitted decay c·exp(−rate·μ), plus a floor where the cells show one.");
    Axis along = Plot.along(plot.lines);
    String name = "runtime-" + (along.equals(Axis.P_C) ? "pc" : along.name());
    add(plot.withExact(name, "Runtime against " + along.symbol()));
  }

  private static List<Datum> curve(Series series, Decay decay, Plot plot) {
    double from = series.usable().get(0).cell().mu();
    double to = series.usable().get(decay.used() - 1).cell().mu();
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> from * StrictMath.pow(to / from, (double) step / CURVE_STEPS))
        .mapToObj(mu -> Datum.at(plot.x.place(mu), decay.logAt(mu) / StrictMath.log(10)))
        .toList();
  }
}
