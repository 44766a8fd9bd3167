package org.jumpsweep.report.runtime;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Maths;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SumFit;
import org.jumpsweep.text.Numbers;

/** How the formulas under a config's {@code models} fit, in words and tables. */
final class ModelFindings {
  private static final int MAX_HEADLINES = 5;

  private ModelFindings() {}

  static Findings of(Analysis analysis, Naming naming) {
    List<Fit> bounds = ModelSheets.boundFits(analysis);
    List<Fit> judged = bounds.stream().filter(fit -> fit.cells() >= 3).toList();
    List<TermsFit> sums = analysis.termsFits().stream().filter(fit -> fit.sum() != null).toList();
    List<String> remarks = new ArrayList<>();
    remarks.addAll(untold(bounds.size() - judged.size(), "a formula to a series along n"));
    remarks.addAll(
        untold(analysis.termsFits().size() - sums.size(), "a list of terms to a family"));
    return new Findings(
        Stream.concat(
                byModel(judged, fit -> fit.model().name()).map(fits -> ofBound(fits, naming)),
                byModel(sums, TermsFit::name).map(fits -> ofTerms(fits, naming)))
            .toList(),
        List.of(bounds(judged, naming), sums(sums, naming)),
        remarks);
  }

  private static <T> Stream<List<T>> byModel(List<T> fits, Function<T, String> name) {
    return fits.stream().collect(groupingBy(name, LinkedHashMap::new, toList())).values().stream()
        .limit(MAX_HEADLINES);
  }

  private static List<String> untold(int fits, String what) {
    return fits == 0
        ? List.of()
        : List.of(
            "Too few cells are usable for %s of %s.".formatted(Numbers.counted(fits, "fit"), what));
  }

  private static String typeset(String formula, Series series) {
    return Maths.of(ModelSheets.shortened(formula), CellAxes.numeric(Stream.of(series.first())));
  }

  private static String model(Fit fit) {
    return fit.model().name() + " = " + typeset(fit.model().formula(), fit.series());
  }

  private static String ratio(Fit fit) {
    return Formats.prose(Objects.requireNonNull(fit.scale()).constant().value());
  }

  static String trend(Fit fit) {
    return fit.trend() == null ? Formats.UNKNOWN : Formats.interval(fit.trend(), Formats::fixed);
  }

  /** What the ratio to a formula does as n grows, such as "rises in 2 series and falls in 1". */
  static String verdicts(List<Fit> fits) {
    Map<String, Long> counts = new LinkedHashMap<>();
    fits.stream()
        .sorted(Comparator.comparing((Fit fit) -> Objects.requireNonNull(fit.verdict())))
        .forEach(fit -> counts.merge(Captions.verdict(fit), 1L, Long::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (verdict, count) ->
            parts.add(
                verdict + (fits.size() == 1 ? "" : " in " + Numbers.grouped(count) + " series")));
    return Captions.listed(parts);
  }

  private static String ofBound(List<Fit> fits, Naming naming) {
    Fit first = fits.get(0);
    return Name.shared(fits.stream().map(fit -> naming.of(fit.series())).toList())
        .says(
            fits.size() == 1
                ? "the runtime is on average %s times %s, and as n grows that ratio %s"
                    .formatted(ratio(first), model(first), verdicts(fits))
                : "as n grows, the runtime divided by %s %s"
                    .formatted(model(first), verdicts(fits)));
  }

  private static Digest bounds(List<Fit> judged, Naming naming) {
    return Digest.of(
        judged,
        "fits",
        List.of(
            new Column<>("model", ModelFindings::model),
            new Column<>("series", fit -> naming.of(fit.series()).label()),
            new Column<>("runtime / model, on average", ModelFindings::ratio),
            new Column<>("as n grows, that ratio", fit -> verdicts(List.of(fit))),
            new Column<>("like n to the power", ModelFindings::trend),
            new Column<>(
                "left out",
                fit ->
                    leftOut(
                        Captions.leftOut(fit.series()),
                        fit.series().usable().size() - fit.cells()))));
  }

  /** Only the misfit, since constants that fit badly mean little. */
  private static String ofTerms(List<TermsFit> fits, Naming naming) {
    TermsFit first = fits.get(0);
    List<String> terms =
        first.terms().stream().map(term -> typeset(term, first.family().series().get(0))).toList();
    return Span.of(
            fits,
            fit -> naming.of(fit.family()),
            fit -> new Interval(sum(fit).log10Misfit(), Double.NaN, Double.NaN),
            Formats::prose)
        .within(
            "the runtimes scatter about the best sum of multiples of %s, beyond their own errors, by a factor that is"
                .formatted(Captions.listed(terms)),
            "");
  }

  private static Digest sums(List<TermsFit> sums, Naming naming) {
    return Digest.of(
        sums,
        "terms",
        List.of(
            new Column<>("model", TermsFit::name),
            new Column<>("family", fit -> naming.of(fit.family()).label()),
            new Column<>("cells", fit -> Numbers.grouped(fit.cells().size())),
            new Column<>("fitted as", ModelFindings::formula),
            new Column<>("misfit", fit -> Formats.prose(sum(fit).log10Misfit())),
            new Column<>("remark", ModelFindings::unclear),
            new Column<>("left out", ModelFindings::leftOut)));
  }

  private static String term(TermsFit fit, int index) {
    return typeset(fit.terms().get(index), fit.family().series().get(0));
  }

  private static String formula(TermsFit fit) {
    StringJoiner formula = new StringJoiner(" + ");
    for (int i = 0; i < fit.terms().size(); i++) {
      boolean isSum = !ModelSheets.factor(fit.terms().get(i)).equals(fit.terms().get(i));
      formula.add(
          ModelSheets.constant(sum(fit).log10Constants().get(i), Formats::prose)
              + (isSum ? " × (%s)" : " × %s").formatted(term(fit, i)));
    }
    return formula.toString();
  }

  private static String unclear(TermsFit fit) {
    StringJoiner unclear = new StringJoiner("; ");
    for (int i = 0; i < fit.terms().size(); i++) {
      if (fit.neverVaries(i)) {
        unclear.add(
            term(fit, i) + " is the same in all these cells, so any constant would do as well");
      } else if (!TermsFit.isAboveZero(sum(fit).log10Constants().get(i))) {
        unclear.add("the constant of %s cannot be told from 0".formatted(term(fit, i)));
      }
    }
    return unclear.toString();
  }

  private static String leftOut(TermsFit fit) {
    long unusable = fit.family().cells().stream().filter(cell -> !cell.isUsable()).count();
    return leftOut(
        unusable == 0 ? "" : Numbers.counted(unusable, "cell") + " in doubt or known too poorly",
        fit.cellsLeftOut() - unusable);
  }

  /** A config's formula is checked in its own cells, but the folder may hold others. */
  private static String leftOut(String unusable, long undefined) {
    return undefined == 0
        ? unusable
        : (unusable.isEmpty() ? "" : unusable + "; ")
            + Numbers.counted(undefined, "cell")
            + " where the formula is not positive";
  }

  static SumFit sum(TermsFit fit) {
    return Objects.requireNonNull(fit.sum());
  }
}
