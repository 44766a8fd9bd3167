package org.jumpsweep.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Ruling;

/**
 * Which runtimes and phases are infinite or in doubt, and what would settle them.
 *
 * @param name names a cell, which the terminal does as the tables do
 */
record Doubts(Analysis analysis, Naming naming, Function<Measurement, String> name) {
  static final String FEW_SOLVED = "fewer than " + CellSummary.MIN_SOLVED + " solved runs";
  private static final int MAX_NAMED = 3;

  List<String> sentences() {
    long few = analysis.cells.stream().filter(c -> c.doubt() == null && !c.isUsable()).count();
    List<String> sentences = new ArrayList<>();
    sentences.add(ifAny(few, "cell", "The fits leave out %s with " + FEW_SOLVED + "."));
    // No budget or seed settles a cell whose runs can be stuck.
    List<Measurement> stuck = select(analysis.oncePerCell(), Measurement::canBeStuck);
    String infinite = "The expected runtime is infinite, since a run can be stuck for good, in ";
    sentences.add(stuck.isEmpty() ? "" : infinite + named(stuck));
    for (Doubt doubt : Doubt.values()) {
      List<Measurement> cells =
          analysis.measurements().filter(m -> m.doubt() == doubt && !m.canBeStuck()).toList();
      if (!cells.isEmpty()) {
        String subject = "In doubt (" + doubt.label() + "), and left out of the fits: ";
        sentences.addAll(List.of(subject + named(cells), remedy(doubt, cells)));
      }
    }
    sentences.addAll(of(ProofPhase.TO_HALF, "The time until the largest species is at most μ/2"));
    sentences.addAll(of(ProofPhase.DIVERSE, "How long diversity lasts"));
    sentences.addAll(analysis.warnings);
    return select(sentences, sentence -> !sentence.isEmpty());
  }

  private String named(List<Measurement> cells) {
    String first = Captions.few(cells, name, MAX_NAMED, "; ");
    return counted(cells.size(), "cell") + ", namely " + first + ".";
  }

  private static String remedy(Doubt doubt, List<Measurement> cells) {
    // Only the paper's algorithm is sure to have an estimator.
    boolean canEstimate = cells.stream().anyMatch(m -> m.cell().isAlgorithm1());
    return switch (doubt) {
      case CENSORED ->
          "The unsolved runs may need far more or far less time than the solved ones suggest. To settle it, raise the budget max_evaluations until nearly all runs finish"
              + (canEstimate ? ", or try \"estimate\" in the config." : ".");
      case RARE_TAIL -> rareTails(cells);
      case INCOMPLETE ->
          "Short runs are stored first, so a partly stored cell may look too fast. To settle it, run the config again, which makes the missing runs.";
      case AGAINST_EXACT ->
          "The 99.9 % interval misses the exact value there. Chance alone does that to about one cell in a thousand; otherwise the runs have missed rare ones that are far longer or shorter. Quote the exact value.";
    };
  }

  private static String rareTails(List<Measurement> cells) {
    List<Ruling> rulings = cells.stream().map(Doubts::ruling).distinct().sorted().toList();
    String kinds =
        Captions.joined(", or ", rulings.stream().map(Doubts::kind).toArray(String[]::new));
    return "Runs too rare to be seen often could decide the mean"
        + (kinds.isEmpty() ? ". " : ": those that " + kinds + ". ")
        + remedyOfTails(cells);
  }

  private static Ruling ruling(Measurement cell) {
    return cell instanceof CellSummary runs ? runs.ruling() : Ruling.CLEAR;
  }

  private static String kind(Ruling ruling) {
    return switch (ruling) {
      case TRAP -> "collapse on the plateau, or are held by another local optimum";
      case DRAWN_COST -> "draw a very dear iteration, or reach a very long stage";
      case FEW -> "take far longer than most";
      case CLEAR, CENSORED, UNTRIED -> "";
    };
  }

  private static String remedyOfTails(List<Measurement> cells) {
    List<Measurement> open = select(cells, one -> Double.isNaN(one.log10Exact()));
    List<Measurement> tried = select(open, one -> ruling(one) != Ruling.UNTRIED);
    if (open.isEmpty()) {
      return "Quote the exact value.";
    } else if (tried.isEmpty()) {
      return "No number of seeds settles it while the plug-in cannot be tried.";
    }
    boolean hasAlgorithm1 = tried.stream().anyMatch(one -> one.cell().isAlgorithm1());
    boolean hasEstimate = tried.stream().anyMatch(one -> one.source() == Source.ESTIMATES);
    return (open.size() < cells.size() ? "Quote the exact value where there is one. " : "")
        + (hasAlgorithm1 ? "\"estimate\" in the config counts the collapses of Algorithm 1. " : "")
        + (hasEstimate ? "An estimate takes more seeds under a larger max_steps. " : "")
        + "More seeds settle it once a few such runs would hardly move the mean, or about twenty are seen to finish. If thousands of seeds do not, quote the median or mean_lo.";
  }

  /** A sentence for each cause of doubt about the length of a phase. */
  private List<String> of(ProofPhase phase, String subject) {
    List<PhaseTime> all = select(analysis.recordings.phases(), one -> one.phase() == phase);
    List<PhaseTime> doubted = select(all, one -> one.time().doubt() != null);
    List<String> sentences = new ArrayList<>();
    for (List<PhaseTime> alike : Selection.groups(doubted, Doubts::cause)) {
      List<Cell> first = alike.stream().map(PhaseTime::cell).distinct().limit(MAX_NAMED).toList();
      String named =
          first.stream().map(c -> naming.of(c).or(naming.common).label()).collect(joining("; "))
              + (alike.size() > first.size() ? "; the table phase_times has the rest" : "");
      String share = grouped(alike.size()) + " of " + counted(all.size(), "cell");
      String sentence = "%s is in doubt in %s (%s), which no fit uses: %s.";
      sentences.add(sentence.formatted(subject, share, named, cause(alike.get(0))));
    }
    return sentences;
  }

  private static String cause(PhaseTime phase) {
    long cutOff = phase.time().runs() - phase.time().solved();
    return switch (requireNonNull(phase.time().doubt())) {
      case CENSORED ->
          2 * phase.cutByOptimum() > cutOff
              ? "runs found the optimum before the phase ended. To settle it, raise k, and then max_evaluations"
              : "the budget cut the phase off. To settle it, raise max_evaluations until nearly all phases end";
      case RARE_TAIL ->
          "a few long phases decide the mean. To settle it, add seeds; or if most took no time, use the plateau start";
      case AGAINST_EXACT -> throw new IllegalArgumentException("No phase has an exact value");
      case INCOMPLETE -> "runs are missing. To settle it, finish the sweep with `jumpsweep run`";
    };
  }
}
