package org.jumpsweep.report.plateau;

import static java.util.stream.Collectors.joining;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jumpsweep.analysis.plateau.DistanceCurves;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;

/** The paper's Figure 1: how the pairwise Hamming distances spread on the plateau. */
public final class DistanceSection {
  private static final int MAX_CELLS = 3;
  private static final PlotAxis X = PlotAxis.linear("iterations on the plateau");

  /** A distance has risen once this share of the pairs has it. */
  private static final double RISEN = 0.05;

  private static final String ONE_RUN =
      "The share of all pairs of individuals at each Hamming distance, in a single run.";
  private static final String ALL_RUNS =
      "The same, averaged over the runs that are still going, for as long as a quarter of"
          + " them are. Late values therefore describe the slower runs.";

  private DistanceSection() {}

  public static Section of(Recordings recordings, Naming naming) {
    List<Cell> all = recordings.distances().cells();
    List<Cell> shown = chosen(all);
    Section section = new Section("Pairwise distances on the plateau");
    section.paragraph(new Selection<>(shown, all.size()).ofCells("diversity"));
    if (shown.stream().anyMatch(cell -> cell.k() >= DistanceCurves.MAX_DISTANCES)) {
      section.paragraph(
          "Only the %s commonest distances are drawn.".formatted(DistanceCurves.MAX_DISTANCES));
    }
    List<DistanceCurves> drawn = recordings.distances().curves(shown);
    for (DistanceCurves curves : drawn) {
      String subtitle = naming.legendOfCells(List.of(curves.cell())).subtitle();
      String single = "one run (seed " + curves.seed() + ")";
      section.figure(figure("distances-run", single, ONE_RUN, subtitle, curves.single()));
      String mean = "mean of " + counted(curves.runs(), "run");
      section.figure(figure("distances-mean", mean, ALL_RUNS, subtitle, curves.mean()));
    }
    List<DistanceCurves> told = drawn.stream().filter(one -> twins(one).size() > 1).toList();
    return told.isEmpty() ? section : addFindings(section, told, naming);
  }

  /**
   * A few cells of a single algorithm, or else the largest for each tie rule and kind of mutation.
   */
  private static List<Cell> chosen(List<Cell> all) {
    Map<List<Object>, Cell> largest = new HashMap<>();
    for (Cell cell : all) {
      Map<String, String> parameters = cell.algorithm().parameters();
      largest.put(List.of(parameters.keySet(), parameters.getOrDefault("ties", "")), cell);
    }
    return largest.size() > 1
        ? largest.values().stream().sorted(Comparator.comparing(Cell::algorithm)).toList()
        : Selection.ofContests(all, cell -> cell, MAX_CELLS).shown();
  }

  private static Section addFindings(Section section, List<DistanceCurves> told, Naming naming) {
    String risen = Formats.whole(100 * RISEN) + " % of the pairs";
    DistanceCurves first = told.get(0);
    String clause =
        "the distances in the run with seed %s first reach %s in the order %s, and in its second half %s of the pairs are identical"
            .formatted(first.seed(), risen, order(first), lateTwins(first));
    section.headline(naming.of(first.cell()).says(clause));
    return section.digest(
        Sheet.digest(told.size() > 1 ? told : List.of(), "diversity")
            .words("cell", one -> naming.of(one.cell()).label())
            .numbers("seed", one -> Long.toString(one.seed()))
            .words("order in which distances reach " + risen, DistanceSection::order)
            .numbers("identical pairs in the second half", DistanceSection::lateTwins));
  }

  private static List<PairShare> twins(DistanceCurves curves) {
    return curves.single().getOrDefault(0, List.of());
  }

  private static String order(DistanceCurves curves) {
    Map<Long, List<String>> risenAt = new TreeMap<>();
    for (var curve : curves.single().entrySet()) {
      curve.getValue().stream()
          .filter(sample -> sample.frequency() >= RISEN)
          .findFirst()
          .map(first -> risenAt.computeIfAbsent(first.iteration(), any -> new ArrayList<>()))
          .ifPresent(tied -> tied.add(curve.getKey().toString()));
    }
    return risenAt.values().stream()
        .map(
            tied ->
                tied.size() == 1 ? tied.get(0) : "(" + String.join(", ", tied) + " in one sample)")
        .collect(joining(", "));
  }

  private static String lateTwins(DistanceCurves curves) {
    List<PairShare> twins = twins(curves);
    double late =
        twins.subList(twins.size() / 2, twins.size()).stream()
            .mapToDouble(PairShare::frequency)
            .average()
            .orElseThrow();
    return Formats.number(100 * late) + " %";
  }

  private static Figure figure(
      String name,
      String subject,
      String caption,
      String subtitle,
      Map<Integer, List<PairShare>> curves) {
    String title = "Pairwise Hamming distances: " + subject;
    List<Trace> traces =
        curves.entrySet().stream().map(one -> trace(one.getKey(), one.getValue())).toList();
    return new Figure(
        name, title, subtitle, caption, X, PlotAxis.share("relative frequency"), traces);
  }

  private static Trace trace(int distance, List<PairShare> samples) {
    List<Datum> points =
        samples.stream().map(s -> Datum.at((double) s.iteration(), s.frequency())).toList();
    return new Trace("distance " + distance, points.size() > 1 ? Style.LINE : Style.POINTS, points);
  }
}
