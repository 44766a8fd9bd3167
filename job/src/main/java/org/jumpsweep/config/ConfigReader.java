package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.json.JsonReader;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.model.ModelReader;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Objective;

/** Reads a config's keys, and expands its grids. */
final class ConfigReader {
  private final Context context;
  private final Consumer<List<String>> plugins;
  private final CellTable.Builder table = new CellTable.Builder();
  private final Set<Algorithm> algorithms = new HashSet<>();
  private final Set<Objective> functions = new HashSet<>();

  ConfigReader(Context context, Consumer<List<String>> plugins) {
    this.plugins = plugins;
    this.context = context;
  }

  /** The config of this text, which has this name unless it gives its own. */
  Config read(Json root, String source, String usualName) {
    if (!(root instanceof Json.Members members)) {
      throw context
          .at(root.offset())
          .fatal(
              "a config is an object, not " + root.describe() + "; " + JsonReader.SMALLEST_CONFIG);
    }
    Fields top = new Fields(members, context.at(0), Keys.OF_CONFIG);
    top.read(Keys.PLUGINS, ConfigReader::sourceFiles).ifPresent(plugins);
    top.require(Keys.GRID, JsonReader.SMALLEST_CONFIG);
    top.read(Keys.SCHEMA, (json, place) -> text(json));
    Settings settings = Settings.DEFAULT.overriddenBy(top).withLambdaOf(top);
    Optional<String> name =
        top.read(Keys.NAME, (json, place) -> text(json)).filter(text -> !text.isBlank());
    top.read(Keys.GRID, (json, place) -> grids(json, place, top, settings))
        .filter(all -> context.faults() == 0)
        .ifPresent(all -> settings.checkRecorded(top, all.stream(), functions.stream()));
    List<UserModel> models = top.read(Keys.MODELS, ModelReader::read).orElse(List.of());

    CellTable cells = table.build();
    context.throwIfAny();
    models.forEach(
        model -> ModelReader.check(model, () -> cells.stream().map(CellPlan::cell).iterator()));
    context.throwIfAny();
    return new Config(name.orElse(usualName), source, cells, models, context.notes());
  }

  private static String text(Json json) throws Fault {
    if (json instanceof Json.Text text) {
      return text.text();
    }
    throw new Fault(json.describe() + " cannot stand here; give a text in double quotes");
  }

  /** A fault here ends the reading, since the grids would seem to name unknown algorithms. */
  private static List<String> sourceFiles(Json json, Place place) {
    List<String> files = new ArrayList<>();
    for (Json item : json.items()) {
      if (!(item instanceof Json.Text file && file.text().matches("\\P{Cc}+\\.java"))) {
        throw place
            .at(item.offset())
            .fatal(
                item.describe()
                    + " is no source file; name one such as \"Metropolis.java\", and put a jar on JUMPSWEEP_CLASSPATH");
      }
      files.add(file.text());
    }
    return files;
  }

  /** Expands the grids into the table, and returns their algorithms. */
  private Set<Algorithm> grids(Json json, Place place, Fields top, Settings settings) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; " + JsonReader.SMALLEST_CONFIG);
    }

    List<String> keys = Keys.ofGrid();

    for (Json entry : json.items()) {
      if (!(entry instanceof Json.Members members)) {
        place
            .at(entry.offset())
            .fault(entry.describe() + " is not a grid; " + JsonReader.SMALLEST_CONFIG);
        continue;
      }
      int faultsBefore = context.faults();
      Fields fields = new Fields(members, context.at(0), keys);
      Settings own = settings.overriddenBy(fields);
      new GridReader(top, fields).read(own, faultsBefore, this::expand);
    }
    return algorithms;
  }

  private void expand(Grid grid) {
    if (grid.leastSize() > Limits.CELLS) {
      throw grid.place().fatal(Limits.TOO_MANY_CELLS);
    }
    algorithms.add(grid.algorithm());
    functions.add(grid.function().function());
    Expansion.expand(grid, table);
  }
}
