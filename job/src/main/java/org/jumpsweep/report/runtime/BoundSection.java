package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.List;
import java.util.function.Predicate;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.theory.Theorem4;

/** How far the runtime is from Theorem 4's expression. */
public final class BoundSection extends Section {
  public BoundSection(Analysis analysis, Naming naming) {
    super("Ratio to Theorem 4's bound", naming);
    List<Fit> all = analysis.fits.by(Models.THEOREM, Growth.IN_N.series(analysis));
    List<Fit> fits = all.stream().filter(fit -> fit.inScope() && fit.cells() >= 3).toList();
    headline(ratios(analysis.oncePerCell(), fits));
    digest(fits, "fits", Fit::series)
        .words("as n grows, the ratio", BoundSection::verdict)
        .numbers("like n to the power", fit -> Formats.fixed(fit.trend()))
        .words("left out", fit -> naming.leftOut(fit.series()));
    paragraph(
        "Theorem 4 is an O(·) statement. Its expression is taken here with natural logarithms and"
            + " the constant 1. Finite data show the constant that it needs and where the ratio is"
            + " heading; they cannot settle an asymptotic claim either way.");
    panels(Panels.alongMostVaried(analysis, one -> one.isOfPaper() ? one.cells().size() : 0))
        .forEach(plot -> draw(plot, analysis.fits));
  }

  private String ratios(List<Measurement> all, List<Fit> fits) {
    List<Measurement> inScope =
        all.stream().filter(m -> m.cell().isAlgorithm1() && Theorem4.inScope(m.cell())).toList();
    double[] ratios =
        inScope.stream()
            .filter(Measurement::isUsable)
            .mapToDouble(m -> m.log10Ratio().value())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int count = ratios.length;
    if (count == 0) {
      return "";
    }
    String least = count == 1 ? "" : Formats.prose(ratios[0]) + " to ";
    boolean areAll = count == inScope.size();
    String cells = counted(count, areAll ? "cell" : "usable cell") + " within its scope";
    cells += areAll ? "" : " (of " + grouped(inScope.size()) + ")";
    Name subject = Name.shared(inScope, one -> naming.of(one.cell()));
    String trend = fits.isEmpty() ? "" : "; as n grows, that ratio " + Captions.verdicts(fits);
    // Several series are counted, and a lone one is named unless it holds all these cells.
    if (fits.size() == 1 && fits.get(0).cells() < count) {
      trend += " for " + naming.of(fits.get(0).series()).beyond(subject).noun();
    }
    String clause = "the runtime is %s%s times Theorem 4's expression in the %s%s";
    return subject.says(clause.formatted(least, Formats.prose(ratios[count - 1]), cells, trend));
  }

  private static String verdict(Fit fit) {
    return "%s (%s)".formatted(Captions.verdict(fit), requireNonNull(fit.verdict()).label());
  }

  private void draw(Plot plot, Fits fits) {
    Predicate<Series> inScope =
        s -> s.isAlong(Axis.N) ? fits.by(Models.THEOREM, s).inScope() : s.all(Theorem4::inScope);
    plot.layer(
        series -> inScope.test(series) ? Style.JOINED : Style.JOINED_DASHED,
        series -> plot.marks(series, Measurement::log10Ratio));
    plot.caption(
        "Ratios with 95 % intervals. A falling line means that the bound becomes looser. A dashed"
            + " line joins a series that is not wholly within the theorem's conditions.");
    String heading = plot.title("Runtime divided by Theorem 4's expression");
    add(plot.figure("ratio", heading, PlotAxis.log("runtime / bound")));
  }
}
