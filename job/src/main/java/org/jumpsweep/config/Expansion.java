package org.jumpsweep.config;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.AxisValues;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.config.values.Misreadings;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Probes;

/**
 * Walks over a grid's points and enters those that {@code where} keeps. A value that is undefined
 * or out of range is a fault only in a cell that is kept, and is reported for the first such cell.
 */
final class Expansion {
  private final Grid grid;
  private final List<Axis> axes;
  private final GridRequest request;
  private final CellTable table;
  private final boolean isComplete;
  private final Place wherePlace;

  private final GridPoint point;
  private final Set<Place> reported = new HashSet<>();
  private final Set<List<Integer>> tabulated = new HashSet<>();
  private boolean allLeftOut = true;

  /** A grid is complete if nothing in it was refused. */
  Expansion(Grid grid, GridRequest request, CellTable table, boolean isComplete) {
    this.grid = grid;
    this.request = request;
    this.table = table;
    this.isComplete = isComplete;
    axes = grid.axes;
    point = new GridPoint(grid);
    wherePlace = grid.fields.place(Keys.WHERE);
  }

  void enterAll() {
    if (grid.values.stream().mapToDouble(AxisValues::leastSize).reduce(1, (a, b) -> a * b)
        > Limits.CELLS) {
      throw grid.place.fatal(Limits.TOO_MANY_CELLS);
    }
    walk(0);
    if (allLeftOut && isComplete) {
      String name = grid.algorithm.name();
      wherePlace.fault("the condition leaves no cell of " + name + "; loosen it or widen the axes");
    }
  }

  private void walk(int depth) {
    if (depth == axes.size()) {
      visit();
      return;
    }
    AxisValues values = grid.values.get(depth);
    point.sources[depth] = null;
    walk(depth, values.constants());
    for (Item item : values.dependents()) {
      point.sources[depth] = item;
      if (item instanceof Item.Single single) {
        item.place().charge(Price.STEP, single.formula().cost());
        walk(depth, single.formula().at(point.values));
      } else {
        walkRange(depth, item);
      }
    }
  }

  private void walk(int depth, double... values) {
    for (double value : values) {
      point.values[depth] = value;
      walk(depth + 1);
    }
  }

  private void walkRange(int depth, Item range) {
    try {
      for (Item.Steps steps : range.at(point.values)) {
        walk(depth, steps.toDoubles(range.place()));
      }
    } catch (Fault fault) {
      range.place().charge(Price.FAULT, 1);
      walk(depth, Double.NaN);
    }
  }

  private void visit() {
    table.count(grid.place);
    wherePlace.charge(Price.STEP, grid.where.cost());
    double kept = grid.where.at(point.values);
    if (kept == 0) {
      return;
    }
    allLeftOut = false;
    boolean defined = checkDefined();
    if (!Double.isNaN(kept) && checkBounds() && defined) {
      enter();
    } else if (Double.isNaN(kept) && defined && isComplete && reported.add(wherePlace)) {
      wherePlace.fault(point.describe(axes.size()) + grid.where.failureAt(point.values));
    }
  }

  /** Only the first undefined value is to blame: later ones may follow from it. */
  private boolean checkDefined() {
    int first = ArrayUtils.indexOf(point.values, Double.NaN);
    Item source = first < 0 ? null : point.sources[first];
    if (source != null && reported.add(source.place())) {
      try {
        source.at(point.values);
      } catch (Fault fault) {
        source.place().fault(point.describe(first) + fault.text() + orWhere(""));
      }
    }
    return first < 0;
  }

  private boolean checkBounds() {
    boolean valid = true;
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      double value = point.values[i];
      if (axis.kind() != Axis.Kind.WORD
          && !Double.isNaN(value)
          && !axis.admits(value, point.values[0])) {
        valid = false;
        if (reported.add(point.place(i))) {
          point.place(i).fault(point.describe(axes.size()) + objection(axis, value));
        }
      }
    }
    return valid;
  }

  private String objection(Axis axis, double value) {
    return Bounds.of(axis)
        .objection(Decimals.of(value))
        .map(text -> text + orWhere(""))
        .orElse(axis + " is larger than n; lower it" + orWhere(": \"" + axis + " <= n\""));
  }

  private String orWhere(String example) {
    return grid.place.context().origin == Context.Origin.OPTIONS
        ? ""
        : ", or leave such cells out with \"where\"" + example;
  }

  private void enter() {
    Place blamed = request.budget.place();
    try {
      Cell cell = point.cell();
      if (cell.function().isExpression() && !isDefined(cell)) {
        return;
      }
      Probes probes = request.probesOf(cell);
      if (!cell.isAlgorithm1()) {
        grid.place.charge(Price.ENTRY, 1);
        Algorithms.of(cell);
      }
      int chi = axes.indexOf(Axis.CHI);
      Misreadings.noteChi(cell, point.place(chi), point.sources[chi], point.values);
      long maxEvaluations = request.budget.count(point.values);
      blamed = request.place;
      table.enter(cell, request.at(point.values, maxEvaluations, probes), point.rules());
    } catch (IllegalArgumentException e) {
      report(grid.place, String.valueOf(e.getMessage()));
    } catch (Fault fault) {
      report(blamed, fault.text());
    }
  }

  /** Works an expression out at every number of ones. One fault is enough for a function. */
  private boolean isDefined(Cell cell) {
    Place place = grid.function.place();
    if (!reported.contains(place) && tabulated.add(List.of(cell.n(), cell.k()))) {
      try {
        var unused = Landscape.of(cell);
        place.charge(Price.STEP, cell.n() * (2L + cell.function().label().length() / 16));
      } catch (IllegalArgumentException e) {
        report(place, String.valueOf(e.getMessage()));
      }
    }
    return !reported.contains(place);
  }

  private void report(Place place, String text) {
    place.charge(Price.FAULT, 1);
    if (reported.add(place)) {
      place.fault(point.describe(axes.size()) + text);
    }
  }
}
