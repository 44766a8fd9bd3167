package org.jumpsweep.report.figure;

import static org.jumpsweep.report.figure.PlotSpec.map;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lets-Plot's specification of a heat map: a figure whose traces are rows of tiles. */
final class HeatSpec {
  /** Light enough throughout for black text, and never as pale a grey as a tile in doubt. */
  private static final List<String> SHADES = List.of("#fff7bc", "#fec44f", "#ec7014");

  private static final String GREY = "#d0d0d0";

  private final Figure figure;
  private final List<Datum> tiles;
  private final List<Double> columns;

  HeatSpec(Figure figure) {
    this.figure = figure;
    tiles = figure.traces().stream().flatMap(row -> row.points().stream()).toList();
    columns = tiles.stream().map(Datum::x).distinct().sorted().toList();
  }

  Map<String, Object> build() {
    List<String> rows = figure.traces().stream().map(Trace::label).map(PlotSpec::inert).toList();
    List<Object> scales = new ArrayList<>();
    scales.add(scale("x", figure.x().label(), columns.stream().map(Formats::tick).toList()));
    scales.add(scale("y", "", rows));
    List<Object> layers = new ArrayList<>();
    Map<String, Object> tile = map("color", "#ffffff", "size", 0.8, "width", 1.0, "height", 1.0);
    tile.putAll(map("width_unit", "identity", "height_unit", "identity"));
    PlotSpec.addLayer(
        layers, "tile", tile, rows(HeatSpec::isValue, "fill", one -> one.y().value()));
    if (!layers.isEmpty()) {
      scales.add(shades());
    }
    tile.put("fill", GREY);
    PlotSpec.addLayer(layers, "tile", tile, rows(one -> !isValue(one), "fill", one -> GREY));
    Map<String, Object> text = map("color", "#000000", "size", columns.size() > 9 ? 5.5 : 6.5);
    PlotSpec.addLayer(layers, "text", text, rows(one -> true, "label", HeatSpec::text));
    Map<String, Object> theme = PlotSpec.theme();
    theme.put("panel_grid_major", "blank");
    Map<String, Object> spec = PlotSpec.frame(figure, theme, Math.max(360, 150 + 36 * rows.size()));
    spec.putAll(map("scales", scales, "layers", layers));
    spec.put("coord", map("name", "cartesian"));
    return spec;
  }

  private static boolean isValue(Datum tile) {
    return tile.mark().isValue();
  }

  private List<Map<String, Object>> rows(
      Predicate<Datum> chosen, String aesthetic, Function<Datum, Object> value) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int row = 0; row < figure.traces().size(); row++) {
      for (Datum tile : figure.traces().get(row).points().stream().filter(chosen).toList()) {
        double column = columns.indexOf(tile.x());
        rows.add(map("x", column, "y", (double) row, aesthetic, value.apply(tile)));
      }
    }
    return rows;
  }

  private static String text(Datum tile) {
    double log10 = tile.y().value();
    return switch (tile.mark()) {
      case EXACT, MEASURED, ESTIMATE -> Formats.brief(log10, RoundingMode.HALF_EVEN);
      case CENSORED -> Formats.brief(log10, RoundingMode.HALF_EVEN) + "*";
      case UNCONVERGED -> Formats.brief(log10, RoundingMode.HALF_EVEN) + "?";
      case LOWER_BOUND, IN_DOUBT -> "≥" + Formats.brief(log10, RoundingMode.DOWN);
    };
  }

  /** Rows and columns stand at 0, 1, 2 and so on, whatever their values. */
  private static Map<String, Object> scale(String aesthetic, String name, List<String> labels) {
    Map<String, Object> scale = map("aesthetic", aesthetic, "name", name, "labels", labels);
    scale.put("breaks", IntStream.range(0, labels.size()).asDoubleStream().boxed().toList());
    scale.putAll(map("limits", List.of(-0.5, labels.size() - 0.5), "expand", List.of(0.0, 0.0)));
    return scale;
  }

  private Map<String, Object> shades() {
    DoubleSummaryStatistics range =
        tiles.stream()
            .filter(HeatSpec::isValue)
            .mapToDouble(t -> t.y().value())
            .summaryStatistics();
    // Lets-Plot widens a range of one value by 0.5 each way, and fails if that exceeds the limits.
    double margin = range.getMax() - range.getMin() < 1e-6 ? 0.51 : 0.02;
    double from = range.getMin() - margin;
    double to = range.getMax() + margin;
    Map<Double, String> ticks = figure.y().ticks(from, to);
    Map<String, Object> scale =
        map("aesthetic", "fill", "name", figure.y().label().replace(" (", "\n("));
    scale.putAll(map("scale_mapper_kind", "color_gradientn", "colors", SHADES));
    scale.putAll(map("limits", List.of(from, to), "breaks", List.copyOf(ticks.keySet())));
    scale.put("labels", List.copyOf(ticks.values()));
    return scale;
  }
}
