package org.jumpsweep.report;

import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
final class Overview {
  private static final int MAX_NAMED = 3;

  private Overview() {}

  /** For the terminal, which names cells as the tables do. */
  static List<String> sentences(Analysis analysis, Naming naming) {
    List<String> sentences = stored(analysis);
    sentences.addAll(
        caveats(
            analysis,
            naming,
            m -> m.cell() + (m.source() == Source.ESTIMATES ? " (estimate)" : "")));
    return sentences;
  }

  static List<String> stored(Analysis analysis) {
    List<String> sentences = new ArrayList<>();
    if (!analysis.cells().isEmpty()) {
      sentences.add(runs(analysis.cells()));
    }
    if (!analysis.estimates().isEmpty()) {
      sentences.add(estimates(analysis.estimates()));
    }
    if (sentences.isEmpty()) {
      sentences.add("No run or estimate is stored yet.");
    }
    return sentences;
  }

  /** For the page. */
  static List<String> caveats(Analysis analysis, Naming naming) {
    return caveats(analysis, naming, m -> naming.of(m).or(naming.common()).label());
  }

  private static List<String> caveats(
      Analysis analysis, Naming naming, Function<Measurement, String> name) {
    List<String> sentences = new ArrayList<>();
    long few =
        analysis.cells().stream().filter(cell -> cell.doubt() == null && !cell.isUsable()).count();
    sentences.add(
        ifAny(
            few,
            "cell",
            "The fits leave out %s with fewer than " + CellSummary.MIN_SOLVED + " solved runs."));
    // No budget or seed settles a cell whose runs can be stuck.
    List<Measurement> stuck = stuck(analysis);
    if (!stuck.isEmpty()) {
      sentences.add(
          "The expected runtime is infinite, since a run can be stuck for good, in %s."
              .formatted(named(stuck, name)));
    }
    for (Doubt doubt : Doubt.values()) {
      List<Measurement> cells =
          analysis.measurements().filter(m -> m.doubt() == doubt && !canBeStuck(m)).toList();
      if (!cells.isEmpty()) {
        sentences.add(
            "In doubt (%s), and left out of the fits: %s."
                .formatted(doubt.label(), named(cells, name)));
        sentences.add(remedy(doubt, cells));
      }
    }
    sentences.addAll(PhaseDoubts.sentences(analysis.recordings().phases, naming));
    sentences.addAll(analysis.warnings());
    sentences.removeIf(String::isEmpty);
    return sentences;
  }

  static List<Measurement> stuck(Analysis analysis) {
    return analysis.oncePerCell().stream().filter(Overview::canBeStuck).toList();
  }

  static boolean canBeStuck(Measurement cell) {
    return cell.log10Exact() == Double.POSITIVE_INFINITY;
  }

  private static String named(List<Measurement> cells, Function<Measurement, String> name) {
    List<String> names = cells.stream().map(name).toList();
    return counted(cells.size(), "cell") + ", namely " + Captions.few(names, MAX_NAMED, "; ");
  }

  private static String runs(List<CellSummary> cells) {
    long runs = cells.stream().mapToLong(CellSummary::runs).sum();
    long unfinished = runs - cells.stream().mapToLong(CellSummary::solved).sum();
    String stored = counted(runs, "run") + " in " + counted(cells.size(), "cell");
    if (unfinished == runs) {
      return stored + ", none solved within the budget.";
    }
    return unfinished == 0
        ? stored + ", all solved."
        : "%s. Unsolved within the budget: %s in %s; the evaluations spent count in ert."
            .formatted(
                stored,
                counted(unfinished, "run"),
                counted(cells.stream().filter(CellSummary::isCensored).count(), "cell"));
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
    String stored = "Estimates for " + counted(estimates.size(), "cell");
    return leftOut == 0
        ? stored + ", all converged."
        : "%s; the fits leave out %s that did not converge. To settle it, raise max_steps and run the config again."
            .formatted(stored, grouped(leftOut));
  }
}
