package org.jumpsweep.report.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.TermsFit.Family;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Digits;
import org.jumpsweep.report.figure.LineId;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.text.Terminal;

/**
 * Names the cells and series of one sweep by what tells them from the others. What all cells share,
 * and what all of one algorithm share, is left out, and said once.
 */
public final class Naming {
  private static final int MAX_WORD = 120;

  private final Group all = new Group();
  private final Map<String, Group> byAlgorithm = new HashMap<>();

  /** An algorithm has another form with a further parameter, such as the EA with β. */
  private final Map<List<Object>, Group> byForm = new LinkedHashMap<>();

  /** Several rules may lead to one cell. */
  private final Map<Cell, List<Series>> seriesOfRuns = new HashMap<>();

  private final Digits digits;

  /** What all cells share. */
  public final Name common;

  /** Some series, with the values and rules that they have for each key. */
  private static final class Group {
    private final Map<String, Set<String>> texts = new HashMap<>();
    private final Set<List<String>> keys = new HashSet<>();
    private final Map<String, Setting> first = new LinkedHashMap<>();

    void add(List<Setting> settings) {
      keys.add(settings.stream().map(Setting::key).toList());
      for (Setting one : settings) {
        first.putIfAbsent(one.key(), one);
        texts.computeIfAbsent(one.key(), unused -> new HashSet<>()).add(one.text());
      }
    }

    /** The first setting for each key. */
    Name name() {
      return new Name(List.copyOf(first.values()), "");
    }

    boolean varies(Setting setting) {
      return texts.getOrDefault(setting.key(), Set.of()).size() != 1;
    }

    boolean shares(Setting setting) {
      return !varies(setting) && keys.stream().allMatch(some -> some.contains(setting.key()));
    }
  }

  /** From the series along n, which hold every cell and its rules. */
  public Naming(List<Series> alongN) {
    Stream<Cell> cells =
        alongN.stream().flatMap(one -> one.cells().stream()).map(Measurement::cell);
    Stream<Object> values =
        cells.flatMap(cell -> Stream.of(cell.chi(), cell.pC(), cell.algorithm()));
    digits =
        new Digits(
            values
                .distinct()
                .map(one -> one instanceof Double rate ? Cell.plain(rate) : one.toString()));
    for (Series series : alongN) {
      Selection.spread(series.cells(), 2).forEach(end -> add(series, end.cell()));
      for (Measurement one :
          series.source() == Source.RUNS ? series.cells() : List.<Measurement>of()) {
        seriesOfRuns.computeIfAbsent(one.cell(), cell -> new ArrayList<>(1)).add(series);
      }
    }
    common = stated(all.name()).where(all::shares);
  }

  private void add(Series series, Cell end) {
    List<Setting> settings = new ArrayList<>(Setting.of(series, digits));
    settings.add(2, new Setting(Axis.N, Axis.N.text(end), end, digits));
    String algorithm = end.algorithm().name();
    Stream<String> keys = settings.stream().filter(one -> !one.isOfProblem()).map(Setting::key);
    all.add(settings);
    byAlgorithm.computeIfAbsent(algorithm, unused -> new Group()).add(settings);
    byForm.computeIfAbsent(List.of(algorithm, keys.toList()), unused -> new Group()).add(settings);
  }

  /** What all cells of an algorithm share beyond that, if anything, by its name. */
  public Map<String, String> fixed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    for (Group form : byForm.values()) {
      Name own = stated(form.name()).where(one -> !one.isOfProblem() && !form.varies(one));
      Name held = own.without(Axis.ALGORITHM).where(one -> !tells(one) && !all.shares(one));
      if (!held.isEmpty()) {
        fixed.put(own.where(one -> Name.isAlgorithm(one) || tells(one)).label(), held.label());
      }
    }
    return fixed;
  }

  /** A digest whose rows begin with their series. */
  public <T> Sheet<T> digest(List<T> items, String table, Function<T, Series> series) {
    return Sheet.digest(items, table).words("series", item -> of(series.apply(item)).label());
  }

  public Name of(Series series) {
    return telling(Setting.of(series, digits), series.source());
  }

  public Name of(Family family) {
    return shared(family.series()).without(Axis.K);
  }

  public Name of(Measurement measurement) {
    return telling(Setting.of(measurement.cell(), digits), measurement.source());
  }

  public Name of(Cell cell) {
    return telling(Setting.of(cell, digits), Source.RUNS);
  }

  /** What these series share, and the sweep does not. */
  public Name shared(List<Series> series) {
    return Name.shared(series.stream().map(this::of).toList());
  }

  /** What these cells share, and the sweep does not. */
  public Name of(List<Cell> cells) {
    return Name.shared(cells.stream().map(this::of).toList());
  }

  /** A cell's function, n, k and start, all of them. */
  public String problem(Cell cell) {
    return new Name(Setting.of(cell, digits), "").problem().label();
  }

  /** A cell's algorithm and parameters by their rules, so that it has one name at every size. */
  public Name ofSolver(Cell cell) {
    return solvers(cell).get(0);
  }

  /** That name by each of the rules that lead to the cell. */
  public List<Name> solvers(Cell cell) {
    List<Series> series = seriesOfRuns.get(cell);
    return series == null
        ? List.of(solver(Setting.of(cell, digits)))
        : series.stream().map(one -> solver(Setting.of(one, digits))).toList();
  }

  private Name solver(List<Setting> settings) {
    return new Name(settings, "")
        .where(one -> !one.isOfProblem() && (Name.isAlgorithm(one) || tells(one)));
  }

  /**
   * A cell's text on one of {@link Axis#OF_CELL}, with no more digits than tell it from the others.
   */
  public String text(Axis axis, Cell cell) {
    if (axis.equals(Axis.FUNCTION)) {
      return Captions.of(cell.function());
    }
    String text = digits.shorten(axis.text(cell));
    // A tiny number gets an exponent.
    return axis.kind() == Axis.Kind.WORD
        ? Terminal.shortened(text, MAX_WORD)
        : new BigDecimal(text).toString().replace('E', 'e');
  }

  /** Its number on an axis, as a paper writes it. */
  public String value(Axis axis, Cell cell) {
    return Maths.of(digits.shorten(axis.text(cell)), List.of());
  }

  /** Such as "n = 50 to 800", for ascending cells. */
  public String range(Axis along, List<Measurement> cells) {
    String last = value(along, cells.get(cells.size() - 1).cell());
    return along.symbol() + " = " + value(along, cells.get(0).cell()) + " to " + last;
  }

  /** A series' cells that enter no fit, such as "n = 800, 1600 (in doubt: censored)", if any. */
  public String leftOut(Series series) {
    Axis along = series.along();
    List<Measurement> unusable = series.cells().stream().filter(m -> !m.isUsable()).toList();
    StringJoiner text = new StringJoiner("; ");
    for (List<Measurement> alike : Selection.groups(unusable, Captions::whyUnusable)) {
      String values = Captions.few(alike, m -> value(along, m.cell()), Captions.MAX_VALUES, ", ");
      text.add(along.symbol() + " = " + values + " (" + Captions.whyUnusable(alike.get(0)) + ")");
    }
    return text.toString();
  }

  /** A series along a parameter looks like the setting with which it starts. */
  private LineId id(Series series) {
    Name solver =
        Contest.SHARED.contains(series.along())
            ? solver(Setting.of(series, digits))
            : ofSolver(series.first());
    return new LineId(solver.label(), series.name());
  }

  /** A cell looks like its series along n, unless another cell of that is drawn beside it. */
  private LineId id(Cell cell, List<Cell> drawn) {
    List<Series> own = seriesOfRuns.getOrDefault(cell, List.of());
    boolean isAlone =
        !own.isEmpty()
            && own.get(0).cells().stream().filter(m -> drawn.contains(m.cell())).count() == 1;
    return isAlone ? id(own.get(0)) : new LineId(ofSolver(cell).label(), cell.toString());
  }

  /** The subtitle and the legend of a figure of these series. */
  public Legend<Series> legend(List<Series> drawn) {
    return legend(drawn, series -> Setting.of(series, digits), this::id);
  }

  /** Those of a figure in which one series stands beside other lines, under this label. */
  public Legend<Series> legend(Series alone, String label) {
    return new Legend<>(legend(List.of(alone)).subtitle(), series -> label, this::id);
  }

  public Legend<Cell> legendOfCells(List<Cell> drawn) {
    return legend(drawn, cell -> Setting.of(cell, digits), cell -> id(cell, drawn));
  }

  private <T> Legend<T> legend(
      List<T> drawn, Function<T, List<Setting>> settings, Function<T, LineId> ids) {
    Function<T, Name> name = one -> new Name(settings.apply(one), "");
    Name shared = Name.shared(drawn.stream().map(name).toList());
    Function<T, Name> rest = one -> name.apply(one).where(s -> tells(s) && !shared.has(s));
    Function<T, String> label =
        one -> rest.apply(one).or(name.apply(one).where(Name::isAlgorithm)).label();
    return new Legend<>(stated(shared).label(), label, ids);
  }

  /**
   * What is written around a figure.
   *
   * @param subtitle the settings that all its lines share, so that it can stand alone
   * @param labels what tells a line from the others, or else its algorithm
   * @param ids what a line stands for in the whole report
   */
  public record Legend<T>(String subtitle, Function<T, String> labels, Function<T, LineId> ids) {
    /** A line's trace. The remark follows its label. */
    public Trace trace(T line, String remark, Style style, List<Datum> points) {
      return new Trace(labels.apply(line) + remark, style, points, ids.apply(line));
    }
  }

  /** A parameter's default goes without saying, unless the sweep has other values too. */
  private Name stated(Name name) {
    return name.where(one -> Axis.OF_CELL.contains(one.axis()) || !one.isDefault() || tells(one));
  }

  private Name telling(List<Setting> settings, Source source) {
    boolean isWorthSaying = source == Source.ESTIMATES && !seriesOfRuns.isEmpty();
    return new Name(settings, isWorthSaying ? "estimates" : "").where(this::tells);
  }

  private boolean tells(Setting setting) {
    if (Name.isAlgorithm(setting)) {
      // The plain form of an algorithm has no other name beside one with a further parameter.
      return all.varies(setting) || all.keys.size() > 1;
    }
    Group kin = byAlgorithm.getOrDefault(setting.cell().algorithm().name(), all);
    return !all.shares(setting)
        && (setting.isOfProblem() || kin.varies(setting) || setting.isVariant());
  }
}
