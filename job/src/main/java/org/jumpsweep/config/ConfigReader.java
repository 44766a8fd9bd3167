package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.expression.Formulas;
import org.jumpsweep.config.expression.Real;
import org.jumpsweep.config.expression.Term;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;

/** Reads a config's keys into its name and its grids. */
final class ConfigReader {
  private static final Formula UNDECIDED =
      new Formula(new Term.Literal(BigDecimal.ZERO, Real.UNDEFINED), "", Set.of(), 1);

  /** What a config says, before its grids are expanded. */
  record Contents(Optional<String> name, List<Grid> grids) {}

  private final Faults faults;
  private final Effort effort;
  private final Formulas formulas;
  private final Items items;

  ConfigReader(Faults faults, Effort effort) {
    this.faults = faults;
    this.effort = effort;
    this.formulas = new Formulas(effort);
    this.items = new Items(formulas, effort, faults);
  }

  Contents read(Json root) {
    if (!(root instanceof Json.Members members)) {
      throw faults.fatal(
          new Place(root.offset(), ""),
          "a config is an object, not " + root.describe() + "; " + Key.SMALLEST_CONFIG);
    }
    Fields top = new Fields(members, "", Key.OF_CONFIG, faults);
    top.require(Key.GRID, Key.SMALLEST_CONFIG);
    top.read(Key.SCHEMA, (json, place) -> text(json));
    Settings settings = Settings.DEFAULT.overriddenBy(top, formulas, faults);
    return new Contents(
        top.read(Key.NAME, (json, place) -> text(json)).filter(name -> !name.isBlank()),
        top.read(Key.GRID, (json, place) -> grids(json, place, top, settings)).orElse(List.of()));
  }

  private static String text(Json json) throws Fault {
    if (json instanceof Json.Text text) {
      return text.text();
    }
    throw new Fault(json.describe() + " cannot stand here; give a text in double quotes");
  }

  private List<Grid> grids(Json json, Place place, Fields top, Settings settings) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; " + Key.SMALLEST_CONFIG);
    }
    List<Grid> grids = new ArrayList<>();
    double cells = 0;
    for (Json entry : json.items()) {
      if (!(entry instanceof Json.Members members)) {
        faults.add(place.at(entry), entry.describe() + " is not a grid; " + Key.SMALLEST_CONFIG);
        continue;
      }
      Grid grid = grid(members, place.at(entry), top, settings);
      cells += grid.leastSize();
      if (cells > Limits.CELLS) {
        throw faults.fatal(grid.place(), Limits.TOO_MANY_CELLS);
      }
      grids.add(grid);
    }
    return grids;
  }

  private Grid grid(Json.Members members, Place place, Fields top, Settings inherited) {
    int faultsBefore = faults.count();
    Fields fields = new Fields(members, "", Key.OF_GRID, faults);
    Settings settings = inherited.overriddenBy(fields, formulas, faults);
    List<AxisValues> axes = GridAxis.OF_CELL.stream().map(axis -> axis(fields, axis)).toList();

    Fields nearest = fields.mentions(Key.ESTIMATE) ? fields : top;
    if (!nearest.mentions(Key.ESTIMATE) || nearest.isFalse(Key.ESTIMATE)) {
      fields.require(Key.SEED, "add \"seed\": {\"from\": 1, \"to\": 100}, or an \"estimate\"");
    }
    Seeds seeds = new Seeds(fields.place(Key.SEED), settings, effort);
    fields.read(Key.SEED, (json, at) -> seeds.read(json, items));

    Optional<Formula> where =
        fields.mentions(Key.WHERE)
            ? Optional.of(fields.read(Key.WHERE, formulas::condition).orElse(UNDECIDED))
            : Optional.empty();
    return new Grid(
        place,
        axes,
        settings.starts(),
        where,
        fields.place(Key.WHERE),
        seeds,
        faults.count() == faultsBefore);
  }

  private AxisValues axis(Fields fields, GridAxis axis) {
    Key key = axis.key();
    if (axis.isWhole()) {
      fields.require(key, "every grid needs n, k and mu");
    } else if (!fields.mentions(key)) {
      return AxisValues.of(fields.place(key), 1);
    }
    return fields
        .read(key, (json, place) -> AxisValues.read(json, place, axis, items, effort, faults))
        .orElseGet(() -> AxisValues.unknown(fields.place(key)));
  }
}
