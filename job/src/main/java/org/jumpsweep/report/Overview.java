package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.text.Numbers;

/** What is stored, and what of it is unfinished. */
final class Overview {
  private Overview() {}

  static List<String> sentences(Analysis analysis) {
    List<String> sentences = new ArrayList<>();
    if (!analysis.cells().isEmpty()) {
      addRuns(analysis.cells(), sentences);
    }
    if (!analysis.estimates().isEmpty()) {
      sentences.add(estimates(analysis.estimates()));
    }
    if (sentences.isEmpty()) {
      sentences.add("No run or estimate is stored yet.");
    }
    sentences.addAll(analysis.warnings());
    return sentences;
  }

  private static void addRuns(List<CellSummary> cells, List<String> sentences) {
    long runs = cells.stream().mapToLong(CellSummary::runs).sum();
    long unfinished = runs - cells.stream().mapToLong(CellSummary::solved).sum();
    String stored = Numbers.counted(runs, "run") + " in " + Numbers.counted(cells.size(), "cell");
    sentences.add(
        unfinished == 0
            ? stored + ", all solved."
            : "%s. Unsolved within the budget: %s in %s; the evaluations spent count in ert."
                .formatted(
                    stored,
                    Numbers.counted(unfinished, "run"),
                    Numbers.counted(
                        cells.stream().filter(CellSummary::isCensored).count(), "cell")));
    long leftOut = cells.stream().filter(cell -> !cell.isUsable()).count();
    if (leftOut > 0) {
      sentences.add(
          "The fits leave out %s with fewer than %s solved runs."
              .formatted(Numbers.counted(leftOut, "cell"), CellSummary.MIN_SOLVED));
    }
  }

  private static String estimates(List<CellEstimate> estimates) {
    long leftOut = estimates.stream().filter(estimate -> !estimate.isUsable()).count();
    String stored = "Estimates for " + Numbers.counted(estimates.size(), "cell");
    return leftOut == 0
        ? stored + ", all converged."
        : "%s; the fits leave out %s that did not converge."
            .formatted(stored, Numbers.grouped(leftOut));
  }
}
