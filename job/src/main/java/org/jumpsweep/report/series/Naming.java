package org.jumpsweep.report.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Family;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;

/**
 * Names the cells and series of one sweep by what tells them from the others. What all cells share,
 * and what all of one algorithm share, is left out, and said once.
 */
public final class Naming {
  private final Group all = new Group();
  private final Map<String, Group> byAlgorithm = new HashMap<>();

  /** An algorithm has another form with a further parameter, such as the EA with β. */
  private final Map<List<String>, Group> byForm = new LinkedHashMap<>();

  private final Map<Cell, Series> seriesOfRuns = new HashMap<>();

  /** Some series, with the values and rules that they have for each key. */
  private static final class Group {
    private final Map<String, Set<String>> texts = new HashMap<>();
    private final Set<List<String>> keys = new HashSet<>();
    private final Map<String, Setting> first = new LinkedHashMap<>();

    void add(List<Setting> settings) {
      settings.forEach(one -> first.putIfAbsent(one.key(), one));
      keys.add(settings.stream().map(Setting::key).toList());
      settings.forEach(
          one -> texts.computeIfAbsent(one.key(), unused -> new HashSet<>()).add(one.text()));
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
    for (Series series : alongN) {
      List<Setting> held = Setting.of(series);
      for (Measurement end : Selection.spread(series.cells(), 2)) {
        List<Setting> settings = new ArrayList<>(held);
        settings.add(2, new Setting(Axis.N, Axis.N.text(end.cell()), end.cell()));
        all.add(settings);
        String algorithm = end.cell().algorithm().name();
        List<String> form =
            Stream.concat(
                    Stream.of(algorithm),
                    settings.stream().filter(one -> !one.isOfProblem()).map(Setting::key))
                .toList();
        byAlgorithm.computeIfAbsent(algorithm, unused -> new Group()).add(settings);
        byForm.computeIfAbsent(form, unused -> new Group()).add(settings);
      }
      if (series.source() == Source.RUNS) {
        series.cells().forEach(one -> seriesOfRuns.putIfAbsent(one.cell(), series));
      }
    }
  }

  /** What all cells share. */
  public Name common() {
    return stated(all.name()).where(all::shares);
  }

  /** What all cells of an algorithm share beyond that. It has no rows if that is nothing. */
  public Sheet<?> algorithms() {
    Function<Name, Name> held =
        fixed -> fixed.without(Axis.ALGORITHM).where(one -> !tells(one) && !all.shares(one));
    List<Name> forms =
        byForm.values().stream()
            .map(form -> stated(form.name()).where(one -> !one.isOfProblem() && !form.varies(one)))
            .filter(fixed -> !held.apply(fixed).isEmpty())
            .toList();
    return new Sheet<>("", forms)
        .words("algorithm", form -> form.where(one -> Name.isAlgorithm(one) || tells(one)).label())
        .words("fixed parameters", form -> held.apply(form).label());
  }

  /** A digest whose rows begin with their series. */
  public <T> Sheet<T> digest(List<T> items, String table, Function<T, Series> series) {
    return Sheet.digest(items, table).words("series", item -> of(series.apply(item)).label());
  }

  public Name of(Series series) {
    return telling(Setting.of(series), series.source());
  }

  public Name of(Family family) {
    return shared(family.series()).without(Axis.K);
  }

  public Name of(Measurement measurement) {
    return telling(Setting.of(measurement.cell()), measurement.source());
  }

  public Name of(Cell cell) {
    return telling(Setting.of(cell), Source.RUNS);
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
    return new Name(Setting.of(cell), "").problem().label();
  }

  /** A cell's algorithm and parameters by their rules, so that it has one name at every size. */
  public Name ofSolver(Cell cell) {
    Series series = seriesOfRuns.get(cell);
    return new Name(series == null ? Setting.of(cell) : Setting.of(series), "")
        .where(one -> !one.isOfProblem() && (Name.isAlgorithm(one) || tells(one)));
  }

  /** The subtitle and the legend of a figure of these series. */
  public Legend<Series> legend(List<Series> drawn) {
    return legend(drawn, Setting::of);
  }

  /** Those of a figure in which one series stands beside other lines, under this label. */
  public Legend<Series> legend(Series alone, String label) {
    return new Legend<>(legend(List.of(alone)).subtitle(), series -> label);
  }

  public Legend<Cell> legendOfCells(List<Cell> drawn) {
    return legend(drawn, Setting::of);
  }

  private <T> Legend<T> legend(List<T> drawn, Function<T, List<Setting>> settings) {
    Name shared =
        Name.shared(drawn.stream().map(one -> new Name(settings.apply(one), "")).toList());
    return new Legend<>(
        stated(shared).label(),
        one -> {
          List<Setting> own = settings.apply(one);
          Name rest = new Name(own, "").where(s -> tells(s) && !shared.has(s));
          return rest.isEmpty() ? own.get(0).text() : rest.label();
        });
  }

  /**
   * What is written around a figure.
   *
   * @param subtitle the settings that all its lines share, so that it can stand alone
   * @param labels what tells a line from the others, or else its algorithm
   */
  public record Legend<T>(String subtitle, Function<T, String> labels) {
    public String label(T line) {
      return labels.apply(line);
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
