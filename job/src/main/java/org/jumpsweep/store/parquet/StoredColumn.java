package org.jumpsweep.store.parquet;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jumpsweep.kernel.Axis;

/** A column of the stored tables, declared once with its name and type. */
public record StoredColumn<V>(String name, Class<V> type, boolean isOptional) {
  public static final StoredColumn<Long> SEED = of("seed", Long.class);
  public static final StoredColumn<Boolean> SOLVED = of("solved", Boolean.class);
  public static final StoredColumn<Long> EVALUATIONS = of("evaluations", Long.class);
  public static final StoredColumn<Long> PLATEAU = optional("plateau_evaluations", Long.class);
  public static final StoredColumn<Long> BUDGET = of("max_evaluations", Long.class);
  public static final StoredColumn<Double> SECONDS = of("seconds", Double.class);
  public static final StoredColumn<Integer> KERNEL = of("kernel_version", Integer.class);

  public static final StoredColumn<Long> ITERATION = of("iteration", Long.class);
  public static final StoredColumn<Integer> DISTANCE = of("distance", Integer.class);
  public static final StoredColumn<Double> FREQUENCY = of("frequency", Double.class);
  public static final StoredColumn<Integer> SPECIES = of("species", Integer.class);
  public static final StoredColumn<Integer> LARGEST = of("largest_species", Integer.class);

  public static final StoredColumn<Integer> SIZE = of("size", Integer.class);
  public static final StoredColumn<String> EVENT = of("event", String.class);
  public static final StoredColumn<Long> ITERATIONS = of("iterations", Long.class);
  public static final StoredColumn<Long> UP = of("up", Long.class);
  public static final StoredColumn<Long> DOWN = of("down", Long.class);

  public static final StoredColumn<Long> TO_HALF = optional("iterations_to_half", Long.class);
  public static final StoredColumn<Long> DIVERSE = optional("iterations_diverse", Long.class);
  public static final StoredColumn<Boolean> COLLAPSED = optional("collapsed", Boolean.class);
  public static final StoredColumn<Double> LAMBDA = of("collapse_lambda", Double.class);
  public static final StoredColumn<Long> ON_PLATEAU = optional("iterations", Long.class);

  public static final StoredColumn<Double> FITNESS = of("fitness", Double.class);

  public static final StoredColumn<String> METHOD = of("method", String.class);
  public static final StoredColumn<Double> LOG10_MEAN = optional("log10_mean", Double.class);
  public static final StoredColumn<Double> REL_ERROR = optional("rel_error", Double.class);
  public static final StoredColumn<Boolean> CONVERGED = of("converged", Boolean.class);
  public static final StoredColumn<Long> STEPS = of("steps", Long.class);
  public static final StoredColumn<Double> TARGET = of("target_rel_error", Double.class);
  public static final StoredColumn<Long> MAX_STEPS = of("max_steps", Long.class);
  public static final StoredColumn<Double> APPROACH = optional("approach_mean", Double.class);
  public static final StoredColumn<Double> APPROACH_ERROR =
      optional("approach_rel_error", Double.class);
  public static final StoredColumn<Long> APPROACH_RUNS = optional("approach_runs", Long.class);
  public static final StoredColumn<Double> COLLAPSE = optional("collapse_chance", Double.class);
  public static final StoredColumn<Double> COLLAPSE_ERROR =
      optional("collapse_error", Double.class);
  public static final StoredColumn<Double> LOG10_REST = optional("log10_rest", Double.class);
  public static final StoredColumn<Double> REST_ERROR = optional("rest_rel_error", Double.class);
  public static final StoredColumn<String> REST_METHOD = optional("rest_method", String.class);
  public static final StoredColumn<Integer> ESTIMATOR =
      optional("estimator_version", Integer.class);

  /** The axes that files of earlier formats may lack. Then they have their defaults. */
  public static final List<Axis> ADDED_AXES = List.of(Axis.ALGORITHM, Axis.FUNCTION);

  private static final StoredColumn<?> ALGORITHM = of(Axis.ALGORITHM);
  private static final StoredColumn<?> FUNCTION = of(Axis.FUNCTION);

  private static final Map<Class<?>, PrimitiveTypeName> IN_PARQUET =
      Map.of(
          Integer.class, PrimitiveTypeName.INT32,
          Long.class, PrimitiveTypeName.INT64,
          Double.class, PrimitiveTypeName.DOUBLE,
          Boolean.class, PrimitiveTypeName.BOOLEAN,
          String.class, PrimitiveTypeName.BINARY);

  public static MessageType schema(Stream<StoredColumn<?>> columns) {
    return new MessageType("row", columns.map(StoredColumn::inParquet).toList());
  }

  private Type inParquet() {
    var field = Types.primitive(IN_PARQUET.get(type), isOptional ? OPTIONAL : REQUIRED);
    return (type == String.class ? field.as(stringType()) : field).named(name);
  }

  /** Whether the column is one of those that name the cell. */
  public static boolean isAxis(String column) {
    return Axis.OF_CELL.stream().anyMatch(axis -> axis.name().equals(column));
  }

  /** A stored table's columns. None ever changes its place, so a new one goes to the end. */
  static Stream<StoredColumn<?>> of(Table table) {
    Stream<StoredColumn<?>> own =
        switch (table) {
          case RUNS -> Stream.of(SEED, SOLVED, EVALUATIONS, PLATEAU, BUDGET, SECONDS, KERNEL);
          case DIVERSITY -> Stream.of(SEED, ITERATION, DISTANCE, FREQUENCY, SPECIES, LARGEST);
          case TRANSITIONS -> Stream.of(SEED, SIZE, EVENT, ITERATIONS, UP, DOWN);
          case PHASES -> Stream.of(SEED, TO_HALF, DIVERSE, COLLAPSED, LAMBDA, ON_PLATEAU);
          case PROGRESS -> Stream.of(ALGORITHM, FUNCTION, SEED, EVALUATIONS, FITNESS);
          case ESTIMATES ->
              Stream.of(
                  METHOD, LOG10_MEAN, REL_ERROR, CONVERGED, SECONDS, STEPS, TARGET, MAX_STEPS);
          default -> throw new IllegalArgumentException(table.label() + " has no fixed schema");
        };
    Stream<StoredColumn<?>> cell =
        Axis.OF_CELL.stream().filter(axis -> !ADDED_AXES.contains(axis)).map(StoredColumn::of);
    return Stream.concat(Stream.concat(cell, own), addedTo(table).stream()).distinct();
  }

  /** The columns that a file of an earlier format may lack. */
  static List<StoredColumn<?>> addedTo(Table table) {
    return table == Table.ESTIMATES
        ? List.of(
            ALGORITHM,
            APPROACH,
            APPROACH_ERROR,
            APPROACH_RUNS,
            COLLAPSE,
            COLLAPSE_ERROR,
            LOG10_REST,
            REST_ERROR,
            REST_METHOD,
            ESTIMATOR,
            FUNCTION)
        : List.of(ALGORITHM, FUNCTION);
  }

  private static StoredColumn<?> of(Axis axis) {
    return switch (axis.kind()) {
      case WHOLE -> of(axis.name(), Integer.class);
      case REAL -> of(axis.name(), Double.class);
      case WORD -> of(axis.name(), String.class);
    };
  }

  private static <V> StoredColumn<V> of(String name, Class<V> type) {
    return new StoredColumn<>(name, type, false);
  }

  public static <V> StoredColumn<V> optional(String name, Class<V> type) {
    return new StoredColumn<>(name, type, true);
  }
}
