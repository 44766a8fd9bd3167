package org.jumpsweep.report.series;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.LineId;
import org.jumpsweep.report.figure.Trace.Style;

/**
 * A figure in the making, with a line for each of some cells or series. Its subtitle has the
 * settings that they share, so that it can stand alone. A line's label has what tells it from the
 * others, or else its algorithm.
 */
public class Chart<T> {
  public static final PlotAxis TIME = PlotAxis.log("evaluations");

  public final List<T> lines;
  public final PlotAxis x;
  private final Function<T, LineId> id;
  private final List<Function<T, Trace>> layers = new ArrayList<>();
  private final StringJoiner caption = new StringJoiner(" ");
  private Function<T, String> label;
  private String subtitle;

  /** They follow the traces of the layers. */
  final List<Trace> further = new ArrayList<>();

  Chart(List<T> lines, PlotAxis x, Naming naming, Function<T, Name> all, Function<T, LineId> id) {
    this.lines = lines;
    this.x = x;
    this.id = id;
    Name shared = Name.shared(lines, all);
    Predicate<Setting> tells = one -> naming.tells(one) && !shared.has(one);
    label = all.andThen(name -> name.where(tells).or(name.where(Setting::isAlgorithm)).label());
    subtitle = naming.stated(shared).label();
  }

  /** There is at least one line. */
  public static <T> Chart<T> of(List<T> lines, Function<T, Cell> cell, PlotAxis x, Naming naming) {
    List<Cell> drawn = lines.stream().map(cell).toList();
    return new Chart<>(
        lines, x, naming, cell.andThen(naming::whole), cell.andThen(one -> naming.id(one, drawn)));
  }

  /** Gives each line a new label, from the one that it has. */
  public Chart<T> relabel(BiFunction<T, String, String> change) {
    Function<T, String> before = label;
    label = line -> change.apply(line, before.apply(line));
    return this;
  }

  public void addToSubtitle(String setting) {
    subtitle += ", " + setting;
  }

  /** Adds sentences to the caption. */
  public Chart<T> caption(String text) {
    caption.add(text);
    return this;
  }

  /** Sentences that only some lines need. */
  public Chart<T> caption(Predicate<T> needs, String text) {
    return has(needs) ? caption(text) : this;
  }

  public boolean has(Predicate<T> line) {
    return lines.stream().anyMatch(line);
  }

  /** A trace for each line. A line's traces follow one another, layer by layer. */
  public Chart<T> layer(Function<T, Style> style, Function<T, List<Datum>> points) {
    layers.add(line -> traceOf(line, style.apply(line), points.apply(line)));
    return this;
  }

  public Chart<T> layer(Style style, Function<T, List<Datum>> points) {
    return layer(line -> style, points);
  }

  Trace traceOf(T line, Style style, List<Datum> points) {
    return new Trace(label.apply(line), style, points, id.apply(line));
  }

  /** A trace of none of its cells or series, such as a formula's. Its name decides its look. */
  public Chart<T> trace(String name, String label, Style style, List<Datum> points) {
    further.add(new Trace(label, style, points, new LineId(name, "")));
    return this;
  }

  public Chart<T> trace(String label, Style style, List<Datum> points) {
    return trace(label, label, style, points);
  }

  public Chart<T> guide(String label, Datum from, Datum to) {
    return trace(label, Style.GUIDE, List.of(from, to));
  }

  /** A guide at one height, as wide as the layers. */
  public Chart<T> level(String label, double y) {
    DoubleSummaryStatistics range = places(layered()).summaryStatistics();
    return guide(label, Datum.at(range.getMin(), y), Datum.at(range.getMax(), y));
  }

  private Stream<Trace> layered() {
    return lines.stream().flatMap(line -> layers.stream().map(layer -> layer.apply(line)));
  }

  private static DoubleStream places(Stream<Trace> traces) {
    return traces.flatMap(trace -> trace.points().stream()).mapToDouble(Datum::x);
  }

  public Figure figure(String name, String title, PlotAxis y) {
    List<Trace> traces = Stream.concat(layered(), further.stream()).toList();
    boolean hasZero = places(traces.stream()).anyMatch(place -> place == x.zero());
    String zero = " The horizontal axis is logarithmic, with 0 set apart at its left.";
    return new Figure(name, title, subtitle, caption + (hasZero ? zero : ""), x, y, traces);
  }
}
