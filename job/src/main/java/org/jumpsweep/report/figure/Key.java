package org.jumpsweep.report.figure;

import static org.jumpsweep.report.figure.PlotSpec.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.report.figure.Datum.Mark;
import org.jumpsweep.report.figure.Trace.Style;

/**
 * A figure's legend, and the look of each line. Besides its colour, a line has its own marks, or
 * else its own dashes, so that it can be told from the others in grey.
 */
final class Key {
  /** Okabe and Ito's colours for colour-blind readers, without the faint yellow. */
  private static final List<String> PALETTE =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#56B4E9", "#E69F00");

  /** Lets-Plot's numbers, and none of a {@link Mark} that means something else. */
  private static final List<Integer> SHAPES = List.of(16, 15, 25, 8, 23, 3, 10);

  private static final List<String> DASHES =
      List.of("solid", "dashed", "dotdash", "longdash", "twodash", "dotted");

  /** Dashes of no length, since a legend draws a blank line as a solid one. */
  private static final List<Double> NO_DASH = List.of(0.0, 100.0);

  private static final double MARK_SIZE = 3.6;
  private static final int WRAP = 44;

  /** Lets-Plot breaks a longer entry at any blank, unless it has a line break already. */
  private static final int LEFT_ALONE = 30;

  private record Look(String label, String colour, int shape, double size, String dashes) {}

  private final Figure figure;
  private final List<Look> entries = new ArrayList<>();

  /** The kind of value that most figures consist of, which takes its line's own marks. */
  private final Mark plain;

  Key(Figure figure) {
    this.figure = figure;
    List<Mark> marks =
        figure.traces().stream()
            .filter(trace -> trace.style().hasMarks())
            .flatMap(trace -> trace.points().stream())
            .map(Datum::mark)
            .distinct()
            .sorted()
            .toList();
    plain = marks.contains(Mark.MEASURED) ? Mark.MEASURED : Mark.ESTIMATE;
    // The look goes by first use, so that a line has the same one in each figure of a section.
    List<String> labels = figure.labels();
    List<String> unmarked =
        labels.stream().filter(label -> styles(label).noneMatch(Style::hasMarks)).toList();
    for (String label : labels) {
      int index = labels.indexOf(label);
      int bare = unmarked.indexOf(label);
      entries.add(
          new Look(
              label,
              labels.size() <= Figure.COLOURS ? PALETTE.get(index) : gradient(index, labels.size()),
              SHAPES.get(bare < 0 ? index % SHAPES.size() : 0),
              bare < 0 ? MARK_SIZE : 0,
              bare < 0 ? dashesBetweenMarks(label) : DASHES.get(bare % DASHES.size())));
    }
    entries.sort(
        Comparator.comparing(
            entry -> end(entry.label),
            Comparator.<Datum>comparingDouble(end -> -end.y().value())
                .thenComparingDouble(Datum::x)));
    marks.stream()
        .filter(mark -> mark != plain)
        .forEach(
            mark -> entries.add(new Look(name(mark), "#555555", mark.shape, MARK_SIZE, "blank")));
  }

  /** From dark blue to light orange, so that the order shows in grey too. */
  private static String gradient(int index, int count) {
    double share = index / (count - 1.0);
    return "#%02x%02x%02x"
        .formatted(
            Math.round(240 * share), Math.round(32 + 138 * share), Math.round(120 - 80 * share));
  }

  private Stream<Trace> traces(String label) {
    return figure.traces().stream()
        .filter(trace -> trace.label().equals(label) && !trace.points().isEmpty());
  }

  private Stream<Style> styles(String label) {
    return traces(label).map(Trace::style);
  }

  private String dashesBetweenMarks(String label) {
    if (styles(label).anyMatch(style -> style == Style.LINE || style == Style.JOINED)) {
      return "solid";
    }
    return styles(label).allMatch(Style.POINTS::equals) ? "blank" : "dashed";
  }

  /** The last of its marks, or else of its line. */
  private Datum end(String label) {
    Trace trace =
        traces(label).min(Comparator.comparing(one -> !one.style().hasMarks())).orElseThrow();
    return trace.points().get(trace.points().size() - 1);
  }

  /** A leading blank keeps it apart from any line's label. */
  private static String name(Mark mark) {
    return " " + mark.legend;
  }

  /** The entry whose shape a point takes. */
  String entry(Trace trace, Datum point) {
    return point.mark() == plain ? trace.label() : name(point.mark());
  }

  /** Lets-Plot merges scales with the same name and entries into one legend. */
  List<Object> scales() {
    return List.of(
        scale("color", Look::colour),
        scale("fill", Look::colour),
        scale("shape", Look::shape),
        scale("size", Look::size),
        scale("linetype", entry -> entry.dashes.equals("blank") ? NO_DASH : entry.dashes));
  }

  private Map<String, Object> scale(String aesthetic, Function<Look, Object> value) {
    List<String> labels = entries.stream().map(Look::label).toList();
    Map<String, Object> scale = map("aesthetic", aesthetic, "name", "", "labels", texts());
    scale.putAll(map("limits", labels, "breaks", labels));
    scale.putAll(map("values", entries.stream().map(value).toList()));
    scale.put("guide", map("name", "legend", "ncol", 1));
    return scale;
  }

  private List<String> texts() {
    return entries.stream().map(entry -> wrapped(PlotSpec.inert(entry.label.strip()))).toList();
  }

  /** A lone line needs no legend if the subtitle names it. */
  boolean isNeeded() {
    return entries.size() > 1 || !figure.subtitle().startsWith(entries.get(0).label);
  }

  /** In pixels. Lets-Plot gives every entry the height of the tallest. */
  long height() {
    long lines = texts().stream().mapToLong(text -> text.lines().count()).max().orElse(1);
    return Math.max(24, 6 + 14 * lines) * entries.size();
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
}
