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
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.report.series.Span;

/** The largest species' measured steps beside Lemmas 5 to 8. */
public final class TransitionSection extends Section {
  private static final int MAX_CELLS = 3;

  public TransitionSection(Recordings recordings, Naming naming) {
    super("Steps of the largest species", naming);
    List<StepSummary> all = recordings.steps().summaries;
    List<LemmaVerdict> totals =
        all.stream().flatMap(one -> one.verdict(LemmaClaim.TOTAL_DRIFT).stream()).toList();
    String clause =
        "the largest species' mean drift over the sizes from μ/2 to μ − 1, which Lemma 10 needs to be negative, is %s";
    headline(
        new Span<>(totals, total -> naming.of(total.cell()))
            .says(clause, LemmaVerdict::measured, Formats::rate));
    paragraph(
        ("In an iteration, the largest species, of size y, grows with chance p+ and shrinks with"
                + " chance p−. Crossover is near if the parents are at distance at most 2, and far"
                + " otherwise. Neighbouring sizes are pooled into at most %s points, and a"
                + " point with fewer than %s iterations is left out.")
            .formatted(CellSteps.MAX_POINTS, StepRates.MIN_ITERATIONS));
    List<StepSummary> shown = chosen(all);
    List<StepSummary> judged = shown.stream().filter(one -> !one.verdicts().isEmpty()).toList();
    if (!judged.isEmpty()) {
      addVerdicts(judged);
    }
    shows(shown, all.size(), "transitions");
    for (CellSteps steps : recordings.steps().of(shown.stream().map(StepSummary::cell).toList())) {
      StepFigures three = new StepFigures(steps, steps.cell(), naming);
      List.of(three.growth(), three.shrinkage(), three.drift()).forEach(this::add);
    }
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

  /** A column for each cell, since there are more claims than cells. */
  private void addVerdicts(List<StepSummary> judged) {
    Sheet<LemmaClaim> sheet =
        digest(List.of(LemmaClaim.values()))
            .words("from y = μ/2 to μ − 1", claim -> claim.quantity)
            .words("the paper", claim -> claim.statement)
            .note("The table lemmas has the verdicts for all cells.");
    for (StepSummary one : judged) {
      sheet.words(
          naming.of(one.cell()).isEmpty() ? "measured" : naming.of(one.cell()).label(),
          claim -> one.verdict(claim).map(this::measured).orElse("too few iterations"));
    }
    paragraph(
        "The lemmas are drawn as printed, without their O(1/n) terms. Lemmas 5 and 6 take the"
            + " parents' chances as if all pairs were near, so they are sharp only while all are.");
  }

  private String measured(LemmaVerdict verdict) {
    String measured = Formats.rate(verdict.measured());
    if (verdict.claim() == LemmaClaim.TOTAL_DRIFT) {
      return (measured + "; of " + counted(verdict.points().size(), "point"))
          + (" clearly negative at " + verdict.pointsOn(TermSide.WITHIN))
          + (" and clearly positive at " + verdict.pointsOn(TermSide.BEYOND));
    }
    return verdict.ratio() == null ? measured : Formats.rate(verdict.ratio()) + " times its term";
  }
}
