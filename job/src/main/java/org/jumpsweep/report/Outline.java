package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.function.FunctionSection;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.plateau.DistanceSection;
import org.jumpsweep.report.plateau.ExcessSection;
import org.jumpsweep.report.plateau.HalvingSection;
import org.jumpsweep.report.plateau.LastingSection;
import org.jumpsweep.report.plateau.TransitionSection;
import org.jumpsweep.report.progress.ProgressSection;
import org.jumpsweep.report.runtime.BoundSection;
import org.jumpsweep.report.runtime.DistributionSection;
import org.jumpsweep.report.runtime.GrowthSection;
import org.jumpsweep.report.runtime.HeatSection;
import org.jumpsweep.report.runtime.ModelSection;
import org.jumpsweep.report.runtime.ParameterSection;
import org.jumpsweep.report.runtime.SpeedUpSection;
import org.jumpsweep.report.series.Naming;

/** The report's sections, led by what the sweep is about. */
record Outline(Analysis analysis, Naming naming) {

  /** A sweep is about what it records in half of its cells or more, the plateau before progress. */
  List<Section> sections() {
    Recordings recordings = analysis.recordings;
    Set<Cell> recorded = new HashSet<>(recordings.distances().cells());
    recordings.steps().summaries.forEach(steps -> recorded.add(steps.cell()));
    recordings.phases().forEach(phase -> recorded.add(phase.cell()));
    List<Section> sections = runtime();
    int half = (analysis.cells.size() + 1) / 2;
    Section progress = new ProgressSection(analysis.targets, naming);
    sections.add(analysis.targets.cells.size() >= half ? 0 : sections.size(), progress);
    sections.addAll(recorded.size() >= half ? 0 : sections.size(), plateau(recordings));
    Optional<Section> leading = sections.stream().filter(s -> !s.figures.isEmpty()).findFirst();
    leading.ifPresent(sections::remove);
    sections.add(0, settings());
    leading.ifPresent(section -> sections.add(0, section));
    sections.removeIf(Section::isEmpty);
    return sections;
  }

  /** It follows the leading figure, and says more than the lead only where there is more to say. */
  private Section settings() {
    List<String> remarks =
        new Doubts(analysis, naming, one -> naming.of(one).or(naming.common).label()).sentences();
    Section section = new Section(remarks.isEmpty() ? "Settings" : "Settings and doubts", naming);
    remarks.forEach(section::remark);
    section
        .digest(List.copyOf(naming.fixed().entrySet()))
        .words("algorithm", Map.Entry::getKey)
        .words("fixed parameters", Map.Entry::getValue);
    return section;
  }

  private List<Section> runtime() {
    List<Axis> axes = analysis.axesByVariation();
    List<Section> sections = new ArrayList<>();
    sections.add(along(axes.get(0)));
    sections.add(HeatSection.of(analysis, naming));
    sections.add(new ModelSection(analysis, naming));
    axes.stream().skip(1).forEach(axis -> sections.add(along(axis)));
    sections.add(new SpeedUpSection(analysis, naming));
    int onlyEstimated = analysis.oncePerCell().size() - analysis.cells.size();
    sections.add(new ComparisonSection(analysis.contests, onlyEstimated, naming));
    sections.add(new FunctionSection(analysis.measurements().map(Measurement::cell), naming));
    sections.add(new BoundSection(analysis, naming));
    sections.add(new DistributionSection(analysis, naming));
    return sections;
  }

  private Section along(Axis axis) {
    if (axis.equals(Axis.N) || axis.equals(Axis.K)) {
      return new GrowthSection(analysis, naming, axis);
    }
    // Switching crossover on and off is the subject of the speed-up, not a curve over p_c.
    List<Series> all = analysis.series(axis);
    Predicate<Series> isOnAndOff = one -> one.cells().size() == 2 && one.first().pC() == 0;
    return all.isEmpty() || (axis.equals(Axis.P_C) && all.stream().allMatch(isOnAndOff))
        ? new Section("", naming)
        : new ParameterSection(analysis, naming, all);
  }

  private List<Section> plateau(Recordings recordings) {
    return List.of(
        new DistanceSection(recordings, naming),
        new TransitionSection(recordings, naming),
        new ExcessSection(recordings.steps().summaries, naming),
        new HalvingSection(recordings.phases(), naming),
        new LastingSection(analysis.lasting, recordings.phases(), naming));
  }
}
