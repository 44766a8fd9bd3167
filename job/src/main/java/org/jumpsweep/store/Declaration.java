package org.jumpsweep.store;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/**
 * What a plug-in says of itself, as data. It stands in for the plug-in where stored configs are
 * read and cells are named, and makes no run.
 *
 * @param defaults where {@link #defaultOf} has an answer of its own; empty for no default
 * @param shownAs where {@link #shown} has one: a symbol and a title
 */
public record Declaration(
    String name,
    String title,
    List<String> aliases,
    List<DeclaredAxis> axes,
    boolean takesAnyFunction,
    boolean canRecord,
    boolean recordsProgress,
    Map<String, String> defaults,
    Map<String, List<String>> shownAs)
    implements Algorithm {

  /** {@link #defaultOf} is asked for every subset of so many parameters. */
  private static final int MOST_GIVEN = 10;

  /** An axis as JSON holds it. */
  public record DeclaredAxis(
      String name,
      String symbol,
      String title,
      Axis.Kind kind,
      String min,
      String max,
      boolean atMostN,
      List<String> words,
      @Nullable String defaultValue,
      boolean required) {

    static DeclaredAxis of(Axis axis) {
      return new DeclaredAxis(
          axis.name(),
          axis.symbol(),
          axis.title(),
          axis.kind(),
          Double.toString(axis.min()),
          Double.toString(axis.max()),
          axis.range().equals(axis.atMostN().range()),
          axis.words(),
          axis.defaultValue().orElse(null),
          axis.isRequired());
    }

    Axis toAxis() {
      Axis axis =
          switch (kind) {
            case WHOLE -> Axis.whole(name, 0, (int) Double.parseDouble(max));
            case REAL -> Axis.real(name, 0, Double.parseDouble(max));
            case WORD -> Axis.word(name, words.toArray(String[]::new));
          };
      axis = (atMostN ? axis.atMostN() : axis).atLeast(Double.parseDouble(min));
      axis = axis.shownAs(symbol, title);
      return defaultValue != null
          ? axis.withDefault(defaultValue)
          : required ? axis : axis.optional();
    }
  }

  /** The declaration of a plug-in that has these cells. */
  public static Declaration of(Algorithm plugin, Collection<Cell> cells) {
    List<Axis> parameters = plugin.parameters();
    Declaration its =
        new Declaration(
            plugin.name(),
            plugin.title(),
            plugin.aliases(),
            parameters.stream().map(DeclaredAxis::of).toList(),
            plugin.takesAnyFunction(),
            plugin.canRecord(),
            plugin.recordsProgress(),
            new TreeMap<>(),
            new TreeMap<>());
    List<Axis> all = Stream.concat(Axis.OF_CELL.stream(), parameters.stream()).distinct().toList();
    for (int subset = 0; subset < 1 << Math.min(MOST_GIVEN, parameters.size()); subset++) {
      Set<Axis> given =
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(parameters::get).collect(toSet());
      for (Axis axis : all) {
        Optional<String> answer = plugin.defaultOf(axis, given);
        if (!answer.equals(its.defaultOf(axis, given))) {
          its.defaults.put(key(axis, given), answer.orElse(""));
        }
      }
    }
    for (Cell cell : cells) {
      for (Axis axis : parameters) {
        Axis shown = plugin.shown(axis, cell);
        if (!shown.symbol().equals(axis.symbol()) || !shown.title().equals(axis.title())) {
          its.shownAs.put(key(axis, cell), List.of(shown.symbol(), shown.title()));
        }
      }
    }
    return its;
  }

  private static String key(Axis axis, Set<Axis> given) {
    return axis + " given " + given.stream().map(Axis::name).sorted().toList();
  }

  private static String key(Axis axis, Cell cell) {
    return axis + " in " + cell.algorithm();
  }

  @Override
  public List<Axis> parameters() {
    return axes.stream().map(DeclaredAxis::toAxis).toList();
  }

  @Override
  public Optional<String> defaultOf(Axis axis, Set<Axis> given) {
    String own = defaults.get(key(axis, given));
    return own == null
        ? Algorithm.super.defaultOf(axis, given)
        : Optional.of(own).filter(text -> !text.isEmpty());
  }

  @Override
  public Axis shown(Axis axis, Cell cell) {
    List<String> own = shownAs.get(key(axis, cell));
    return own == null ? axis : axis.shownAs(own.get(0), own.get(1));
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    throw new IllegalStateException("its code is not at hand");
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return 0;
  }
}
