package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.expression.Formulas;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.json.JsonReader;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.Items;

/** Reads a config's keys into its name and its grids. */
final class ConfigReader {
  /** What a config says, before its grids are expanded. */
  record Contents(Optional<String> name, List<Grid> grids) {}

  private final Faults faults;
  private final Effort effort;
  private final Formulas formulas;
  private final Items items;
  private final List<Grid> grids = new ArrayList<>();
  private double cells;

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
          "a config is an object, not " + root.describe() + "; " + JsonReader.SMALLEST_CONFIG);
    }
    Fields top = new Fields(members, "", Keys.OF_CONFIG, faults);
    top.require(Keys.GRID, JsonReader.SMALLEST_CONFIG);
    top.read(Keys.SCHEMA, (json, place) -> text(json));
    Settings settings = Settings.DEFAULT.overriddenBy(top, formulas, faults);
    return new Contents(
        top.read(Keys.NAME, (json, place) -> text(json)).filter(name -> !name.isBlank()),
        top.read(Keys.GRID, (json, place) -> grids(json, place, top, settings)).orElse(List.of()));
  }

  private static String text(Json json) throws Fault {
    if (json instanceof Json.Text text) {
      return text.text();
    }
    throw new Fault(json.describe() + " cannot stand here; give a text in double quotes");
  }

  private List<Grid> grids(Json json, Place place, Fields top, Settings settings) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; " + JsonReader.SMALLEST_CONFIG);
    }

    List<String> keys = Keys.ofGrid();

    for (Json entry : json.items()) {
      if (!(entry instanceof Json.Members members)) {
        faults.add(
            place.at(entry.offset()),
            entry.describe() + " is not a grid; " + JsonReader.SMALLEST_CONFIG);
        continue;
      }
      int faultsBefore = faults.count();
      Fields fields = new Fields(members, "", keys, faults);
      Settings own = settings.overriddenBy(fields, formulas, faults);
      new GridReader(top, fields, formulas, items, effort, faults)
          .read(own, faultsBefore, this::add);
    }
    if (faults.count() == 0) {
      settings.checkRecorded(top, grids.stream().map(Grid::algorithm), faults);
    }
    return grids;
  }

  private void add(Grid grid) {
    cells += grid.leastSize();
    if (cells > Limits.CELLS) {
      throw faults.fatal(grid.place(), Limits.TOO_MANY_CELLS);
    }
    grids.add(grid);
  }
}
