package org.jumpsweep.store.parquet;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSED;
import static org.jumpsweep.store.parquet.StoredColumn.CONVERGED;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
import static org.jumpsweep.store.parquet.StoredColumn.DIVERSE;
import static org.jumpsweep.store.parquet.StoredColumn.DOWN;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.EVENT;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;
import static org.jumpsweep.store.parquet.StoredColumn.FREQUENCY;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATION;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.LAMBDA;
import static org.jumpsweep.store.parquet.StoredColumn.LARGEST;
import static org.jumpsweep.store.parquet.StoredColumn.LOG10_MEAN;
import static org.jumpsweep.store.parquet.StoredColumn.MAX_STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.METHOD;
import static org.jumpsweep.store.parquet.StoredColumn.ON_PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.REL_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.store.parquet.StoredColumn.SEED;
import static org.jumpsweep.store.parquet.StoredColumn.SIZE;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;
import static org.jumpsweep.store.parquet.StoredColumn.SPECIES;
import static org.jumpsweep.store.parquet.StoredColumn.STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.TARGET;
import static org.jumpsweep.store.parquet.StoredColumn.TO_HALF;
import static org.jumpsweep.store.parquet.StoredColumn.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.kernel.Axis;

/** The order of the stored tables' columns, and their types in Parquet and in Spark. */
public final class Schemas {
  private static final StoredColumn<?> ALGORITHM = StoredColumn.of(Axis.ALGORITHM);
  private static final StoredColumn<?> FUNCTION = StoredColumn.of(Axis.FUNCTION);

  private static final Map<Class<?>, PrimitiveTypeName> TYPES =
      Map.of(
          Integer.class, PrimitiveTypeName.INT32,
          Long.class, PrimitiveTypeName.INT64,
          Double.class, PrimitiveTypeName.DOUBLE,
          Boolean.class, PrimitiveTypeName.BOOLEAN,
          String.class, PrimitiveTypeName.BINARY);

  // No column ever changes its place, so a new one goes to the end.
  private static final MessageType RUNS =
      cellAnd(SEED, SOLVED, EVALUATIONS, PLATEAU, BUDGET, SECONDS, KERNEL, ALGORITHM, FUNCTION);
  private static final MessageType DIVERSITY =
      cellAnd(SEED, ITERATION, DISTANCE, FREQUENCY, SPECIES, LARGEST, ALGORITHM, FUNCTION);
  private static final MessageType TRANSITIONS =
      cellAnd(SEED, SIZE, EVENT, ITERATIONS, UP, DOWN, ALGORITHM, FUNCTION);
  private static final MessageType PHASES =
      cellAnd(SEED, TO_HALF, DIVERSE, COLLAPSED, LAMBDA, ON_PLATEAU, ALGORITHM, FUNCTION);
  private static final MessageType PROGRESS =
      cellAnd(ALGORITHM, FUNCTION, SEED, EVALUATIONS, FITNESS);
  private static final MessageType ESTIMATES =
      cellAnd(
              METHOD,
              LOG10_MEAN,
              REL_ERROR,
              CONVERGED,
              SECONDS,
              STEPS,
              TARGET,
              MAX_STEPS,
              ALGORITHM)
          .union(message(EarlierFormats.ADDED_TO_ESTIMATES.stream()))
          .union(message(Stream.of(FUNCTION)));

  private Schemas() {}

  private static MessageType cellAnd(StoredColumn<?>... rest) {
    Stream<StoredColumn<?>> cell =
        Stream.of(Axis.N, Axis.K, Axis.MU, Axis.CHI, Axis.P_C, Axis.START).map(StoredColumn::of);
    return message(Stream.concat(cell, Stream.of(rest)));
  }

  private static MessageType message(Stream<StoredColumn<?>> columns) {
    return new MessageType("row", columns.map(Schemas::inParquet).toList());
  }

  private static Type inParquet(StoredColumn<?> column) {
    var type =
        Types.primitive(
            TYPES.get(column.type()),
            column.isOptional() ? Repetition.OPTIONAL : Repetition.REQUIRED);
    return (column.type() == String.class ? type.as(LogicalTypeAnnotation.stringType()) : type)
        .named(column.name());
  }

  /** Whether the column is one of those that name the cell. */
  public static boolean isAxis(String column) {
    return Axis.OF_CELL.stream().anyMatch(axis -> axis.name().equals(column));
  }

  public static MessageType of(Table table) {
    return switch (table) {
      case RUNS -> RUNS;
      case DIVERSITY -> DIVERSITY;
      case TRANSITIONS -> TRANSITIONS;
      case PHASES -> PHASES;
      case PROGRESS -> PROGRESS;
      case ESTIMATES -> ESTIMATES;
      default -> throw new IllegalArgumentException(table.label() + " has no fixed schema");
    };
  }

  public static StructType toSpark(MessageType schema) {
    List<StructField> fields = new ArrayList<>();
    for (Type column : schema.getFields()) {
      DataType type =
          switch (column.asPrimitiveType().getPrimitiveTypeName()) {
            case INT32 -> DataTypes.IntegerType;
            case INT64 -> DataTypes.LongType;
            case DOUBLE -> DataTypes.DoubleType;
            case BOOLEAN -> DataTypes.BooleanType;
            case BINARY -> DataTypes.StringType;
            default -> throw new IllegalArgumentException("Unsupported column " + column);
          };
      fields.add(DataTypes.createStructField(column.getName(), type, true));
    }
    return DataTypes.createStructType(fields);
  }

  public static MessageType fromSpark(StructType schema) {
    return message(
        Stream.of(schema.fields())
            .map(field -> new StoredColumn<>(field.name(), javaType(field), true)));
  }

  private static Class<?> javaType(StructField field) {
    return switch (field.dataType().typeName()) {
      case "integer" -> Integer.class;
      case "long" -> Long.class;
      case "double" -> Double.class;
      case "boolean" -> Boolean.class;
      case "string" -> String.class;
      default ->
          throw new IllegalArgumentException(
              "A column must be an int, long, double, boolean or string, unlike " + field);
    };
  }
}
