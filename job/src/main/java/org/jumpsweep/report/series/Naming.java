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
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.TermsFit.Family;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Digits;
import org.jumpsweep.report.figure.Trace.LineId;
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
  private final ListValuedMap<Cell, Series> seriesOfRuns = new ArrayListValuedHashMap<>();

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
    digits =
        new Digits(
            alongN.stream()
                .flatMap(series -> series.cells().stream().map(Measurement::cell))
                .flatMap(cell -> Stream.of(cell.chi(), cell.pC(), cell.algorithm()))
                .distinct()
                .map(one -> one instanceof Double rate ? Cell.plain(rate) : one.toString()));
    for (Series series : alongN) {
      Selection.spread(series.cells(), 2).forEach(end -> add(series, end.cell()));
      if (series.source() == Source.RUNS) {
        series.cells().forEach(one -> seriesOfRuns.put(one.cell(), series));
      }
    }
    common = stated(all.name()).where(all::shares);
  }

  private void add(Series series, Cell end) {
    List<Setting> settings = new ArrayList<>(whole(series).settings());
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
        fixed.put(solver(own).label(), held.label());
      }
    }
    return fixed;
  }

  /** All its settings, whether they tell it from others or not. */
  Name whole(Cell cell) {
    return Setting.all(cell, axis -> axis.text(cell), digits);
  }

  Name whole(Series series) {
    return Setting.all(series.first(), series::setting, digits).without(series.along());
  }

  public Name of(Series series) {
    return telling(whole(series), series.source());
  }

  public Name of(Family family) {
    return Name.shared(family.series(), this::of).without(Axis.K);
  }

  public Name of(Measurement measurement) {
    return telling(whole(measurement.cell()), measurement.source());
  }

  public Name of(Cell cell) {
    return whole(cell).where(this::tells);
  }

  /** A cell's function, n, k and start, all of them. */
  public String problem(Cell cell) {
    return whole(cell).problem().label();
  }

  /** A cell's algorithm and parameters by their rules, so that it has one name at every size. */
  public Name ofSolver(Cell cell) {
    return solvers(cell).get(0);
  }

  /** That name by each of the rules that lead to the cell. */
  public List<Name> solvers(Cell cell) {
    return seriesOfRuns.containsKey(cell)
        ? seriesOfRuns.get(cell).stream().map(series -> solver(whole(series))).toList()
        : List.of(solver(whole(cell)));
  }

  private Name solver(Name whole) {
    return whole.where(one -> !one.isOfProblem() && (one.isAlgorithm() || tells(one)));
  }

  /** A cell's text on one of {@link Axis#OF_CELL}, with just the digits that tell it apart. */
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
  LineId id(Series series) {
    boolean isOneSolver = Contest.SHARED.contains(series.along());
    Name solver = isOneSolver ? solver(whole(series)) : ofSolver(series.first());
    return new LineId(solver.label(), series.name());
  }

  /** A cell looks like its series along n, unless another cell of that is drawn beside it. */
  LineId id(Cell cell, List<Cell> drawn) {
    List<Series> own = seriesOfRuns.get(cell);
    boolean isAlone =
        !own.isEmpty()
            && own.get(0).cells().stream().filter(m -> drawn.contains(m.cell())).count() == 1;
    return isAlone ? id(own.get(0)) : new LineId(ofSolver(cell).label(), cell.toString());
  }

  /** A parameter's default goes without saying, unless the sweep has other values too. */
  Name stated(Name name) {
    return name.where(one -> Axis.OF_CELL.contains(one.axis()) || !one.isDefault() || tells(one));
  }

  private Name telling(Name whole, Source source) {
    boolean isWorthSaying = source == Source.ESTIMATES && !seriesOfRuns.isEmpty();
    return whole.where(this::tells).with(isWorthSaying ? "estimates" : "");
  }

  boolean tells(Setting setting) {
    if (setting.isAlgorithm()) {
      // The plain form of an algorithm has no other name beside one with a further parameter.
      return all.varies(setting) || all.keys.size() > 1;
    }
    Group kin = byAlgorithm.getOrDefault(setting.cell().algorithm().name(), all);
    return !all.shares(setting)
        && (setting.isOfProblem() || kin.varies(setting) || setting.isVariant());
  }
}
