package org.jumpsweep.config;

import static org.jumpsweep.config.json.JsonReader.SMALLEST_CONFIG;

import java.util.List;
import java.util.function.Consumer;
import org.jumpsweep.config.Choices.FunctionChoice;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.model.ModelReader;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.expression.Fault;

/** Reads a config's keys, and expands its grids. */
final class ConfigReader {
  private final Context context;
  private final Fields top;
  private final CellTable table = new CellTable();

  ConfigReader(Json root, Context context) {
    if (!(root instanceof Json.Members members)) {
      Place place = context.at(root.offset());
      throw place.fatal("a config is an object, not " + root.describe() + "; " + SMALLEST_CONFIG);
    }
    this.context = context;
    top = new Fields(members, context.at(0), Keys.OF_CONFIG);
  }

  /** The config of this text, which has this name unless it gives its own. */
  Config read(String source, String usualName, Consumer<List<String>> plugins) {
    Json.Reader<String> text = (json, place) -> json.textOr("give a text in double quotes");
    top.read(Keys.PLUGINS, (json, at) -> json.readEach(at, ConfigReader::sourceFile))
        .ifPresent(plugins);
    top.require(Keys.GRID, SMALLEST_CONFIG);
    top.read(Keys.SCHEMA, text);
    Settings settings = Settings.DEFAULT.overriddenBy(top).withLambdaOf(top);
    String name = top.read(Keys.NAME, text).filter(given -> !given.isBlank()).orElse(usualName);
    List<String> keys = Keys.ofGrid();
    List<Choices> all =
        top.readEach(Keys.GRID, SMALLEST_CONFIG, (json, at) -> expand(json, keys, settings));
    if (context.faults() == 0) {
      settings.checkRecorded(top, all);
    }
    List<UserModel> models = top.read(Keys.MODELS, ModelReader::read).orElse(List.of());
    List<CellPlan> cells = table.finish();
    context.throwIfAny();
    models.forEach(
        model -> ModelReader.check(model, () -> cells.stream().map(CellPlan::cell).iterator()));
    context.throwIfAny();
    return new Config(name, source, cells, table.runCount, models, context.notes());
  }

  /** A fault here ends the reading, since the grids would seem to name unknown algorithms. */
  private static String sourceFile(Json json, Place place) {
    if (!json.text().matches("\\P{Cc}+\\.java")) {
      throw place.fatal(
          json.describe()
              + " is no source file; name one such as \"Metropolis.java\", and put a jar on JUMPSWEEP_CLASSPATH");
    }
    return json.text();
  }

  /** Enters the cells of one object under {@code grid}, for each algorithm and function. */
  private Choices expand(Json json, List<String> keys, Settings ofTop) throws Fault {
    if (!(json instanceof Json.Members members)) {
      throw new Fault(json.describe() + " is not a grid; " + SMALLEST_CONFIG);
    }
    int faultsBefore = context.faults();
    Fields fields = new Fields(members, context.at(0), keys);
    Settings settings = ofTop.overriddenBy(fields);
    // One for all of the object's algorithms, which race each other.
    List<Goal> goals = Goal.of(fields);
    int faultsBeforeChoices = context.faults();
    Choices choices = Choices.of(fields);
    settings = choices.takeLambda(fields) ? settings : settings.withLambdaOf(fields);
    // Otherwise a key may be meant for an algorithm that was refused.
    if (context.faults() == faultsBeforeChoices
        && !choices.algorithms().isEmpty()
        && !choices.functions().isEmpty()) {
      choices.refuseUnused(fields);
      settings.checkRecorded(fields, List.of(choices));
    }
    for (FunctionChoice function : choices.functions()) {
      for (AlgorithmChoice algorithm : choices.algorithms()) {
        Grid grid = new Grid(top, fields, algorithm, function);
        GridRequest request = new GridRequest(grid, settings, goals);
        new Expansion(grid, request, table, context.faults() == faultsBefore).enterAll();
      }
    }
    return choices;
  }
}
