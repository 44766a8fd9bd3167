package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;

/** Heat maps of the runtime over two axes that both vary widely. Each row of one is a series. */
public final class HeatSection {
  private static final int LEAST_VALUES = 4;
  private static final int MAX_VALUES = 14;
  private static final int MAX_MAPS = 3;

  private HeatSection() {}

  /** Over the most varied pair of axes that has a map at all. */
  public static Section of(Analysis analysis, Naming naming) {
    List<Axis> axes = analysis.axesByVariation();
    for (Axis across : axes) {
      for (Axis up : axes) {
        List<List<Series>> maps = up.equals(across) ? List.of() : maps(analysis.series(across), up);
        if (!maps.isEmpty()) {
          String title = "Runtime against %s and %s".formatted(across.symbol(), up.symbol());
          return new Section(title)
              .figures(
                  Selection.of(maps, MAX_MAPS),
                  rows -> figure(title, rows, naming),
                  "These are %s of %s such maps, evenly spaced.");
        }
      }
    }
    return new Section("");
  }

  /** The groups of series that differ only in their rule or value for this axis. */
  private static List<List<Series>> maps(List<Series> all, Axis up) {
    List<Series> wide =
        all.stream()
            .filter(series -> !Double.isNaN(up.number(series.first())))
            .filter(series -> series.cells().size() >= LEAST_VALUES)
            .toList();
    return Selection.groups(wide, series -> otherSettings(series, up)).stream()
        .filter(rows -> rows.size() >= LEAST_VALUES && isHalfFull(rows))
        .map(rows -> rows.stream().sorted(Comparator.comparing(s -> up.number(s.first()))).toList())
        .toList();
  }

  private static List<Object> otherSettings(Series series, Axis up) {
    List<Object> settings = new ArrayList<>();
    settings.add(series.source());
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

  private static Figure figure(String title, List<Series> all, Naming naming) {
    List<Series> rows = Selection.spread(all, MAX_VALUES);
    List<Double> columns = Selection.spread(Plot.values(all), MAX_VALUES);
    Plot plot = new Plot(rows, naming.legend(rows), PlotAxis.exact(Plot.axis(rows).label()));
    plot.layer(
        Style.TILES,
        row ->
            row.cells().stream()
                .map(cell -> Plot.point(plot.place(row, cell), cell.log10Runtime(), cell))
                .filter(tile -> columns.contains(tile.x()))
                .toList());
    String caption =
        "Expected runtimes, darker where longer; the CSV has their intervals. A star marks a cell"
            + " with unfinished runs. A grey cell is in doubt and shows a lower limit after ≥, or is"
            + " an estimate that has not converged and ends in a question mark.";
    if (Math.max(all.size(), Plot.values(all).size()) > MAX_VALUES) {
      caption +=
          " Of more than %s rows or columns, an evenly spaced choice is shown."
              .formatted(MAX_VALUES);
    }
    return plot.figure("heat-map", plot.title(title), Plot.RUNTIME, caption);
  }
}
