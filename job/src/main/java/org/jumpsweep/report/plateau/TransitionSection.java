package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jumpsweep.analysis.plateau.CellSteps;
import org.jumpsweep.analysis.plateau.LemmaVerdict;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Panel;

/** The largest species' measured steps beside Lemmas 5 to 8. */
public final class TransitionSection {
  private static final int MAX_CELLS = 3;

  private TransitionSection() {}

  public static Section of(Recordings recordings) {
    List<StepSummary> shown = chosen(recordings.stepSummaries());
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        ("In an iteration, the largest species, of size y, grows with chance p+ and shrinks with"
                + " chance p−. Crossover is near if the parents are at distance at most 2, and far"
                + " otherwise. Neighbouring sizes are pooled into at most %s points, and a"
                + " point with fewer than %s iterations is left out.")
            .formatted(CellSteps.MAX_POINTS, StepRates.MIN_ITERATIONS));
    if (shown.stream().anyMatch(summary -> !summary.verdicts().isEmpty())) {
      paragraphs.add(
          "The lemmas are drawn as printed, without their O(1/n) terms. Lemmas 5 and 6 take the"
              + " parents' chances as if all pairs were near, so they are sharp only while all are.");
    }
    paragraphs.addAll(Selection.omission(shown, recordings.stepSummaries(), "transitions"));
    List<Cell> cells = shown.stream().map(StepSummary::cell).toList();
    List<CellSteps> steps = new ArrayList<>(recordings.steps(cells));
    steps.sort(Comparator.comparingInt(one -> cells.indexOf(one.cell())));
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      figures.addAll(new StepFigures(steps.get(i), Panel.suffix(i)).all());
    }
    List<String> findings =
        shown.stream()
            .filter(s -> !s.verdicts().isEmpty())
            .map(TransitionSection::finding)
            .toList();
    return new Section("Steps of the largest species", findings, paragraphs, figures);
  }

  /** For each algorithm, χ and p_c the cell with the most points, and of those the largest. */
  private static List<StepSummary> chosen(List<StepSummary> all) {
    Map<List<Object>, StepSummary> fullest = new LinkedHashMap<>();
    for (StepSummary one : all) {
      fullest.merge(
          List.of(one.cell().algorithm(), one.cell().chi(), one.cell().pC()),
          one,
          BinaryOperator.maxBy(
              Comparator.comparingInt(StepSummary::points).thenComparing(StepSummary::cell)));
    }
    Comparator<Cell> order =
        Comparator.comparing(Cell::algorithm)
            .thenComparingDouble(Cell::chi)
            .thenComparingDouble(Cell::pC);
    return Selection.spread(
        fullest.values().stream().sorted(Comparator.comparing(StepSummary::cell, order)).toList(),
        MAX_CELLS);
  }

  private static String finding(StepSummary summary) {
    return "With %s, counting the points from y = μ/2 to μ − 1 whose whole 95 %% interval says so: %s."
        .formatted(
            Captions.of(summary.cell()),
            summary.verdicts().stream()
                .map(TransitionSection::clause)
                .collect(Collectors.joining("; ")));
  }

  private static String clause(LemmaVerdict verdict) {
    String claim =
        switch (verdict.claim()) {
          case LEMMA_5 -> "near crossover's p+ is above Lemma 5's term";
          case LEMMA_6 -> "its p− is below Lemma 6's bound";
          case LEMMA_7 -> "far crossover's p− is below Lemma 7's 2p+";
          case LEMMA_8 -> "mutation's p− is below Lemma 8's bound";
          case NEAR_DRIFT -> "near crossover's drift is positive";
        };
    return "%s at %s of %s".formatted(claim, verdict.pointsBeyond(), verdict.points());
  }
}
