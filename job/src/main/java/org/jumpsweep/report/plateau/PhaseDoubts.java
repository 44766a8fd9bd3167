package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Naming;

/** Which phases are in doubt, and what would settle them. */
public final class PhaseDoubts {
  private static final int MAX_NAMED = 3;

  private PhaseDoubts() {}

  /** A sentence for each phase and cause. */
  public static List<String> sentences(List<PhaseTime> phases, Naming naming) {
    List<String> sentences = new ArrayList<>();
    for (ProofPhase phase : ProofPhase.values()) {
      List<PhaseTime> all = phases.stream().filter(one -> one.phase() == phase).toList();
      List<PhaseTime> doubted = all.stream().filter(one -> one.time().doubt() != null).toList();
      String subject =
          phase == ProofPhase.DIVERSE
              ? "How long diversity lasts"
              : "The time until the largest species is at most μ/2";
      for (List<PhaseTime> alike : Selection.groups(doubted, PhaseDoubts::cause)) {
        String share = grouped(alike.size()) + " of " + counted(all.size(), "cell");
        sentences.add(
            "%s is in doubt in %s (%s), which no fit uses: %s."
                .formatted(subject, share, named(alike, naming), cause(alike.get(0))));
      }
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

  private static String named(List<PhaseTime> phases, Naming naming) {
    List<Cell> named = phases.stream().map(PhaseTime::cell).distinct().limit(MAX_NAMED).toList();
    return named.stream().map(c -> naming.of(c).or(naming.common).label()).collect(joining("; "))
        + (phases.size() > named.size() ? "; the table phase_times has the rest" : "");
  }
}
