package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import org.jumpsweep.analysis.plateau.CellSteps;
import org.jumpsweep.analysis.plateau.LemmaClaim;
import org.jumpsweep.analysis.plateau.LemmaVerdict;
import org.jumpsweep.analysis.plateau.LemmaVerdict.TermSide;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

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
    List<String> findings = new ArrayList<>();
    shown.stream()
        .filter(one -> !one.verdicts().isEmpty())
        .forEach(one -> findings.add(finding(one)));
    long judged =
        recordings.stepSummaries().stream().filter(one -> !one.verdicts().isEmpty()).count();
    if (judged > findings.size()) {
      findings.add(
          "The table lemmas has the verdicts for %s, of which %s are given here."
              .formatted(Numbers.counted(judged, "cell"), findings.size()));
    }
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
    StringBuilder text =
        new StringBuilder("With " + Captions.of(summary.cell()) + ", from y = μ/2 to μ − 1: ");
    summary.verdict(LemmaClaim.TOTAL_DRIFT).ifPresent(total -> text.append(totalDrift(total)));
    StringJoiner measured = new StringJoiner("; ", " By event: ", ".").setEmptyValue("");
    StringJoiner missing =
        new StringJoiner(", ", " Too few iterations for: ", ".").setEmptyValue("");
    for (LemmaClaim claim : EnumSet.complementOf(EnumSet.of(LemmaClaim.TOTAL_DRIFT))) {
      summary
          .verdict(claim)
          .ifPresentOrElse(v -> measured.add(clause(v)), () -> missing.add(quantity(claim)));
    }
    return text.append(measured).append(missing).toString();
  }

  private static String totalDrift(LemmaVerdict total) {
    return "the total drift, which Lemma 10 needs to be negative, is %s. Of %s it is clearly negative at %s and clearly positive at %s."
        .formatted(
            Formats.interval(total.measured(), Formats::number),
            Numbers.counted(total.points().size(), "point"),
            total.pointsOn(TermSide.WITHIN),
            total.pointsOn(TermSide.BEYOND));
  }

  private static String quantity(LemmaClaim claim) {
    return switch (claim) {
      case LEMMA_5 -> "near p+";
      case LEMMA_6 -> "near p−";
      case LEMMA_7 -> "far 2p+ − p−";
      case LEMMA_8 -> "mutation's p−";
      case NEAR_DRIFT -> "the near drift";
      case TOTAL_DRIFT -> "the total drift";
    };
  }

  private static String clause(LemmaVerdict verdict) {
    Interval ratio = verdict.ratio();
    String value =
        ratio == null
            ? Formats.interval(verdict.measured(), Formats::number)
            : Formats.interval(ratio, Formats::rate) + " times its term";
    return quantity(verdict.claim())
        + " is "
        + value
        + switch (verdict.claim()) {
          case LEMMA_5 -> " (Lemma 5: at most 1, plus O(1/n))";
          case LEMMA_6 -> " (Lemma 6: at least 1)";
          case LEMMA_7 -> " (Lemma 7: at most 0)";
          case LEMMA_8 -> " (Lemma 8: at least 1)";
          default -> "";
        };
  }
}
