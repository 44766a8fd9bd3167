package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.text.Numbers;

/** The page's first lines: what was measured, the main findings, and what limits them. */
final class Opening {
  private static final int MAX_SENTENCES = 5;
  private static final int LEAST_FINDINGS = 2;
  private static final int MAX_NAMED = 2;

  private final Analysis analysis;
  private final Naming naming;

  Opening(Analysis analysis, Naming naming) {
    this.analysis = analysis;
    this.naming = naming;
  }

  String lead() {
    Name common = naming.common();
    String stored = String.join(" ", Overview.stored(analysis));
    return analysis.measurements().findAny().isEmpty()
        ? stored
        : (common.isEmpty() ? "" : "Throughout: " + common.label() + ". ")
            + stored
            + " Runtimes are in evaluations, with 95 % intervals in brackets.";
  }

  /**
   * Every caveat has its place, however many there are, and the sections share the rest in turn.
   */
  List<String> sentences(List<Section> sections) {
    List<String> caveats =
        Stream.concat(Stream.of(stuck(), leftOut()).flatMap(Optional::stream), warnings()).toList();
    int room = Math.max(LEAST_FINDINGS, MAX_SENTENCES - caveats.size());
    List<List<String>> offered = sections.stream().map(one -> one.findings().headlines()).toList();
    List<String> chosen = new ArrayList<>();
    for (int turn = 0; turn < MAX_SENTENCES; turn++) {
      for (List<String> headlines : offered) {
        if (turn < headlines.size() && chosen.size() < room) {
          chosen.add(headlines.get(turn));
        }
      }
    }
    Stream<String> findings =
        chosen.isEmpty()
            ? runtimes().stream()
            : offered.stream().flatMap(List::stream).filter(chosen::contains);
    return Stream.concat(findings, caveats.stream()).toList();
  }

  /** For a sweep that is too small for any other finding. */
  private Optional<String> runtimes() {
    List<Measurement> usable =
        analysis.oncePerCell().stream().filter(Measurement::isUsable).toList();
    return usable.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Span.of(usable, naming::of, Measurement::log10Runtime, Formats::prose)
                .within("the expected runtime is", ""));
  }

  private Optional<String> stuck() {
    List<Measurement> stuck = Overview.stuck(analysis);
    return stuck.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A run can be stuck for good, so that the expected runtime is infinite, in %s%s."
                .formatted(Numbers.counted(stuck.size(), "cell"), named(stuck)));
  }

  private Optional<String> leftOut() {
    List<Measurement> unusable =
        analysis
            .measurements()
            .filter(one -> !one.isUsable() && !Overview.canBeStuck(one))
            .toList();
    List<Measurement> doubted = unusable.stream().filter(one -> one.doubt() != null).toList();
    long few =
        unusable.stream().filter(one -> one.doubt() == null && one.source() == Source.RUNS).count();
    long unconverged = unusable.size() - doubted.size() - few;
    long phases =
        analysis.recordings().phases().stream()
            .filter(phase -> phase.time().doubt() != null)
            .map(PhaseTime::cell)
            .distinct()
            .count();
    List<String> parts = new ArrayList<>();
    if (!doubted.isEmpty()) {
      parts.add(
          Numbers.counted(doubted.size(), "cell") + " whose runtime is in doubt" + named(doubted));
    }
    if (few > 0) {
      parts.add(
          "%s with fewer than %s solved runs"
              .formatted(Numbers.counted(few, "cell"), CellSummary.MIN_SOLVED));
    }
    if (unconverged > 0) {
      parts.add(Numbers.counted(unconverged, "estimate") + " that did not converge");
    }
    if (phases > 0) {
      parts.add(
          "the length of a phase in " + Numbers.counted(phases, "cell") + " where it is in doubt");
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("The fits leave out " + Captions.listed(parts) + ".");
  }

  /** A warning's first sentence says what is wrong; the others follow the leading figure. */
  private Stream<String> warnings() {
    return analysis.warnings().stream().map(text -> text.split("(?<=\\.) (?=[A-Z])", 2)[0]);
  }

  /** A few by name, and more by what they share. */
  private String named(List<Measurement> cells) {
    if (cells.size() > MAX_NAMED && Set.copyOf(cells).containsAll(analysis.oncePerCell())) {
      return " (all of them)";
    }
    List<Name> names = cells.stream().map(naming::of).toList();
    Name shared = Name.shared(names);
    if (cells.size() > MAX_NAMED && !shared.isEmpty()) {
      return " (all for " + shared.noun() + ")";
    }
    List<String> nouns = names.stream().filter(name -> !name.isEmpty()).map(Name::noun).toList();
    return nouns.isEmpty() ? "" : " (" + Captions.few(nouns, MAX_NAMED, "; ") + ")";
  }
}
