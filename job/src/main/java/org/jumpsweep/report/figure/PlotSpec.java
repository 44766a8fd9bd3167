package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Terminal;

/** Translates a drawing into Lets-Plot's specification, a tree of maps and lists. */
final class PlotSpec {

  private static final int WIDTH = 880;
  private static final int HEIGHT = 470;
  private static final int MAX_SUBTITLE = 110;
  private static final double MARK_SIZE = 3.6;
  private static final int WRAP = 44;

  /** Lets-Plot breaks a longer entry at any blank, unless it has a line break already. */
  private static final int LEFT_ALONE = 30;

  private final Drawing drawing;
  private final Figure figure;
  private final List<Object> scales = new ArrayList<>();
  private final List<Object> layers = new ArrayList<>();
  private final Map<String, Object> theme = theme();

  PlotSpec(Drawing drawing) {
    this.drawing = drawing;
    figure = drawing.figure();
  }

  Map<String, Object> build() {
    Map<String, Object> title = map("text", inert(figure.title()));
    if (!figure.subtitle().isEmpty()) {
      title.put("subtitle", inert(Terminal.shortened(figure.subtitle(), MAX_SUBTITLE)));
    }
    Map<String, Object> spec =
        map("kind", "plot", "ggtitle", title, "theme", theme, "scales", scales, "layers", layers);
    spec.put("ggsize", map("width", WIDTH, "height", height()));
    addRuler("x", drawing.x());
    addRuler("y", drawing.y());
    if (figure.isHeatMap()) {
      addTiles(new Tiles(figure));
      spec.put("coord", map("name", "cartesian"));
    } else {
      addLegend();
      addLines();
    }
    return spec;
  }

  /** In pixels. Lets-Plot gives every entry of the legend the height of the tallest. */
  private long height() {
    long lines = entries().stream().mapToLong(text -> text.lines().count()).max().orElse(1);
    return figure.isHeatMap()
        ? Math.max(360, 150 + 36 * figure.traces().size())
        : Math.max(HEIGHT, 130 + Math.max(24, 6 + 14 * lines) * entries().size());
  }

  /** Lets-Plot reads links and LaTeX in text, unless a zero-width space breaks their openings. */
  private static String inert(String text) {
    return text.replaceAll("<(?=a\\s)|\\\\(?=\\()", "$0\u200b");
  }

  private void addRuler(String aesthetic, Ruler ruler) {
    Map<String, Object> scale = map("aesthetic", aesthetic, "name", inert(ruler.label()));
    scale.putAll(map("limits", List.of(ruler.from(), ruler.to()), "expand", List.of(0.0, 0.0)));
    scale.put("breaks", List.copyOf(ruler.ticks().keySet()));
    scale.put("labels", ruler.ticks().values().stream().map(PlotSpec::inert).toList());
    scales.add(scale);
  }

  /** Lets-Plot merges scales with the same name and entries into one legend. */
  private void addLegend() {
    addScale("color", look -> "#" + look.colour());
    addScale("fill", look -> "#" + look.colour());
    addScale("shape", look -> look.glyph().letsPlot);
    addScale("size", look -> look.glyph() == Look.Glyph.NONE ? 0 : MARK_SIZE);
    addScale("linetype", look -> look.dash().letsPlot);
    theme.put("legend_position", drawing.needsLegend() ? "right" : "none");
  }

  private void addScale(String aesthetic, Function<Look, Object> value) {
    List<String> labels = List.copyOf(drawing.legend().keySet());
    Map<String, Object> scale = map("aesthetic", aesthetic, "name", "", "labels", entries());
    scale.putAll(
        map("limits", labels, "breaks", labels, "guide", map("name", "legend", "ncol", 1)));
    scale.put("values", drawing.legend().values().stream().map(value).toList());
    scales.add(scale);
  }

  private List<String> entries() {
    return drawing.legend().keySet().stream().map(label -> wrapped(inert(label.strip()))).toList();
  }

  /** Breaks a long entry between its settings, or else between words. */
  private static String wrapped(String label) {
    String lines =
        label
            .replaceAll(" (?==)|(?<==) | (?=[^{]*\\})", "\u00a0")
            .replaceAll("(?m)(?=.{%1$s}.)(.{8,%1$s}[,:]|.{8,%1$s}) ".formatted(WRAP), "$1\n")
            .replace('\u00a0', ' ');
    // An empty last line keeps entries of several lines apart.
    return lines.length() > LEFT_ALONE ? lines + "\n " : lines;
  }

  private void addLines() {
    add(Style.BAND::equals, "ribbon", map("size", 0.0, "alpha", 0.18, "show_legend", false));
    add(Style.GUIDE::equals, "path", map("color", "#666666", "linetype", "dotted", "size", 0.6));
    add(Style.JOINED::equals, "path", map("size", 0.5));
    add(style -> style == Style.LINE || style == Style.BAND, "path", map("size", 0.7));
    add(Style.JOINED_DASHED::equals, "path", dashed(0.5));
    add(Style.DASHED::equals, "path", dashed(0.7));
    add(Style::hasMarks, "linerange", map("size", 0.7, "show_legend", false));
    add(Style::hasMarks, "point", map());
  }

  private static Map<String, Object> dashed(double size) {
    return map("size", size, "linetype", "dashed", "show_legend", false);
  }

  private void add(Predicate<Style> styles, String geom, Map<String, Object> fixed) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int index = 0; index < figure.traces().size(); index++) {
      Trace trace = figure.traces().get(index);
      for (Datum point : styles.test(trace.style()) ? trace.points() : List.<Datum>of()) {
        String label = trace.label();
        String entry = drawing.entry(trace, point);
        Interval y = drawing.height(point);
        Map<String, Object> row =
            switch (geom) {
              case "path" -> map("y", y.value(), "group", (double) index, "linetype", label);
              case "point" -> map("y", y.value(), "fill", label, "shape", entry, "size", entry);
              case "ribbon" -> map("ymin", y.lo(), "ymax", y.hi(), "fill", label);
              default -> map("ymin", y.lo(), "ymax", y.hi());
            };
        row.putAll(map("x", drawing.x().at(point.x()), "color", label));
        if (point.mark().isValue() || !geom.equals("path")) {
          rows.add(row);
        }
      }
    }
    addLayer(geom, fixed, rows);
  }

  private void addTiles(Tiles tiles) {
    List<Map<String, Object>> shaded = new ArrayList<>();
    List<Map<String, Object>> grey = new ArrayList<>();
    List<Map<String, Object>> texts = new ArrayList<>();
    for (Tiles.Tile tile : tiles.all()) {
      double x = tile.column();
      double y = tile.row();
      (Double.isNaN(tile.log10()) ? grey : shaded).add(map("x", x, "y", y, "fill", tile.log10()));
      texts.add(map("x", x, "y", y, "label", tile.text()));
    }
    if (!shaded.isEmpty()) {
      addShades(tiles.range());
    }
    Map<String, Object> fixed = map("color", "#ffffff", "size", 0.8, "width", 1.0, "height", 1.0);
    fixed.putAll(map("width_unit", "identity", "height_unit", "identity"));
    addLayer("tile", fixed, shaded);
    fixed.put("fill", "#" + Tiles.GREY);
    addLayer("tile", fixed, grey);
    double size = drawing.x().ticks().size() > 9 ? 5.5 : 6.5;
    addLayer("text", map("color", "#000000", "size", size), texts);
    theme.put("panel_grid_major", "blank");
  }

  private void addShades(Interval range) {
    Map<BigDecimal, String> ticks = Ruler.logTicks(range.lo(), range.hi());
    Map<String, Object> scale = map("aesthetic", "fill", "scale_mapper_kind", "color_gradientn");
    scale.put("name", figure.y().label().replace(" (", "\n("));
    scale.put("colors", Tiles.SHADES.stream().map(shade -> "#" + shade).toList());
    scale.put("limits", List.of(range.lo(), range.hi()));
    scale.put("breaks", ticks.keySet().stream().map(BigDecimal::doubleValue).toList());
    scale.put("labels", List.copyOf(ticks.values()));
    scales.add(scale);
  }

  /** Adds a layer if it has rows. What is fixed for all of them is not mapped. */
  private void addLayer(String geom, Map<String, Object> fixed, List<Map<String, Object>> rows) {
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

  private static Map<String, Object> theme() {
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
  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new HashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
