package org.jumpsweep.report.runtime;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.analysis.fit.TermsFit.Summand;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Maths;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.report.series.Span;

/** How the formulas under a config's {@code models} fit. */
public final class ModelSection extends Section {
  private static final int MAX_HEADLINES = 5;
  private static final int MAX_DRAWN = 3;

  public ModelSection(Analysis analysis, Naming naming) {
    super("The config's models", naming);
    addBounds(analysis.fits.by(analysis.fits.userBounds, analysis.series(Axis.N)));
    addSums(analysis.termsFits, analysis.series(Axis.K));
  }

  private void addBounds(List<Fit> all) {
    List<Fit> judged = select(all, fit -> fit.cells() >= 3);
    List<List<Fit>> models = Selection.groups(judged, fit -> fit.model().name);
    models.stream().limit(MAX_HEADLINES).forEach(fits -> headline(ofBound(fits)));
    digest(judged, "fits")
        .words("model", ModelSection::model)
        .words("series", fit -> naming.of(fit.series()).label())
        .numbers("runtime / model, on average", ModelSection::ratio)
        .words("as n grows, that ratio", Captions::verdict)
        .numbers("like n to the power", fit -> Formats.fixed(fit.trend()))
        .words("left out", this::leftOut);
    String untold = "Too few cells are usable for %s of a formula to a series along n.";
    remark(ifAny(all.size() - judged.size(), "fit", untold));
  }

  private void addSums(List<TermsFit> all, List<Series> alongK) {
    List<TermsFit> sums = select(all, fit -> fit.sum() != null);
    List<List<TermsFit>> models = Selection.groups(sums, TermsFit::name);
    models.stream().limit(MAX_HEADLINES).forEach(fits -> headline(ofTerms(fits)));
    digest(sums, "terms")
        .words("model", TermsFit::name)
        .words("family", fit -> naming.of(fit.family()).label())
        .numbers("cells", fit -> grouped(fit.cells().size()))
        .words("fitted as", fit -> eachTerm(fit, " + ", ModelSection::multiple))
        .numbers("misfit", fit -> Formats.prose(misfit(fit)))
        .words("remark", fit -> eachTerm(fit, "; ", ModelSection::unclear))
        .words("left out", this::leftOut);
    String untold = "Too few cells are usable for %s of a list of terms to a family.";
    remark(ifAny(all.size() - sums.size(), "fit", untold));
    for (List<TermsFit> fits : models.subList(0, Math.min(MAX_DRAWN, models.size()))) {
      List<TermsFit> bestFirst = fits.stream().sorted(comparing(ModelSection::misfit)).toList();
      Selection.spread(bestFirst, 2).forEach(fit -> draw(fit, alongK));
    }
    if (sums.size() > models.size() || models.size() > MAX_DRAWN) {
      String first = " Only the first " + MAX_DRAWN + " lists are drawn.";
      paragraph(
          "A list of terms is drawn for the family of cells that it fits best, and then for the one that it fits worst."
              + (models.size() > MAX_DRAWN ? first : ""));
    }
  }

  private static String typeset(String formula, Series series) {
    return Maths.of(FitSheets.shortened(formula), CellAxes.numeric(Stream.of(series.first())));
  }

  private static String typeset(Summand term) {
    return typeset(term.text(), term.series());
  }

  private static String model(Fit fit) {
    return fit.model().name + " = " + typeset(fit.model().formula, fit.series());
  }

  private static String ratio(Fit fit) {
    return Formats.prose(requireNonNull(fit.scale()).constant().value());
  }

  private static double misfit(TermsFit fit) {
    return requireNonNull(fit.sum()).log10Misfit();
  }

  private String ofBound(List<Fit> fits) {
    Fit first = fits.get(0);
    String clause =
        fits.size() == 1
            ? "the runtime is on average %s times %s, and as n grows that ratio "
                .formatted(ratio(first), model(first))
            : "as n grows, the runtime divided by %s ".formatted(model(first));
    return Name.shared(fits, fit -> naming.of(fit.series())).says(clause + Captions.verdicts(fits));
  }

  /** Only the misfit, since constants that fit badly mean little. */
  private String ofTerms(List<TermsFit> fits) {
    List<String> terms = fits.get(0).terms().stream().map(ModelSection::typeset).toList();
    String clause =
        "the runtimes scatter about the best sum of multiples of %s, beyond their own errors, by a factor that is %%s"
            .formatted(Captions.listed(terms));
    return new Span<>(fits, fit -> naming.of(fit.family()))
        .saysPlainly(clause, ModelSection::misfit, fit -> Formats.prose(misfit(fit)));
  }

  private static String eachTerm(TermsFit fit, String separator, Function<Summand, String> text) {
    return Captions.joined(separator, fit.terms().stream().map(text).toArray(String[]::new));
  }

  private static String multiple(Summand term) {
    boolean isFactor = term.text().matches("[\\w.*/^()]*");
    return Formats.constant(requireNonNull(term.log10Constant()), Formats::prose)
        + (isFactor ? " × %s" : " × (%s)").formatted(typeset(term));
  }

  private static String unclear(Summand term) {
    if (term.neverVaries()) {
      return typeset(term) + " is the same in all these cells, so any constant would do as well";
    }
    return term.isAboveZero() ? "" : "the constant of " + typeset(term) + " cannot be told from 0";
  }

  private String leftOut(Fit fit) {
    return leftOut(naming.leftOut(fit.series()), fit.series().usable().size() - fit.cells());
  }

  private String leftOut(TermsFit fit) {
    long unusable = fit.family().cells().stream().filter(cell -> !cell.isUsable()).count();
    return leftOut(
        ifAny(unusable, "cell", "%s in doubt or known too poorly"), fit.cellsLeftOut() - unusable);
  }

  /** A config's formula is checked in its own cells, but the folder may hold others. */
  private static String leftOut(String unusable, long undefined) {
    return Captions.joined(
        "; ", unusable, ifAny(undefined, "cell", "%s where the formula is not positive"));
  }

  /** Along n or k, whichever has the family's longest series. */
  private void draw(TermsFit fit, List<Series> allAlongK) {
    List<Series> alongN = fit.family().series();
    List<Series> alongK = select(allAlongK, one -> one.family().equals(fit.family().name()));
    List<Series> all = longest(alongK) > longest(alongN) ? alongK : alongN;
    List<Series> lines = select(all, series -> series.cells().size() > 1);
    Plot plot = new Plot(Selection.spread(lines.isEmpty() ? all : lines, Figure.COLOURS), naming);
    plot.runtimes(Style.POINTS).layer(Style.LINE, series -> plot.curve(series, fit::log10Fitted));
    List<?> drawn = plot.lines.stream().flatMap(one -> one.cells().stream()).distinct().toList();
    String omission =
        new Selection<>(drawn, fit.family().cells().size())
            .omission(" The series drawn hold %s of the family's %s cells.");
    plot.caption(
        "Expected runtimes with 95 %% intervals. All lines are one sum of terms with one set of constants, which leaves a misfit of a factor %s.%s"
            .formatted(Formats.prose(misfit(fit)), omission));
    add(plot.withExact("terms", "The model " + fit.name()));
  }

  private static int longest(List<Series> all) {
    return all.stream().mapToInt(series -> series.cells().size()).max().orElse(0);
  }
}
