package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;

/** A heat map: a figure whose traces are rows of tiles. They stand at 0, 1, 2 and so on. */
public final class Tiles {

  /** Light enough throughout for black text, and never as pale a grey as a tile in doubt. */
  public static final List<String> SHADES = List.of("FFF7BC", "FEC44F", "EC7014");

  public static final String GREY = "D0D0D0";

  /** One cell. Its log10 decides its shade, and is NaN for a grey one. */
  public record Tile(int column, int row, double log10, String text) {}

  private final Figure figure;
  private final List<Double> columns;

  public Tiles(Figure figure) {
    this.figure = figure;
    columns = figure.points(style -> true).map(Datum::x).distinct().sorted().toList();
  }

  Ruler x() {
    List<String> values = columns.stream().map(Cell::plain).toList();
    Digits digits = new Digits(values.stream());
    Stream<BigDecimal> rounded = values.stream().map(digits::shorten).map(BigDecimal::new);
    return Ruler.ofLabels(figure.x().label(), rounded.map(Formats::tick).toList());
  }

  Ruler y() {
    return Ruler.ofLabels("", figure.traces().stream().map(Trace::label).toList());
  }

  public List<Tile> all() {
    List<Tile> tiles = new ArrayList<>();
    for (int row = 0; row < figure.traces().size(); row++) {
      for (Datum point : figure.traces().get(row).points()) {
        double log10 = point.mark().isValue() ? point.y().value() : Double.NaN;
        tiles.add(new Tile(columns.indexOf(point.x()), row, log10, text(point)));
      }
    }
    return tiles;
  }

  /** What the lightest and the darkest shade stand for. */
  public Interval range() {
    DoubleSummaryStatistics range =
        all().stream().mapToDouble(Tile::log10).filter(Double::isFinite).summaryStatistics();
    double half = (range.getMax() - range.getMin()) / 2;
    // Lets-Plot widens a range of one value by 0.5 each way, and fails if that exceeds the limits.
    return Interval.around(range.getMin() + half, half + (half < 1e-6 ? 0.51 : 0.02));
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
}
