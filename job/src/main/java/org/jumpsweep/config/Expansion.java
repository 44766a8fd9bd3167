package org.jumpsweep.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.expression.Decimals;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.values.AxisValues;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Variant;

/**
 * Walks over a grid's points and enters those that {@code where} keeps. A value that is undefined
 * or out of range is a fault only in a cell that is kept, and is reported for the first such cell.
 */
final class Expansion {
  private static final int STEPS_PER_FAULT = 100;
  private static final int STEPS_PER_CHECK = 20;
  private static final long STEPS_PER_RULE = 100;

  /** A label takes some 400 bytes, so this price is what keeps them all in a small heap. */
  private static final int STEPS_PER_LABEL = 500;

  private static final double LEAST_USUAL_CHI = 0.1;
  private static final String OR_WHERE = ", or leave such cells out with \"where\"";

  private final Grid grid;
  private final List<Axis> axes;
  private final CellTable.Builder table;
  private final Faults faults;
  private final Effort effort;

  // For each axis: its value, and the entry that gave it, unless that is a constant.
  private final double[] point;
  private final @Nullable Item[] sources;
  private final @Nullable String[] expressions;

  // Cells share these objects.
  private final Map<List<@Nullable String>, Rules> rules = new HashMap<>();
  private final Map<Map<String, Object>, Variant> labels = new HashMap<>();

  private final Set<Place> reported = new HashSet<>();
  private final Set<Place> noted = new HashSet<>();
  private boolean allLeftOut = true;

  private Expansion(Grid grid, CellTable.Builder table, Faults faults, Effort effort) {
    this.grid = grid;
    this.axes = grid.axes();
    this.table = table;
    this.faults = faults;
    this.effort = effort;
    point = new double[axes.size()];
    sources = new Item[axes.size()];
    expressions = new String[axes.size()];
  }

  static void expand(Grid grid, CellTable.Builder table, Faults faults, Effort effort) {
    Expansion expansion = new Expansion(grid, table, faults, effort);
    expansion.walk(0);
    if (expansion.allLeftOut && grid.complete()) {
      faults.add(
          grid.wherePlace(),
          "the condition leaves no cell of %s; loosen it or widen the axes"
              .formatted(grid.algorithm().name()));
    }
  }

  private void walk(int depth) {
    if (depth == point.length) {
      visit();
      return;
    }
    AxisValues values = grid.values().get(depth);
    sources[depth] = null;
    expressions[depth] = null;
    walk(depth, values.constants());
    for (Item item : values.dependents()) {
      sources[depth] = item;
      if (item instanceof Item.Single single) {
        effort.spend(single.formula().cost(), item.place());
        expressions[depth] = single.formula().text();
        walk(depth, single.formula().at(point));
      } else {
        expressions[depth] = null;
        walkRange(depth, item);
      }
    }
  }

  private void walk(int depth, double... values) {
    for (double value : values) {
      point[depth] = value;
      walk(depth + 1);
    }
  }

  private void walkRange(int depth, Item range) {
    try {
      for (Item.Steps steps : range.at(point, effort)) {
        walk(depth, steps.toDoubles(range.place(), effort));
      }
    } catch (Fault fault) {
      effort.spend(STEPS_PER_FAULT, range.place());
      walk(depth, Double.NaN);
    }
  }

  private void visit() {
    table.count(grid.place());
    double kept = 1;
    if (grid.where().isPresent()) {
      effort.spend(grid.where().get().cost(), grid.wherePlace());
      kept = grid.where().get().at(point);
    }
    if (kept == 0) {
      return;
    }
    allLeftOut = false;
    boolean defined = checkDefined();
    if (Double.isNaN(kept)) {
      if (defined && grid.complete() && reported.add(grid.wherePlace())) {
        String failure = grid.where().orElseThrow().failureAt(point);
        faults.add(grid.wherePlace(), at(point.length) + failure);
      }
    } else if (checkBounds() && defined) {
      enter();
    }
  }

  /** Only the first undefined value is to blame: later ones may follow from it. */
  private boolean checkDefined() {
    for (int i = 0; i < point.length; i++) {
      if (Double.isNaN(point[i])) {
        Item source = sources[i];
        if (source != null && reported.add(source.place())) {
          try {
            source.at(point, effort);
          } catch (Fault fault) {
            faults.add(source.place(), at(i) + fault.text() + OR_WHERE);
          }
        }
        return false;
      }
    }
    return true;
  }

  private boolean checkBounds() {
    boolean valid = true;
    for (int i = 0; i < point.length; i++) {
      Axis axis = axes.get(i);
      if (axis.kind() != Axis.Kind.WORD
          && !Double.isNaN(point[i])
          && !axis.admits(point[i], point[0])) {
        valid = false;
        Item source = sources[i];
        Place place = source == null ? grid.values().get(i).place() : source.place();
        if (reported.add(place)) {
          faults.add(place, at(point.length) + objection(axis, point[i]));
        }
      }
    }
    return valid;
  }

  private static String objection(Axis axis, double value) {
    try {
      Bounds.of(axis).check(Decimals.of(value));
      return "%s is larger than n; lower it, or leave such cells out with \"where\": \"%s <= n\""
          .formatted(axis, axis);
    } catch (Fault fault) {
      return fault.text() + OR_WHERE;
    }
  }

  private void enter() {
    Item.Single budget = grid.request().budget();
    Place blamed = budget.place();
    try {
      Cell cell =
          Cell.of(axis -> axis.equals(Axis.ALGORITHM) ? label() : value(axes.indexOf(axis)));
      if (!cell.isAlgorithm1()) {
        effort.spend(STEPS_PER_CHECK, grid.place());
        Algorithms.of(cell);
      }
      noteWeakMutation(cell);
      long maxEvaluations = budget.count(point, effort);
      blamed = grid.request().place();
      table.add(new CellTable.Entry(cell, grid.request().at(point, maxEvaluations), rules()));
    } catch (IllegalArgumentException e) {
      report(grid.place(), String.valueOf(e.getMessage()));
    } catch (Fault fault) {
      report(blamed, fault.text());
    }
  }

  /** A χ that is tiny, or below 1 and falling with n, was probably meant as the mutation rate. */
  private void noteWeakMutation(Cell cell) {
    if (cell.chi() >= 1 || cell.chi() == 0) {
      return;
    }
    int index = axes.indexOf(Axis.CHI);
    Item source = sources[index];
    Place place = source == null ? grid.values().get(index).place() : source.place();
    if (noted.contains(place)) {
      return;
    }
    String chi = Cell.plain(cell.chi());
    boolean suspect = cell.chi() < LEAST_USUAL_CHI;
    if (source instanceof Item.Single single && single.formula().axes().contains(Axis.N)) {
      double[] larger = point.clone();
      larger[0] *= 2;
      suspect = single.formula().at(larger) < cell.chi();
      chi = "(" + single.formula().text() + ")";
    }
    if (suspect && noted.add(place)) {
      faults.note(
          place,
          "a bit flips with chance chi/n, so this is the mutation rate %s/n, which is %s at n = %s; for the rate 1/n write \"chi\": 1"
              .formatted(
                  chi,
                  Decimals.show(new BigDecimal(cell.mutationRate(), new MathContext(3))),
                  cell.n()));
    }
  }

  private void report(Place place, String text) {
    effort.spend(STEPS_PER_FAULT, place);
    if (reported.add(place)) {
      faults.add(place, at(point.length) + text);
    }
  }

  /** A number or a word. */
  private Object value(int index) {
    Axis axis = axes.get(index);
    return axis.kind() == Axis.Kind.WORD ? axis.words().get((int) point[index]) : point[index];
  }

  private Variant label() {
    Map<String, Object> parameters = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      if (!Axis.OF_CELL.contains(axes.get(i))) {
        parameters.put(axes.get(i).name(), value(i));
      }
    }
    if (!labels.isEmpty() && !labels.containsKey(parameters)) {
      effort.spend(STEPS_PER_LABEL, grid.place());
    }
    return labels.computeIfAbsent(parameters, key -> Variant.of(grid.algorithm().name(), key));
  }

  private Rules rules() {
    return rules.computeIfAbsent(
        Arrays.asList(expressions.clone()),
        key -> {
          Map<Axis, String> byAxis = new HashMap<>();
          for (int i = 0; i < point.length; i++) {
            if (expressions[i] != null) {
              byAxis.put(axes.get(i), expressions[i]);
            }
          }
          effort.spend(STEPS_PER_RULE * byAxis.size(), grid.place());
          return new Rules(Map.copyOf(byAxis));
        });
  }

  /** Names the point by the numbers on its first axes. */
  private String at(int count) {
    StringJoiner cell = new StringJoiner(" ", count == point.length ? "in the cell " : "at ", ", ");
    for (int i = 0; i < count; i++) {
      if (axes.get(i).kind() != Axis.Kind.WORD && !Double.isNaN(point[i])) {
        cell.add(axes.get(i) + "=" + Decimals.show(Decimals.of(point[i])));
      }
    }
    if (!grid.algorithm().name().equals(Variant.ALGORITHM_1.name())) {
      cell.add("of " + grid.algorithm().name());
    }
    return cell.toString();
  }
}
