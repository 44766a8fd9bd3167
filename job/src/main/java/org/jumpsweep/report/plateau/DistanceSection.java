package org.jumpsweep.report.plateau;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jumpsweep.analysis.plateau.DistanceCurves;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Chart;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;

/** The paper's Figure 1: how the pairwise Hamming distances spread on the plateau. */
public final class DistanceSection extends Section {
  private static final int MAX_CELLS = 3;
  private static final PlotAxis X = PlotAxis.linear("iterations on the plateau");
  private static final PlotAxis Y = PlotAxis.share("relative frequency");

  /** A distance has risen once this share of the pairs has it. */
  private static final double RISEN = 0.05;

  private static final String ONE_RUN =
      "The share of all pairs of individuals at each Hamming distance, in a single run.";
  private static final String ALL_RUNS =
      "The same, averaged over the runs that are still going, for as long as a quarter of"
          + " them are. Late values therefore describe the slower runs.";

  public DistanceSection(Recordings recordings, Naming naming) {
    super("Pairwise distances on the plateau", naming);
    List<Cell> all = recordings.distances().cells();
    List<Cell> shown = chosen(all);
    shows(shown, all.size(), "diversity");
    if (shown.stream().anyMatch(cell -> cell.k() >= DistanceCurves.MAX_DISTANCES)) {
      paragraph("Only the " + DistanceCurves.MAX_DISTANCES + " commonest distances are drawn.");
    }
    List<DistanceCurves> drawn = recordings.distances().curves(shown);
    for (DistanceCurves one : drawn) {
      String single = "Pairwise Hamming distances: one run (seed " + one.seed() + ")";
      add(chart(one.cell(), one.single()).caption(ONE_RUN).figure("distances-run", single, Y));
      String mean = "Pairwise Hamming distances: mean of " + counted(one.runs(), "run");
      add(chart(one.cell(), one.mean()).caption(ALL_RUNS).figure("distances-mean", mean, Y));
    }
    List<DistanceCurves> told = drawn.stream().filter(one -> twins(one).size() > 1).toList();
    String risen = Math.round(100 * RISEN) + " % of the pairs";
    if (!told.isEmpty()) {
      DistanceCurves first = told.get(0);
      String clause =
          "the distances in the run with seed %s first reach %s in the order %s, and in its second half %s of the pairs are identical"
              .formatted(first.seed(), risen, order(first), lateTwins(first));
      headline(naming.of(first.cell()).says(clause));
    }
    digest(told.size() > 1 ? told : List.of(), "diversity")
        .words("cell", one -> naming.of(one.cell()).label())
        .numbers("seed", one -> Long.toString(one.seed()))
        .words("order in which distances reach " + risen, DistanceSection::order)
        .numbers("identical pairs in the second half", DistanceSection::lateTwins);
  }

  /** A few cells of one algorithm, or else the largest for each tie rule and kind of mutation. */
  private static List<Cell> chosen(List<Cell> all) {
    Map<List<Object>, Cell> largest = new HashMap<>();
    for (Cell cell : all) {
      Map<String, String> parameters = cell.algorithm().parameters();
      largest.put(List.of(parameters.keySet(), parameters.getOrDefault("ties", "")), cell);
    }
    return largest.size() > 1
        ? largest.values().stream().sorted(comparing(Cell::algorithm)).toList()
        : Selection.ofContests(all, cell -> cell, MAX_CELLS).shown();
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
                (tied.size() == 1 ? "%s" : "(%s in one sample)").formatted(String.join(", ", tied)))
        .collect(joining(", "));
  }

  private static String lateTwins(DistanceCurves curves) {
    List<PairShare> twins = twins(curves);
    List<PairShare> late = twins.subList(twins.size() / 2, twins.size());
    double share = late.stream().mapToDouble(PairShare::frequency).average().orElseThrow();
    return Formats.number(100 * share) + " %";
  }

  private Chart<Cell> chart(Cell cell, Map<Integer, List<PairShare>> curves) {
    Chart<Cell> chart = Chart.of(List.of(cell), one -> one, X, naming);
    for (var curve : curves.entrySet()) {
      List<Datum> points =
          curve.getValue().stream()
              .map(s -> Datum.at((double) s.iteration(), s.frequency()))
              .toList();
      Style style = points.size() > 1 ? Style.LINE : Style.POINTS;
      chart.trace("distance " + curve.getKey(), style, points);
    }
    return chart;
  }
}
