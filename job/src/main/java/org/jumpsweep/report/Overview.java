package org.jumpsweep.report;

import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.report.plateau.PhaseDoubts;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.doubt.Doubt;

/** What is stored, what of it is unfinished or in doubt, and what would settle that. */
record Overview(Analysis analysis, Naming naming) {
  static final String FEW_SOLVED = "fewer than " + CellSummary.MIN_SOLVED + " solved runs";
  private static final int MAX_NAMED = 3;

  /** For the terminal, which names cells as the tables do. */
  List<String> sentences() {
    return ListUtils.union(
        stored(), caveats(m -> m.cell() + (m.source() == Source.ESTIMATES ? " (estimate)" : "")));
  }

  List<String> stored() {
    List<String> sentences = Captions.said(runs(analysis.cells), estimates(analysis.estimates));
    return sentences.isEmpty() ? List.of("No run or estimate is stored yet.") : sentences;
  }

  /** For the page. */
  List<String> caveats() {
    return caveats(m -> naming.of(m).or(naming.common).label());
  }

  private List<String> caveats(Function<Measurement, String> name) {
    List<String> sentences = new ArrayList<>();
    long few = analysis.cells.stream().filter(c -> c.doubt() == null && !c.isUsable()).count();
    sentences.add(ifAny(few, "cell", "The fits leave out %s with " + FEW_SOLVED + "."));
    // No budget or seed settles a cell whose runs can be stuck.
    String infinite = "The expected runtime is infinite, since a run can be stuck for good, in ";
    sentences.add(stuck().isEmpty() ? "" : infinite + named(stuck(), name));
    for (Doubt doubt : Doubt.values()) {
      List<Measurement> cells =
          analysis.measurements().filter(m -> m.doubt() == doubt && !m.canBeStuck()).toList();
      if (!cells.isEmpty()) {
        sentences.add(
            "In doubt (" + doubt.label() + "), and left out of the fits: " + named(cells, name));
        sentences.add(remedy(doubt, cells));
      }
    }
    sentences.addAll(PhaseDoubts.sentences(analysis.recordings.phases(), naming));
    sentences.addAll(analysis.warnings);
    sentences.removeIf(String::isEmpty);
    return sentences;
  }

  List<Measurement> stuck() {
    return analysis.oncePerCell().stream().filter(Measurement::canBeStuck).toList();
  }

  private static String named(List<Measurement> cells, Function<Measurement, String> name) {
    return counted(cells.size(), "cell")
        + ", namely "
        + Captions.few(cells, name, MAX_NAMED, "; ")
        + ".";
  }

  private static String runs(List<CellSummary> cells) {
    long runs = cells.stream().mapToLong(CellSummary::runs).sum();
    long unfinished = runs - cells.stream().mapToLong(CellSummary::solved).sum();
    String stored = counted(runs, "run") + " in " + counted(cells.size(), "cell");
    if (unfinished == runs) {
      return cells.isEmpty() ? "" : stored + ", none solved within the budget.";
    }
    String where = counted(cells.stream().filter(CellSummary::isCensored).count(), "cell");
    return unfinished == 0
        ? stored + ", all solved."
        : "%s. Unsolved within the budget: %s in %s; the evaluations spent count in ert."
            .formatted(stored, counted(unfinished, "run"), where);
  }

  private static String remedy(Doubt doubt, List<Measurement> cells) {
    // Only the paper's algorithm is sure to have an estimator.
    boolean canEstimate = cells.stream().anyMatch(m -> m.cell().isAlgorithm1());
    return switch (doubt) {
      case CENSORED ->
          "The unsolved runs may need far more or far less time than the solved ones suggest. To settle it, raise the budget max_evaluations until nearly all runs finish"
              + (canEstimate ? ", or try \"estimate\" in the config." : ".");
      case RARE_TAIL -> RareTails.explain(cells);
      case INCOMPLETE ->
          "Short runs are stored first, so a partly stored cell may look too fast. To settle it, run the config again, which makes the missing runs.";
      case AGAINST_EXACT ->
          "The 99.9 % interval misses the exact value there. Chance alone does that to about one cell in a thousand; otherwise the runs have missed rare ones that are far longer or shorter. Quote the exact value.";
    };
  }

  private static String estimates(List<CellEstimate> estimates) {
    long leftOut = estimates.stream().filter(estimate -> !estimate.isUsable()).count();

    return leftOut == 0
        ? ifAny(estimates.size(), "cell", "Estimates for %s, all converged.")
        : "Estimates for %s; the fits leave out %s that did not converge. To settle it, raise max_steps and run the config again."
            .formatted(counted(estimates.size(), "cell"), grouped(leftOut));
  }
}
