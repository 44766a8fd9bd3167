package org.jumpsweep.config.key;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;

/** The keys of a config, and which object takes which. An axis's key is its name. */
public final class Keys {
  public static final String SCHEMA = "$schema";
  public static final String NAME = "name";
  public static final String GRID = "grid";
  public static final String PLUGINS = "plugins";
  public static final String MODELS = "models";
  public static final String SEED = "seed";
  public static final String RUNS = "runs";
  public static final String WHERE = "where";
  public static final String MAX_EVALUATIONS = "max_evaluations";
  public static final String RECORD = "record";
  public static final String LAMBDA = "lambda";
  public static final String ESTIMATE = "estimate";
  public static final String METHOD = "method";
  public static final String REL_ERROR = "rel_error";
  public static final String MAX_STEPS = "max_steps";
  public static final String PRECISION = "precision";
  public static final String MIN = "min";
  public static final String MAX = "max";
  public static final String RACE = "race";
  public static final String FROM = "from";
  public static final String TO = "to";
  public static final String STEP = "step";
  public static final String FACTOR = "factor";

  public static final List<String> OF_CONFIG =
      List.of(
          NAME,
          GRID,
          Axis.START.name(),
          MAX_EVALUATIONS,
          RECORD,
          LAMBDA,
          ESTIMATE,
          MODELS,
          PLUGINS,
          SCHEMA);
  public static final List<String> BESIDE_AXES =
      List.of(RUNS, SEED, WHERE, MAX_EVALUATIONS, RECORD, LAMBDA, ESTIMATE);
  public static final List<String> OF_ESTIMATE = List.of(METHOD, REL_ERROR, MAX_STEPS);
  public static final List<String> OF_GOAL = List.of(PRECISION, MIN, MAX, RACE);
  public static final List<String> OF_RANGE = List.of(FROM, TO, STEP, FACTOR);

  private Keys() {}

  /**
   * The axes of a cell, then the further parameters of every algorithm on the class path, and
   * Jump's width.
   */
  public static List<Axis> axes() {
    Stream<Axis> parameters = Algorithms.all().stream().flatMap(each -> each.parameters().stream());
    return Stream.of(Axis.OF_CELL.stream(), parameters, Stream.of(Objective.WIDTH))
        .flatMap(axes -> axes)
        .distinct()
        .toList();
  }

  public static List<String> ofGrid() {
    return Stream.concat(axes().stream().map(Axis::name), BESIDE_AXES.stream()).distinct().toList();
  }
}
