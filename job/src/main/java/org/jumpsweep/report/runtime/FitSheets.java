package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.fit.Exponential;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.analysis.fit.Verdict;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Terminal;

/** Tables with a row per series, or per series and model. */
public final class FitSheets {
  private static final int MAX_NAME = 120;
  private static final int MAX_BENDS = 6;
  private static final String UNSURE = "?";

  private FitSheets() {}

  /** Each series' growth exponent, and how its ratio to Theorem 4's bound moves. */
  public static Sheet exponents(List<Series> alongN, int limit) {
    List<Series> shown = Selection.spread(alongN, limit);
    // Both give the same exponent.
    List<Fit> fits =
        shown.stream()
            .map(s -> (s.isOfPaper() ? Models.THEOREM : Models.POWER_LAW).fit(s))
            .toList();
    return new Sheet(
        "Growth with n (runtime ~ n^exponent, runtime/bound ~ n^trend), with 95 % intervals",
        List.of("series", "cells", "exponent", "trend", "verdict"),
        fits.stream()
            .map(f -> List.of(name(f), cells(f), slope(f.exponent()), slope(f.trend()), verdict(f)))
            .toList(),
        notesWithBends(fits, shown, alongN));
  }

  /** The base of each series along k, over all of it and over its last step. */
  public static Sheet bases(List<Series> alongK, int limit) {
    List<Series> shown = Selection.spread(alongK, limit);
    List<Fit> fits = shown.stream().map(Models.EXPONENTIAL::fit).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Fit fit : fits) {
      Series series = fit.series();
      OptionalDouble conjectured = Exponential.conjecturedBase(series);
      rows.add(
          List.of(
              name(fit),
              cells(fit),
              base(series, fit.log10Base()),
              base(series, Slopes.local(series, series.cells().size() - 1).orElse(null)),
              conjectured.isPresent()
                  ? Formats.whole(conjectured.getAsDouble())
                  : Formats.UNKNOWN));
    }
    return new Sheet(
        "Growth with k (runtime ~ base^k), with 95 % intervals",
        List.of("series", "cells", "base", "in the last step", "conjectured"),
        rows,
        notesWithBends(fits, shown, alongK));
  }

  private static String base(Series series, @Nullable Interval log10) {
    return log10 == null || !log10.isBounded() ? Formats.UNKNOWN : LocalSlopes.text(series, log10);
  }

  /** Every model of each series along n. */
  public static Sheet models(Analysis analysis, int limit) {
    List<Series> alongN = analysis.series(Axis.N);
    List<Series> shown = Selection.spread(alongN, limit);
    List<Fit> fits = shown.stream().flatMap(series -> analysis.fits(series).stream()).toList();
    List<List<String>> rows = new ArrayList<>();

    Series previous = null;
    for (Fit fit : fits) {
      Fit.Placement scale = fit.scale();
      if (!fit.series().equals(previous)) {
        rows.add(List.of(name(fit)));
      }
      previous = fit.series();
      rows.add(
          List.of(
              fit.model().name(),
              cells(fit),
              scale == null ? Formats.UNKNOWN : Formats.scientific(scale.constant().value()),
              scale == null ? Formats.UNKNOWN : Formats.scientific(scale.maxRatio()),
              slope(fit.exponent()),
              slope(fit.trend()),
              verdict(fit)));
    }
    return new Sheet(
        "Fits along n",
        List.of("model", "cells", "constant", "largest ratio", "exponent", "trend", "verdict"),
        rows,
        notes(fits, shown, alongN));
  }

  /** The decay of each series along μ, beside the rate in Theorem 4. */
  public static Sheet decays(Analysis analysis, int limit) {
    List<Series> alongMu = analysis.series(Axis.MU);
    List<Series> shown = Selection.spread(alongMu, limit);
    List<Fit> fits = shown.stream().map(Models.DECAY::fit).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Fit fit : fits) {
      Decay decay = fit.decay();
      Series series = fit.series();
      String shape =
          decay == null || fit.verdict() != null
              ? Verdict.TOO_FEW_CELLS.label()
              : decay.shape().label();
      rows.add(
          List.of(
              name(fit),
              cells(fit),
              decay == null || !decay.rate().isBounded()
                  ? Formats.UNKNOWN
                  : Formats.interval(decay.rate(), Formats::rate),
              series.isOfPaper() ? Formats.rate(Models.provenRate(series)) : Formats.UNKNOWN,
              bestMu(new Extremes(series, analysis.standings(series.cells()))),
              shape + (fit.inScope() ? "" : "*")));
    }
    List<String> notes = notes(fits, shown, alongMu);
    if (rows.stream().flatMap(List::stream).anyMatch(entry -> entry.endsWith(UNSURE))) {
      notes.add(UNSURE + " the best seen, but another mu cannot be told from it");
    }
    return new Sheet(
        "Decay with mu (runtime ~ exp(-rate * mu) until it levels off), with 95 % intervals",
        List.of("series", "cells", "rate", "proven C/2", "best mu", "shape"), rows, notes);
  }

  private static String bestMu(Extremes one) {
    return one.series().usable().isEmpty() || one.isLevel()
        ? Formats.UNKNOWN
        : one.best().cell().mu() + (one.ties().isEmpty() ? "" : UNSURE);
  }

  public static Sheet formulas(Analysis analysis) {
    return new Sheet(
        "Models",
        List.of("model", "formula"),
        Stream.of(Models.ALL, List.<Model>of(analysis.speedUps()), analysis.userBounds())
            .flatMap(List::stream)
            .map(model -> List.of(model.name(), Terminal.shortened(model.formula(), MAX_NAME)))
            .toList(),
        List.of(
            ("The trend is the slope of log(runtime / formula) against log n. The verdict is loose"
                    + " if the trend is below -%1$s and its interval below 0, and outgrows if it is"
                    + " above %1$s and its interval above 0. Otherwise it is tracks if the whole interval"
                    + " lies between -%2$s and %2$s, and too_few_cells if not. So tracks cannot tell logarithmic factors apart.")
                .formatted(Formats.tick(Verdict.NEGLIGIBLE), Formats.tick(Verdict.LEVEL))));
  }

  private static List<String> notesWithBends(List<Fit> fits, List<Series> shown, List<Series> all) {
    List<String> notes = notes(fits, shown, all);
    if (!Growth.fitted(shown).isEmpty()) {
      notes.add(0, "Each is " + LocalSlopes.caution(Growth.fitted(shown)));
    }
    List<String> bends =
        fits.stream()
            .flatMap(
                fit ->
                    LocalSlopes.sentence(fit.series())
                        .map(text -> name(fit) + ". " + text)
                        .stream())
            .toList();
    notes.addAll(Selection.spread(bends, MAX_BENDS));
    if (bends.size() > MAX_BENDS) {
      notes.add(
          "That holds for %s more of these series; see bends_at in the table fits"
              .formatted(bends.size() - MAX_BENDS));
    }
    return notes;
  }

  private static List<String> notes(List<Fit> fits, List<Series> shown, List<Series> all) {
    List<String> notes =
        new ArrayList<>(Sheet.omission(shown.size(), all.size(), "series", "fits"));
    if (fits.stream().anyMatch(fit -> fit.cellsLeftOut() > 0)) {
      notes.add(
          "Cells that are not fitted are in doubt, have too few solved runs or have not converged");
    }
    if (!fits.stream().allMatch(Fit::inScope)) {
      notes.add("* outside the model's stated conditions");
    }
    return notes;
  }

  static String name(Fit fit) {
    return Terminal.shortened(fit.series().name(), MAX_NAME);
  }

  static String cells(Fit fit) {
    return fit.cells() + (fit.cellsLeftOut() == 0 ? "" : " of " + fit.series().cells().size());
  }

  static String slope(@Nullable Interval slope) {
    return slope == null || !slope.isBounded()
        ? Formats.UNKNOWN
        : Formats.interval(slope, Formats::fixed);
  }

  static String verdict(Fit fit) {
    return (fit.verdict() == null ? Formats.UNKNOWN : fit.verdict().label())
        + (fit.inScope() ? "" : "*")
        + (fit.drift() == 0 ? "" : ", but " + Captions.verdict(fit));
  }
}
