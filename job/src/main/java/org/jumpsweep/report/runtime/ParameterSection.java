package org.jumpsweep.report.runtime;

import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.grouped;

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
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;

/**
 * The runtime against μ, χ, p_c or another parameter, with all else held fixed: which value is
 * best, and how the runtime falls with μ.
 *
 * @param told the series with enough usable cells
 * @param differing those of them in which some cells differ
 */
public record ParameterSection(
    Fits fits, Naming naming, List<Extremes> told, List<Extremes> differing) {

  private static final int CURVE_STEPS = 60;

  public static Section of(Analysis analysis, Naming naming, Axis along) {
    List<Series> all = analysis.series(along);
    // Switching crossover on and off is the subject of the speed-up, not a curve over p_c.
    if (all.stream().allMatch(ParameterSection::isOnAndOff)) {
      return new Section("");
    }
    List<Extremes> told =
        Growth.fitted(all).stream()
            .map(s -> new Extremes(s, analysis.standings(s.cells())))
            .toList();
    List<Extremes> differing = told.stream().filter(one -> !one.isLevel()).toList();
    ParameterSection parameter = new ParameterSection(analysis.fits, naming, told, differing);
    Section section = new Section("Runtime against " + Plot.along(all).symbol());
    if (!told.isEmpty()) {
      parameter.addFindings(section);
    }
    section.remark(Growth.unfitted(all, "Nothing is said of %s"));
    return Panels.draw(section, all, naming, parameter::figure);
  }

  private static boolean isOnAndOff(Series series) {
    return series.isAlong(Axis.P_C) && series.cells().size() == 2 && series.first().pC() == 0;
  }

  private void addFindings(Section section) {
    List<Series> all = told.stream().map(Extremes::series).toList();
    Axis along = Plot.along(all);
    if (differing.isEmpty()) {
      section.headline(level(all, along));
    } else {
      section.headline(told.size() == 1 ? best(told.get(0), along) : bests(along));
    }
    section.headline(decays());
    section.digest(
        naming
            .digest(told, "cells", Extremes::series)
            .words("best " + along.symbol(), one -> one.isLevel() ? "none stands out" : best(one))
            .numbers("its runtime", one -> one.isLevel() ? "" : runtime(one.best()))
            .words("may be as good", one -> one.isLevel() ? "" : ties(one))
            .words("worst " + along.symbol(), one -> one.isLevel() ? "" : value(one, one.worst()))
            .numbers("its runtime", one -> one.isLevel() ? "" : runtime(one.worst()))
            .words("left out", one -> naming.leftOut(one.series())));
    List<Extremes> falls =
        differing.stream().filter(one -> !(rate(one.series()) + rise(one)).isEmpty()).toList();
    section.digest(
        naming
            .digest(falls, "fits", Extremes::series)
            .words("rate of decay", one -> rate(one.series()))
            .numbers("Theorem 4's C/2", one -> provenRate(one.series()))
            .words("at the largest μ", ParameterSection::rise));
  }

  private String value(Extremes one, Measurement cell) {
    return naming.value(one.series().along(), cell.cell());
  }

  private String best(Extremes one) {
    return value(one, one.best());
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

  private String ties(Extremes one) {
    return Captions.listed(one.ties().stream().map(cell -> value(one, cell)).toList());
  }

  private String level(List<Series> all, Axis along) {
    String which = all.size() == 2 ? "either" : "any of the " + grouped(all.size());
    String where =
        all.size() == 1
            ? "from " + naming.range(along, all.get(0).usable())
            : "with %s in %s series".formatted(along.symbol(), which);
    return naming.shared(all).says("the runtime does not change measurably " + where);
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
    return (log10.isBounded() ? Formats.interval(log10, Formats::prose) : least)
        + " times as fast as";
  }

  /** Only the series in which some cells differ have a best value. */
  private String bests(Axis along) {
    List<Name> names = told.stream().map(one -> naming.of(one.series())).toList();
    Name subject = Name.shared(names);
    String values = " in %s series".formatted(Captions.some(differing.size(), told.size()));
    if (differing.stream().allMatch(one -> one.best().equals(one.series().last()))) {
      values = "the largest one tried" + values;
    } else if (differing.stream().map(this::best).distinct().count() == 1) {
      values = best(differing.get(0)) + values;
    } else {
      subject = Name.subject(names);
      values =
          new Span<>(differing, one -> naming.of(one.series()))
              .ends(subject, one -> one.series().along().number(one.best().cell()), this::best);
    }
    long tied = differing.stream().filter(one -> !one.ties().isEmpty()).count();
    if (tied > 0) {
      values +=
          "; in %s series it cannot be told from another value"
              .formatted(Captions.some(tied, told.size()));
    }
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
      clause +=
          "; no such rate is established in %s of the %s series"
              .formatted(grouped(told.size() - falling.size()), grouped(told.size()));
    }
    return new Span<>(falling, naming::of)
        .says(clause, series -> decay(series).orElseThrow().rate(), Formats::rate);
  }

  private String rate(Series series) {
    Decay decay = fitted(series);
    if (decay == null || decay.shape() == Decay.Shape.NEVER_FALLS) {
      return decay == null ? "" : "does not fall measurably";
    }
    String rate = Formats.interval(decay.rate(), Formats::rate);
    boolean ends =
        decay.logFloor().isPresent()
            || decay.shape() == Decay.Shape.LEVELS_OFF
            || decay.shape() == Decay.Shape.RISES_AGAIN;
    return decay.rate().lo() <= 0
        ? "not established: " + rate
        : rate + (ends ? " before the fall ends" : " on average");
  }

  private String provenRate(Series series) {
    return series.isOfPaper() && decay(series).isPresent()
        ? Formats.rate(Models.provenRate(series))
        : "";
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

  private Figure figure(Plot plot) {
    Axis along = Plot.along(plot.series);
    plot.runtimes(Style.JOINED);
    plot.layer(Style.DASHED, s -> decay(s).map(decay -> curve(s, decay, plot)).orElse(List.of()));
    String caption = "Expected runtimes with 95 % intervals.";
    if (plot.any(series -> decay(series).isPresent())) {
      caption += " Dashed: the fitted decay c·exp(−rate·μ), plus a floor where the cells show one.";
    }
    String name = "runtime-" + (along.equals(Axis.P_C) ? "pc" : along.name());
    return plot.withExact(name, "Runtime against " + along.symbol(), caption);
  }

  private static List<Datum> curve(Series series, Decay decay, Plot plot) {
    double from = series.usable().get(0).cell().mu();
    double to = series.usable().get(decay.used() - 1).cell().mu();
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> from * StrictMath.pow(to / from, (double) step / CURVE_STEPS))
        .mapToObj(mu -> Datum.at(plot.place(mu), decay.logAt(mu) / StrictMath.log(10)))
        .toList();
  }
}
