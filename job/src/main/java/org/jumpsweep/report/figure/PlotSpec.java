package org.jumpsweep.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.text.Terminal;

/** Translates a figure into Lets-Plot's specification, a tree of maps and lists. */
final class PlotSpec {
  private static final int WIDTH = 880;
  private static final int HEIGHT = 470;
  private static final int MAX_SUBTITLE = 110;

  private final Figure figure;
  private final Key key;

  PlotSpec(Figure figure) {
    this.figure = figure;
    key = new Key(figure);
  }

  Map<String, Object> build() {
    List<Object> scales = new ArrayList<>(List.of(xScale(), yScale()));
    scales.addAll(key.scales());
    Map<String, Object> theme = theme();
    if (!key.isNeeded()) {
      theme.put("legend_position", "none");
    }
    Map<String, Object> spec = frame(figure, theme, Math.max(HEIGHT, 130 + key.height()));
    spec.put("scales", scales);
    spec.put("layers", layers());
    return spec;
  }

  /** A plot with the figure's titles, and nothing in it yet. */
  static Map<String, Object> frame(Figure figure, Map<String, Object> theme, long height) {
    Map<String, Object> title = map("text", inert(figure.title()));
    if (!figure.subtitle().isEmpty()) {
      title.put("subtitle", inert(Terminal.shortened(figure.subtitle(), MAX_SUBTITLE)));
    }
    Map<String, Object> spec = map("kind", "plot", "ggtitle", title, "theme", theme);
    spec.put("ggsize", map("width", WIDTH, "height", height));
    return spec;
  }

  /** Lets-Plot reads links and LaTeX in text, unless a zero-width space breaks their openings. */
  static String inert(String text) {
    return text.replaceAll("<(?=a\\s)|\\\\(?=\\()", "$0\u200b");
  }

  private List<Object> layers() {
    List<Object> layers = new ArrayList<>();
    Map<String, Object> band = map("size", 0.0, "alpha", 0.18, "show_legend", false);
    add(layers, Style.BAND::equals, "ribbon", band);
    Map<String, Object> guide = map("color", "#666666", "linetype", "dotted", "size", 0.6);
    add(layers, Style.GUIDE::equals, "path", guide);
    add(layers, Style.JOINED::equals, "path", map("size", 0.5));
    add(layers, style -> style == Style.LINE || style == Style.BAND, "path", map("size", 0.7));
    add(layers, Style.JOINED_DASHED::equals, "path", dashed(0.5));
    add(layers, Style.DASHED::equals, "path", dashed(0.7));
    add(layers, Style::hasMarks, "linerange", map("size", 0.7, "show_legend", false));
    add(layers, Style::hasMarks, "point", map());
    return layers;
  }

  private static Map<String, Object> dashed(double size) {
    return map("size", size, "linetype", "dashed", "show_legend", false);
  }

  private void add(
      List<Object> layers, Predicate<Style> styles, String geom, Map<String, Object> fixed) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int index = 0; index < figure.traces().size(); index++) {
      Trace trace = figure.traces().get(index);
      for (Datum p : styles.test(trace.style()) ? trace.points() : List.<Datum>of()) {
        String label = trace.label();
        String entry = key.entry(trace, p);
        double y = p.y().value();
        Map<String, Object> row =
            switch (geom) {
              case "path" -> map("y", y, "group", (double) index, "linetype", label);
              case "point" -> map("y", y, "fill", label, "shape", entry, "size", entry);
              case "ribbon" -> map("ymin", p.y().lo(), "ymax", p.y().hi(), "fill", label);
              default -> map("ymin", end(p, p.y().lo()), "ymax", end(p, p.y().hi()));
            };
        row.putAll(map("x", p.x(), "color", label));
        if (p.mark().isValue() || !geom.equals("path")) {
          rows.add(row);
        }
      }
    }
    addLayer(layers, geom, fixed, rows);
  }

  /** Adds a layer if it has rows. What is fixed for all of them is not mapped. */
  static void addLayer(
      List<Object> layers, String geom, Map<String, Object> fixed, List<Map<String, Object>> rows) {
    Map<String, List<Object>> data = new HashMap<>();
    for (Map<String, Object> row : rows) {
      row.keySet().removeAll(fixed.keySet());
      row.forEach((name, value) -> data.computeIfAbsent(name, n -> new ArrayList<>()).add(value));
    }
    if (!rows.isEmpty()) {
      Map<String, Object> mapping = new HashMap<>();
      data.keySet().forEach(column -> mapping.put(column, column));
      Map<String, Object> layer =
          map("geom", geom, "data", data, "mapping", mapping, "sampling", "none");
      layer.putAll(fixed);
      layers.add(layer);
    }
  }

  private static double end(Datum point, double end) {
    return Double.isFinite(end) ? end : point.y().value();
  }

  private Map<String, Object> xScale() {
    SortedSet<Double> marked = new TreeSet<>();
    points(Style::hasMarks).forEach(point -> marked.add(point.x()));
    DoubleSummaryStatistics all = points(style -> true).mapToDouble(Datum::x).summaryStatistics();
    // A few marks on a long line would leave most of the axis without ticks.
    boolean marksSpanTheLines =
        marked.size() > 1 && marked.last() - marked.first() >= (all.getMax() - all.getMin()) / 2;
    Map<Double, String> ticks =
        figure.x().scale() == PlotAxis.Scale.LOG || marksSpanTheLines
            ? figure.x().ticksAt(marked)
            : Map.of();
    return scale("x", figure.x(), points(style -> true).mapToDouble(Datum::x), ticks);
  }

  private Map<String, Object> yScale() {
    DoubleStream ends =
        points(style -> style.hasMarks() || style == Style.BAND)
            .flatMapToDouble(p -> DoubleStream.of(p.y().lo(), p.y().hi()));
    DoubleStream values = points(style -> true).mapToDouble(p -> p.y().value());
    return scale("y", figure.y(), DoubleStream.concat(ends, values), Map.of());
  }

  /** Every scale is linear to Lets-Plot, whose own logarithmic one ends at a double's range. */
  private static Map<String, Object> scale(
      String aesthetic, PlotAxis axis, DoubleStream places, Map<Double, String> preferred) {
    DoubleSummaryStatistics range = places.filter(Double::isFinite).summaryStatistics();
    double span = range.getMax() - range.getMin();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double margin =
        span > 1e-5 * size && (axis.scale() == PlotAxis.Scale.LINEAR || span > 1e-4)
            ? 0.04 * span
            : axis.scale() == PlotAxis.Scale.LOG || size == 0 ? 0.1 + span : 0.1 * size;
    double from = range.getMin() - margin;
    double to = range.getMax() + margin;
    Map<Double, String> ticks = preferred.isEmpty() ? axis.ticks(from, to) : preferred;
    Map<String, Object> scale = map("aesthetic", aesthetic, "name", axis.label());
    scale.putAll(map("limits", List.of(from, to), "expand", List.of(0.0, 0.0)));
    scale.putAll(map("breaks", List.copyOf(ticks.keySet()), "labels", List.copyOf(ticks.values())));
    return scale;
  }

  private Stream<Datum> points(Predicate<Style> styles) {
    return figure.traces().stream()
        .filter(trace -> styles.test(trace.style()))
        .flatMap(trace -> trace.points().stream());
  }

  static Map<String, Object> theme() {
    Map<String, Object> theme =
        map("name", "bw", "legend_position", "right", "panel_grid_minor", "blank");
    theme.put("text", map("family", "Helvetica, Arial, sans-serif", "color", "#222222"));
    theme.put("plot_title", map("size", 16, "face", "bold"));
    theme.put("plot_subtitle", map("size", 13, "color", "#555555"));
    theme.put("axis_title", map("size", 14));
    theme.put("axis_text", map("size", 13));
    theme.put("legend_text", map("size", 13));
    theme.put("panel_grid_major", map("color", "#e6e6e6", "size", 0.7));
    return theme;
  }

  /** A map from alternating keys and values. Lets-Plot changes the maps it is given. */
  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new HashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
