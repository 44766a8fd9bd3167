package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.function.FunctionSection;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.plateau.DistanceSection;
import org.jumpsweep.report.plateau.ExcessSection;
import org.jumpsweep.report.plateau.HalvingSection;
import org.jumpsweep.report.plateau.LastingSection;
import org.jumpsweep.report.plateau.TransitionSection;
import org.jumpsweep.report.progress.ProgressSection;
import org.jumpsweep.report.runtime.BoundSection;
import org.jumpsweep.report.runtime.DistributionSection;
import org.jumpsweep.report.runtime.Growth;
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
    long recorded =
        Stream.of(
                recordings.distances().cells().stream(),
                recordings.steps().summaries.stream().map(StepSummary::cell),
                recordings.phases().stream().map(PhaseTime::cell))
            .flatMap(cells -> cells)
            .distinct()
            .count();
    List<Section> sections = runtime();
    int half = (analysis.cells.size() + 1) / 2;
    sections.add(
        analysis.targets.cells.size() >= half ? 0 : sections.size(),
        ProgressSection.of(analysis.targets, naming));
    sections.addAll(recorded >= half ? 0 : sections.size(), plateau());
    sections.removeIf(Section::isEmpty);
    Optional<Section> leading = sections.stream().filter(s -> !s.figures.isEmpty()).findFirst();
    leading.ifPresent(sections::remove);
    sections.add(0, cells());
    leading.ifPresent(section -> sections.add(0, section));
    sections.removeIf(Section::isEmpty);
    return sections;
  }

  /** It follows the leading figure, and says more than the lead only where there is more to say. */
  private Section cells() {
    List<String> remarks = new Overview(analysis, naming).caveats();
    Section section = new Section(remarks.isEmpty() ? "Settings" : "Settings and doubts");
    remarks.forEach(section::remark);
    return section.digest(
        new Sheet<>("", List.copyOf(naming.fixed().entrySet()))
            .words("algorithm", Map.Entry::getKey)
            .words("fixed parameters", Map.Entry::getValue));
  }

  private List<Section> runtime() {
    List<Axis> axes = analysis.axesByVariation();
    List<Section> sections = new ArrayList<>();
    sections.add(along(axes.get(0)));
    sections.add(HeatSection.of(analysis, naming));
    sections.add(new ModelSection(analysis, naming).section());
    axes.stream().skip(1).forEach(axis -> sections.add(along(axis)));
    sections.add(new SpeedUpSection(analysis, naming).section());
    int onlyEstimated = analysis.oncePerCell().size() - analysis.cells.size();
    sections.add(ComparisonSection.of(analysis.contests, onlyEstimated, naming));
    sections.add(FunctionSection.of(analysis.measurements().map(Measurement::cell)));
    sections.add(BoundSection.of(analysis, naming));
    sections.add(DistributionSection.of(analysis, naming));
    return sections;
  }

  private Section along(Axis axis) {
    if (axis.equals(Axis.N)) {
      return Growth.alongN(analysis, naming);
    }
    return axis.equals(Axis.K)
        ? Growth.alongK(analysis, naming)
        : ParameterSection.of(analysis, naming, axis);
  }

  private List<Section> plateau() {
    Recordings recordings = analysis.recordings;
    return List.of(
        DistanceSection.of(recordings, naming),
        TransitionSection.of(recordings, naming),
        ExcessSection.of(recordings.steps().summaries, naming),
        HalvingSection.of(recordings.phases(), naming),
        LastingSection.of(analysis, naming));
  }
}
