package org.jumpsweep.report;

import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.report.comparison.BestSettings;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Span;

/** The page's first lines: what was measured, the main findings, and what limits them. */
record Opening(Analysis analysis, Naming naming) {
  private static final int MAX_SENTENCES = 5;
  private static final int LEAST_FINDINGS = 2;
  private static final int MAX_NAMED = 2;
  private static final int MAX_BEST = 3;

  String lead() {
    String stored = String.join(" ", stored());
    String common = naming.common.isEmpty() ? "" : "Throughout: " + naming.common.label() + ". ";
    String unit = " Runtimes are in evaluations, with 95 % intervals in brackets.";
    return analysis.measurements().findAny().isEmpty() ? stored : common + stored + unit;
  }

  List<String> stored() {
    List<String> sentences = Captions.said(runs(analysis.cells), estimates(analysis.estimates));
    return sentences.isEmpty() ? List.of("No run or estimate is stored yet.") : sentences;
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

  private static String estimates(List<CellEstimate> estimates) {
    long leftOut = estimates.stream().filter(estimate -> !estimate.isUsable()).count();
    return leftOut == 0
        ? ifAny(estimates.size(), "cell", "Estimates for %s, all converged.")
        : "Estimates for %s; the fits leave out %s that did not converge. To settle it, raise max_steps and run the config again."
            .formatted(counted(estimates.size(), "cell"), grouped(leftOut));
  }

  /** Every caveat has its place, however many there are. The sections share the rest in turn. */
  List<String> sentences(List<Section> sections) {
    List<String> caveats = new ArrayList<>(Captions.said(stuck(), leftOut()));
    // A warning's first sentence says what is wrong; the others follow the leading figure.
    analysis.warnings.forEach(text -> caveats.add(text.split("(?<=\\.) (?=[A-Z])", 2)[0]));
    List<String> best =
        Captions.said(String.join(" ", new BestSettings(analysis, naming).sentences(MAX_BEST)));
    int room = Math.max(LEAST_FINDINGS, MAX_SENTENCES - caveats.size() - best.size());
    List<String> inTurn = new ArrayList<>();
    for (int turn = 0; turn < MAX_SENTENCES; turn++) {
      for (Section section : sections) {
        section.headlines.stream().skip(turn).findFirst().ifPresent(inTurn::add);
      }
    }
    List<String> chosen = inTurn.stream().limit(room).toList();
    List<String> sentences = new ArrayList<>(best);
    sections.forEach(section -> sentences.addAll(select(section.headlines, chosen::contains)));
    sentences.addAll(Captions.said(chosen.isEmpty() ? runtimes() : ""));
    sentences.addAll(caveats);
    return sentences;
  }

  /** For a sweep that is too small for any other finding. */
  private String runtimes() {
    return new Span<>(select(analysis.oncePerCell(), Measurement::isUsable), naming::of)
        .says("the expected runtime is %s", Measurement::log10Runtime, Formats::prose);
  }

  private String stuck() {
    List<Measurement> stuck = select(analysis.oncePerCell(), Measurement::canBeStuck);
    String sentence =
        "A run can be stuck for good, so that the expected runtime is infinite, in %s%s.";
    return stuck.isEmpty() ? "" : sentence.formatted(counted(stuck.size(), "cell"), named(stuck));
  }

  private String leftOut() {
    List<Measurement> unusable =
        analysis.measurements().filter(one -> !one.isUsable() && !one.canBeStuck()).toList();
    List<Measurement> doubted = select(unusable, one -> one.doubt() != null);
    int few = select(unusable, one -> one.doubt() == null && one.source() == Source.RUNS).size();
    int unconverged = unusable.size() - doubted.size() - few;
    List<PhaseTime> phases =
        select(analysis.recordings.phases(), one -> one.time().doubt() != null);
    long withPhase = phases.stream().map(PhaseTime::cell).distinct().count();
    List<String> parts =
        Captions.said(
            ifAny(doubted.size(), "cell", "%s whose runtime is in doubt") + named(doubted),
            ifAny(few, "cell", "%s with " + Doubts.FEW_SOLVED),
            ifAny(unconverged, "estimate", "%s that did not converge"),
            ifAny(withPhase, "cell", "the length of a phase in %s where it is in doubt"));
    return parts.isEmpty() ? "" : "The fits leave out " + Captions.listed(parts) + ".";
  }

  /** A few by name, and more by what they share. */
  private String named(List<Measurement> cells) {
    if (cells.size() > MAX_NAMED && Set.copyOf(cells).containsAll(analysis.oncePerCell())) {
      return " (all of them)";
    }
    if (cells.size() > MAX_NAMED && !Name.shared(cells, naming::of).isEmpty()) {
      return " (all for " + Name.shared(cells, naming::of).noun() + ")";
    }
    List<Name> said = cells.stream().map(naming::of).filter(name -> !name.isEmpty()).toList();
    return said.isEmpty() ? "" : " (" + Captions.few(said, Name::noun, MAX_NAMED, "; ") + ")";
  }
}
