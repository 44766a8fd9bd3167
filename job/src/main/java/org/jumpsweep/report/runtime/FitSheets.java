package org.jumpsweep.report.runtime;

import static org.jumpsweep.report.figure.Formats.UNKNOWN;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.analysis.fit.TermsFit.Summand;
import org.jumpsweep.analysis.fit.Verdict;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Terminal;

/** Tables with a row per series, or per series and model, for at most so many series. */
public record FitSheets(Analysis analysis, int limit) {

  private static final int MAX_NAME = 120;
  private static final int MAX_TEXT = 80;
  private static final int MAX_BENDS = 6;
  private static final String NOT_POSITIVE =
      "Cells that are not fitted are in doubt or known too poorly, or the formula is not positive there";

  /** Each series' growth exponent, and how its ratio to Theorem 4's bound moves. */
  public Sheet<?> exponents() {
    Selection<Series> chosen = Selection.of(Growth.IN_N.series(analysis), limit);
    // Both give the same exponent.
    List<Fit> rows =
        chosen.map(s -> analysis.fits.by(s.isOfPaper() ? Models.THEOREM : Models.POWER_LAW, s));
    String trend =
        chosen.shown().stream().anyMatch(Series::isOfPaper) ? ", runtime/bound ~ n^trend" : "";
    String title = "Growth with n (runtime ~ n^exponent" + trend + "), with 95 % intervals";
    return withBends(slopes(begin(title, rows)), Growth.IN_N, chosen);
  }

  /** The base of each series along k, over all of it and over its last step. */
  public Sheet<?> bases() {
    Selection<Series> chosen = Selection.of(Growth.IN_K.series(analysis), limit);
    String title = "Growth with k (runtime ~ base^k), with 95 % intervals";
    String four = Integer.toString(Slopes.CONJECTURED_BASE);
    Sheet<Fit> sheet =
        begin(title, analysis.fits.by(Models.EXPONENTIAL, chosen.shown()))
            .numbers("base", fit -> Formats.scientific(bounded(fit.slope())))
            .numbers("in the last step", fit -> Formats.scientific(lastStep(fit.series())))
            .numbers("conjectured", fit -> Slopes.isConjectured(fit.series()) ? four : UNKNOWN)
            .onlyFor(fit -> Slopes.isConjectured(fit.series()));
    return withBends(sheet, Growth.IN_K, chosen);
  }

  /** A value without both ends of its interval counts as unknown. */
  private static @Nullable Interval bounded(@Nullable Interval value) {
    return value != null && value.isBounded() ? value : null;
  }

  private static @Nullable Interval lastStep(Series series) {
    return bounded(Slopes.local(series, series.cells().size() - 1));
  }

  /** Every model of each series along n. */
  public Sheet<?> models() {
    Selection<Series> chosen = Selection.of(analysis.series(Axis.N), limit);
    List<List<Fit>> bySeries = chosen.map(analysis.fits::of);
    Set<Fit> firsts = Collections.newSetFromMap(new IdentityHashMap<>());
    bySeries.forEach(its -> firsts.add(its.get(0)));
    Sheet<Fit> sheet =
        new Sheet<>("Fits along n", bySeries.stream().flatMap(List::stream).toList())
            .under(fit -> firsts.contains(fit) ? name(fit) : "")
            .words("model", fit -> fit.model().name)
            .numbers("cells", FitSheets::cells)
            .numbers("constant", ofScale(scale -> Formats.scientific(scale.constant().value())))
            .numbers("largest ratio", ofScale(scale -> Formats.scientific(scale.maxRatio())));
    return notes(slopes(sheet), chosen);
  }

  private static Function<Fit, String> ofScale(Function<Fit.Placement, String> entry) {
    return fit -> fit.scale() == null ? UNKNOWN : entry.apply(fit.scale());
  }

  /** The decay of each series along μ, beside the rate in Theorem 4. */
  public Sheet<?> decays() {
    Selection<Series> chosen = Selection.of(analysis.series(Axis.MU), limit);
    String title =
        "Decay with mu (runtime ~ exp(-rate * mu) until it levels off), with 95 % intervals";
    Sheet<Fit> sheet =
        begin(title, analysis.fits.by(Models.DECAY, chosen.shown()))
            .numbers("rate", FitSheets::rate)
            .numbers("proven C/2", fit -> provenRate(fit.series()))
            .onlyFor(fit -> fit.series().isOfPaper())
            .numbers("best mu", this::bestMu)
            .words("shape", fit -> shape(fit) + star(fit));
    String unsure = "? the best seen, but another mu cannot be told from it";
    return notes(sheet, chosen).note(fit -> bestMu(fit).endsWith("?"), unsure);
  }

  private static String rate(Fit fit) {
    return fit.decay() == null ? UNKNOWN : Formats.rate(bounded(fit.decay().rate()));
  }

  private static String provenRate(Series series) {
    return series.isOfPaper() ? Formats.rate(Models.provenRate(series)) : UNKNOWN;
  }

  private static String shape(Fit fit) {
    return fit.decay() == null || fit.verdict() != null
        ? Verdict.TOO_FEW_CELLS.label()
        : fit.decay().shape().label();
  }

  private String bestMu(Fit fit) {
    Extremes one = new Extremes(fit.series(), analysis.standings(fit.series().cells()));
    return one.series().usable().isEmpty() || one.isLevel()
        ? UNKNOWN
        : one.best().cell().mu() + (one.ties().isEmpty() ? "" : "?");
  }

  public Sheet<?> formulas() {
    List<Series> all = analysis.fitted();
    Predicate<Model> isUsed = model -> all.stream().anyMatch(model::appliesTo);
    return new Sheet<>("Models", analysis.fits.models.stream().filter(isUsed).toList())
        .words("model", model -> model.name)
        .words("formula", model -> Terminal.shortened(model.formula, MAX_NAME))
        .note(
            ("The trend is the slope of log(runtime / formula) against log n. The verdict is loose"
                    + " if the trend is below -%1$s and its interval below 0, and outgrows if it is"
                    + " above %1$s and its interval above 0. Otherwise it is tracks if the whole interval"
                    + " lies between -%2$s and %2$s, and too_few_cells if not. So tracks cannot tell logarithmic factors apart.")
                .formatted(Verdict.NEGLIGIBLE, Verdict.LEVEL));
  }

  /** A config's single expressions, each against each series along n. */
  public Sheet<?> bounds() {
    Selection<Fit> chosen =
        Selection.of(analysis.fits.by(analysis.fits.userBounds, analysis.series(Axis.N)), limit);
    String title =
        "The config's formulas (runtime/formula ~ constant, or ~ n^trend), with 95 % intervals";
    return new Sheet<>(title, chosen.shown())
        .words("model", fit -> fit.model().name)
        .words("series", FitSheets::name)
        .numbers("cells", FitSheets::cells)
        .numbers("constant", ofScale(s -> Formats.scientific(s.constant())))
        .numbers("trend", fit -> Formats.fixed(bounded(fit.trend())))
        .words("verdict", FitSheets::verdict)
        .note(chosen.ofRows("fits", "fits"))
        .note(fit -> fit.cellsLeftOut() > 0, NOT_POSITIVE);
  }

  /** A config's lists of terms, with a row for each term in each family. */
  public Sheet<?> terms() {
    Selection<TermsFit> chosen = Selection.of(analysis.termsFits, limit);
    String title =
        "The config's lists of terms (runtime ~ sum of constant * term), with 95 % intervals";
    return new Sheet<>(title, chosen.shown().stream().flatMap(fit -> fit.terms().stream()).toList())
        .words("model", once(TermsFit::name))
        .words("family", once(fit -> shortened(fit.family().name())))
        .numbers("cells", once(fit -> cells(fit.cells().size(), fit.cellsLeftOut())))
        .numbers("misfit", once(FitSheets::misfit))
        .words("term", term -> shortened(term.text()))
        .numbers("constant", FitSheets::constant)
        .words("remark", term -> term.fit().sum() == null ? "" : remark(term))
        .note(chosen.ofRows("fits", "terms"))
        .note(term -> term.fit().cellsLeftOut() > 0, NOT_POSITIVE)
        .note("The misfit is the factor by which cells scatter about the sum beyond their errors")
        .note(term -> term.fit().sum() == null, "A fit needs more usable cells than terms");
  }

  /** What holds for a whole sum stands beside its first term. */
  private static Function<Summand, String> once(Function<TermsFit, String> entry) {
    return term -> term.index() == 0 ? entry.apply(term.fit()) : "";
  }

  private static String misfit(TermsFit fit) {
    return fit.sum() == null ? UNKNOWN : Formats.scientific(fit.sum().log10Misfit());
  }

  private static String constant(Summand term) {
    Interval log10 = term.log10Constant();
    return log10 == null ? UNKNOWN : Formats.constant(log10, Formats::scientific);
  }

  private static String remark(Summand term) {
    String constant = term.neverVaries() ? "the same in all cells" : "";
    return Captions.joined("; ", constant, term.isAboveZero() ? "" : "not told from 0");
  }

  private static Sheet<Fit> begin(String title, List<Fit> rows) {
    return new Sheet<>(title, rows)
        .words("series", FitSheets::name)
        .numbers("cells", FitSheets::cells);
  }

  private static Sheet<Fit> slopes(Sheet<Fit> sheet) {
    return sheet
        .numbers("exponent", fit -> Formats.fixed(bounded(fit.slope())))
        .numbers("trend", fit -> Formats.fixed(bounded(fit.trend())))
        .onlyFor(fit -> fit.trend() != null)
        .words("verdict", FitSheets::verdict)
        .onlyFor(fit -> fit.verdict() != null);
  }

  private Sheet<Fit> withBends(Sheet<Fit> sheet, Growth growth, Selection<Series> chosen) {
    List<Series> fitted = Growth.fitted(chosen.shown());
    notes(sheet.note(fitted.isEmpty() ? "" : "Each is " + growth.caution(fitted)), chosen);
    List<Fit> fits = analysis.fits.by(growth.law(), chosen.shown());
    List<Fit> bent = fits.stream().filter(fit -> fit.bend() != null).toList();
    for (Fit fit : Selection.spread(bent, MAX_BENDS)) {
      String note = "%s. One %s does not describe it: the %s averages %s";
      sheet.note(note.formatted(name(fit), growth.kind(), growth.parameter(), growth.bend(fit)));
    }
    String more = "That holds for %s more of these series; see bends_at in the table fits";
    return sheet.note(bent.size() <= MAX_BENDS ? "" : more.formatted(bent.size() - MAX_BENDS));
  }

  private static Sheet<Fit> notes(Sheet<Fit> sheet, Selection<Series> chosen) {
    return sheet
        .note(chosen.ofRows("series", "fits"))
        .note(
            fit -> fit.cellsLeftOut() > 0,
            "Cells that are not fitted are in doubt, have too few solved runs or have not converged")
        .note(fit -> !fit.inScope(), "* outside the model's stated conditions");
  }

  static String shortened(String text) {
    return Terminal.shortened(text, MAX_TEXT);
  }

  private static String name(Fit fit) {
    return Terminal.shortened(fit.series().name(), MAX_NAME);
  }

  private static String cells(Fit fit) {
    return cells(fit.cells(), fit.cellsLeftOut());
  }

  private static String cells(int fitted, int leftOut) {
    return fitted + (leftOut == 0 ? "" : " of " + (fitted + leftOut));
  }

  private static String star(Fit fit) {
    return fit.inScope() ? "" : "*";
  }

  private static String verdict(Fit fit) {
    String verdict = fit.verdict() == null ? UNKNOWN : fit.verdict().label();
    return verdict + star(fit) + (fit.drift() == 0 ? "" : ", but " + Captions.verdict(fit));
  }
}
