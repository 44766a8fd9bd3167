package org.jumpsweep.config;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.expression.Decimals;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/**
 * Walks over a grid's points and enters those that {@code where} keeps. A value that is undefined
 * or out of range is a fault only in a cell that is kept, and is reported for the first such cell.
 */
final class Expansion {
  private static final int AXES = GridAxis.OF_CELL.size();
  private static final int STEPS_PER_PROBLEM = 100;
  private static final String OR_WHERE = ", or leave such cells out with \"where\"";

  private final Grid grid;
  private final CellTable.Builder table;
  private final Faults faults;
  private final Effort effort;
  private final double[] point = new double[AXES];

  // For each axis of the point: the entry that gave its value, and its rule, unless it is constant.
  private final @Nullable Item[] sources = new Item[AXES];
  private final @Nullable String[] rules = new String[AXES];

  private final Set<Place> reported = new HashSet<>();
  private boolean allLeftOut = true;

  private Expansion(Grid grid, CellTable.Builder table, Faults faults, Effort effort) {
    this.grid = grid;
    this.table = table;
    this.faults = faults;
    this.effort = effort;
  }

  static void expand(Grid grid, CellTable.Builder table, Faults faults, Effort effort) {
    Expansion expansion = new Expansion(grid, table, faults, effort);
    expansion.walk(0);
    if (expansion.allLeftOut && grid.complete()) {
      faults.add(grid.wherePlace(), "the condition leaves no cell; loosen it or widen the axes");
    }
  }

  private void walk(int depth) {
    if (depth == AXES) {
      visit();
      return;
    }
    AxisValues axis = grid.axes().get(depth);
    sources[depth] = null;
    rules[depth] = null;
    walk(depth, axis.constants());
    for (Item item : axis.dependents()) {
      sources[depth] = item;
      if (item instanceof Item.Single single) {
        effort.spend(single.formula().cost(), item.place());
        rules[depth] = single.formula().text();
        point[depth] = single.formula().at(point);
        walk(depth + 1);
      } else {
        rules[depth] = null;
        walkRange(depth, item);
      }
    }
  }

  private void walk(int depth, double[] values) {
    for (double value : values) {
      point[depth] = value;
      walk(depth + 1);
    }
  }

  private void walkRange(int depth, Item range) {
    try {
      for (Item.Steps steps : range.at(point, effort)) {
        walk(depth, AxisValues.toDoubles(steps, range.place(), effort));
      }
    } catch (Fault problem) {
      effort.spend(STEPS_PER_PROBLEM, range.place());
      walk(depth, new double[] {Double.NaN});
    }
  }

  private void visit() {
    table.count(grid.starts().size(), grid.place());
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
        reportUndefinedWhere(grid.where().orElseThrow());
      }
    } else if (checkValid() && defined) {
      enter();
    }
  }

  /** Only the first undefined value is to blame: later ones may follow from it. */
  private boolean checkDefined() {
    for (int i = 0; i < AXES; i++) {
      if (Double.isNaN(point[i])) {
        Item source = sources[i];
        if (source != null && reported.add(source.place())) {
          try {
            source.at(point, effort);
          } catch (Fault problem) {
            faults.add(source.place(), at(i) + problem.text() + OR_WHERE);
          }
        }
        return false;
      }
    }
    return true;
  }

  private void reportUndefinedWhere(Formula where) {
    try {
      where.decimalAt(point);
    } catch (Fault problem) {
      faults.add(grid.wherePlace(), at(AXES) + problem.text());
    }
  }

  private boolean checkValid() {
    boolean valid = true;
    for (int i = 0; i < AXES; i++) {
      GridAxis axis = GridAxis.OF_CELL.get(i);
      if (!Double.isNaN(point[i]) && !axis.admits(point)) {
        valid = false;
        Item source = sources[i];
        Place place = source == null ? grid.axes().get(i).place() : source.place();
        if (reported.add(place)) {
          faults.add(place, at(AXES) + objection(axis));
        }
      }
    }
    return valid;
  }

  private String objection(GridAxis axis) {
    String label = axis.key().label();
    double value = point[axis.index()];
    try {
      axis.check(Decimals.of(value));
      return "%s is larger than n; lower it, or leave such cells out with \"where\": \"%s <= n\""
          .formatted(label, label);
    } catch (Fault problem) {
      return problem.text() + OR_WHERE;
    }
  }

  private void enter() {
    Seeds seeds = grid.seeds();
    try {
      CellRequest demand = seeds.at(point);
      List<Start> starts = grid.starts();
      for (int i = 0; i < starts.size(); i++) {
        Cell cell =
            new Cell(
                (int) point[0], (int) point[1], (int) point[2], point[3], point[4], starts.get(i));
        table.add(new CellTable.Entry(cell, demand, rules[1], rules[2], rules[3], rules[4]));
      }
    } catch (Fault problem) {
      effort.spend(STEPS_PER_PROBLEM, seeds.place());
      if (reported.add(seeds.place())) {
        faults.add(seeds.place(), at(AXES) + problem.text());
      }
    }
  }

  /** Names the point by its first axes. */
  private String at(int axes) {
    StringJoiner cell = new StringJoiner(" ", axes == AXES ? "in the cell " : "at ", ", ");
    for (GridAxis axis : GridAxis.OF_CELL.subList(0, axes)) {
      double value = point[axis.index()];
      if (!Double.isNaN(value)) {
        cell.add(axis.key().label() + "=" + Decimals.show(Decimals.of(value)));
      }
    }
    return cell.toString();
  }
}
