package org.jumpsweep.report.plateau;

import static java.util.Comparator.comparing;
import static org.jumpsweep.text.Numbers.counted;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jumpsweep.analysis.plateau.CellSteps;
import org.jumpsweep.analysis.plateau.LemmaClaim;
import org.jumpsweep.analysis.plateau.LemmaVerdict;
import org.jumpsweep.analysis.plateau.LemmaVerdict.TermSide;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;

/** The largest species' measured steps beside Lemmas 5 to 8. */
public final class TransitionSection {
  private static final int MAX_CELLS = 3;

  private TransitionSection() {}

  public static Section of(Recordings recordings, Naming naming) {
    List<StepSummary> shown = chosen(recordings.steps().summaries);
    Section section = new Section("Steps of the largest species");
    section.paragraph(
        ("In an iteration, the largest species, of size y, grows with chance p+ and shrinks with"
                + " chance p−. Crossover is near if the parents are at distance at most 2, and far"
                + " otherwise. Neighbouring sizes are pooled into at most %s points, and a"
                + " point with fewer than %s iterations is left out.")
            .formatted(CellSteps.MAX_POINTS, StepRates.MIN_ITERATIONS));
    List<StepSummary> judged = shown.stream().filter(one -> !one.verdicts().isEmpty()).toList();
    if (!judged.isEmpty()) {
      section.digest(digest(judged, naming));
      section.paragraph(
          "The lemmas are drawn as printed, without their O(1/n) terms. Lemmas 5 and 6 take the"
              + " parents' chances as if all pairs were near, so they are sharp only while all are.");
    }
    section.paragraph(
        new Selection<>(shown, recordings.steps().summaries.size()).ofCells("transitions"));
    List<Cell> cells = shown.stream().map(StepSummary::cell).toList();
    recordings
        .steps()
        .of(cells)
        .forEach(one -> new StepFigures(one, naming).all().forEach(section::figure));
    return section.headline(drift(recordings.steps().summaries, naming));
  }

  /** For each algorithm, χ and p_c the cell with the most points, and of those the largest. */
  private static List<StepSummary> chosen(List<StepSummary> all) {
    Comparator<Cell> setting =
        comparing(Cell::algorithm).thenComparing(Cell::chi).thenComparing(Cell::pC);
    BinaryOperator<StepSummary> fuller =
        BinaryOperator.maxBy(comparing(StepSummary::points).thenComparing(StepSummary::cell));
    Map<Cell, StepSummary> fullest = new TreeMap<>(setting);
    all.forEach(one -> fullest.merge(one.cell(), one, fuller));
    return Selection.spread(List.copyOf(fullest.values()), MAX_CELLS);
  }

  private static String drift(List<StepSummary> all, Naming naming) {
    List<LemmaVerdict> totals =
        all.stream().flatMap(one -> one.verdict(LemmaClaim.TOTAL_DRIFT).stream()).toList();
    String clause =
        "the largest species' mean drift over the sizes from μ/2 to μ − 1, which Lemma 10 needs to be negative, is %s";
    return new Span<>(totals, total -> naming.of(total.cell()))
        .says(clause, LemmaVerdict::measured, Formats::rate);
  }

  /** A column for each cell, since there are more claims than cells. */
  private static Sheet<LemmaClaim> digest(List<StepSummary> judged, Naming naming) {
    Sheet<LemmaClaim> sheet =
        new Sheet<>("", List.of(LemmaClaim.values()))
            .words("from y = μ/2 to μ − 1", claim -> claim.quantity)
            .words("the paper", claim -> claim.statement);
    for (StepSummary one : judged) {
      sheet.words(
          naming.of(one.cell()).isEmpty() ? "measured" : naming.of(one.cell()).label(),
          claim ->
              one.verdict(claim).map(TransitionSection::measured).orElse("too few iterations"));
    }
    return sheet.note("The table lemmas has the verdicts for all cells.");
  }

  private static String measured(LemmaVerdict verdict) {
    String measured = Formats.interval(verdict.measured(), Formats::rate);
    if (verdict.claim() == LemmaClaim.TOTAL_DRIFT) {
      return "%s; of %s clearly negative at %s and clearly positive at %s"
          .formatted(
              measured,
              counted(verdict.points().size(), "point"),
              verdict.pointsOn(TermSide.WITHIN),
              verdict.pointsOn(TermSide.BEYOND));
    }
    Interval ratio = verdict.ratio();
    return ratio == null ? measured : Formats.interval(ratio, Formats::rate) + " times its term";
  }
}
