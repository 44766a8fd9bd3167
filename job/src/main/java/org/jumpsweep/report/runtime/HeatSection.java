package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;

/** Heat maps of the runtime over two axes that both vary widely. Each row of one is a series. */
public final class HeatSection extends Section {
  private static final int LEAST_VALUES = 4;
  private static final int MAX_VALUES = 14;
  private static final int MAX_MAPS = 3;

  private HeatSection(Axis across, Axis up, List<List<Series>> maps, Naming naming) {
    super("Runtime against " + across.symbol() + " and " + up.symbol(), naming);
    choose(maps, MAX_MAPS, "These are %s of %s such maps, evenly spaced.").forEach(this::draw);
  }

  /** Over the most varied pair of axes that has a map at all. */
  public static Section of(Analysis analysis, Naming naming) {
    List<Axis> axes = analysis.axesByVariation();
    for (Axis across : axes) {
      for (Axis up : axes) {
        List<List<Series>> maps = up.equals(across) ? List.of() : maps(analysis.series(across), up);
        if (!maps.isEmpty()) {
          return new HeatSection(across, up, maps, naming);
        }
      }
    }
    return new Section("", naming);
  }

  /** The groups of series that differ only in their rule or value for this axis. */
  private static List<List<Series>> maps(List<Series> all, Axis up) {
    List<Series> wide = new ArrayList<>(all);
    wide.removeIf(one -> Double.isNaN(up.number(one.first())) || one.cells().size() < LEAST_VALUES);
    return Selection.groups(wide, series -> otherSettings(series, up)).stream()
        .filter(rows -> rows.size() >= LEAST_VALUES && isHalfFull(rows))
        .map(rows -> rows.stream().sorted(Comparator.comparing(s -> up.number(s.first()))).toList())
        .toList();
  }

  private static List<Object> otherSettings(Series series, Axis up) {
    List<Object> settings = new ArrayList<>(List.of(series.source()));
    settings.add(series.first().algorithm().name());
    Stream.concat(Axis.OF_CELL.stream(), CellAxes.parameters(series.first()).stream())
        .filter(axis -> !axis.equals(up) && !axis.equals(Axis.ALGORITHM) && !series.isAlong(axis))
        .forEach(axis -> settings.add(series.setting(axis)));
    return settings;
  }

  private static boolean isHalfFull(List<Series> rows) {
    long tiles = rows.stream().mapToLong(row -> row.cells().size()).sum();
    return 2 * tiles >= (long) rows.size() * Plot.values(rows).size();
  }

  private void draw(List<Series> all) {
    List<Series> rows = Selection.spread(all, MAX_VALUES);
    List<Double> columns = Selection.spread(Plot.values(all), MAX_VALUES);
    Plot plot = new Plot(rows, PlotAxis.exact(Plot.axis(rows).label()), naming);
    plot.layer(
        Style.TILES,
        row ->
            row.cells().stream()
                .map(cell -> Plot.point(plot.place(row, cell), cell.log10Runtime(), cell))
                .filter(tile -> columns.contains(tile.x()))
                .toList());
    plot.caption(
        "Expected runtimes, darker where longer; the CSV has their intervals. A star marks a cell"
            + " with unfinished runs. A grey cell is in doubt and shows a lower limit after ≥, or is"
            + " an estimate that has not converged and ends in a question mark.");
    if (Math.max(all.size(), Plot.values(all).size()) > MAX_VALUES) {
      String thinned = "Of more than %s rows or columns, an evenly spaced choice is shown.";
      plot.caption(thinned.formatted(MAX_VALUES));
    }
    add(plot.figure("heat-map", plot.title(title), Plot.RUNTIME));
  }
}
