package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.text.Numbers;

/** Which phases are in doubt, and what would settle them. */
public final class PhaseDoubts {
  private static final int MAX_NAMED = 3;

  private PhaseDoubts() {}

  /** A sentence for each phase and cause. */
  public static List<String> sentences(List<PhaseTime> phases, Naming naming) {
    List<String> sentences = new ArrayList<>();
    for (ProofPhase phase : ProofPhase.values()) {
      List<PhaseTime> all = phases.stream().filter(one -> one.phase() == phase).toList();
      Map<String, List<Cell>> byCause = new LinkedHashMap<>();
      for (PhaseTime one : all) {
        Doubt doubt = one.time().doubt();
        if (doubt != null) {
          byCause.computeIfAbsent(cause(doubt, one), unused -> new ArrayList<>()).add(one.cell());
        }
      }
      byCause.forEach(
          (cause, cells) ->
              sentences.add(
                  "%s is in doubt in %s of %s (%s), which no fit uses: %s."
                      .formatted(
                          phase == ProofPhase.DIVERSE
                              ? "How long diversity lasts"
                              : "The time until the largest species is at most μ/2",
                          Numbers.grouped(cells.size()),
                          Numbers.counted(all.size(), "cell"),
                          named(cells, naming),
                          cause)));
    }
    return sentences;
  }

  private static String cause(Doubt doubt, PhaseTime phase) {
    long cutOff = phase.time().runs() - phase.time().solved();
    return switch (doubt) {
      case CENSORED ->
          2 * phase.cutByOptimum() > cutOff
              ? "runs found the optimum before the phase ended. To settle it, raise k, and then max_evaluations"
              : "the budget cut the phase off. To settle it, raise max_evaluations until nearly all phases end";
      case RARE_TAIL ->
          "nearly all runs reached the plateau diverse, and the few others decide the mean. To settle it, add seeds, or use the plateau start";
      case AGAINST_EXACT -> throw new IllegalArgumentException("No phase has an exact value");
      case INCOMPLETE -> "runs are missing. To settle it, finish the sweep with `jumpsweep run`";
    };
  }

  private static String named(List<Cell> cells, Naming naming) {
    List<Cell> named = cells.stream().distinct().limit(MAX_NAMED).toList();
    return String.join(
            "; ", named.stream().map(cell -> naming.of(cell).or(naming.common()).label()).toList())
        + (cells.size() > named.size() ? "; the table phase_times has the rest" : "");
  }
}
