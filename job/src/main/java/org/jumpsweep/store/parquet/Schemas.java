package org.jumpsweep.store.parquet;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.kernel.Axis;

/** The tables' columns in Parquet and in Spark. */
public final class Schemas {
  private static final Map<Class<?>, PrimitiveTypeName> TYPES =
      Map.of(
          Integer.class, PrimitiveTypeName.INT32,
          Long.class, PrimitiveTypeName.INT64,
          Double.class, PrimitiveTypeName.DOUBLE,
          Boolean.class, PrimitiveTypeName.BOOLEAN,
          String.class, PrimitiveTypeName.BINARY);

  private static final Map<Table, MessageType> STORED = new ConcurrentHashMap<>();

  private Schemas() {}

  public static MessageType of(Table stored) {
    return STORED.computeIfAbsent(stored, table -> of(StoredColumn.of(table)));
  }

  public static MessageType of(Stream<StoredColumn<?>> columns) {
    return new MessageType("row", columns.map(Schemas::inParquet).toList());
  }

  private static Type inParquet(StoredColumn<?> column) {
    var type = Types.primitive(TYPES.get(column.type()), column.isOptional() ? OPTIONAL : REQUIRED);
    return (column.type() == String.class ? type.as(stringType()) : type).named(column.name());
  }

  /** Whether the column is one of those that name the cell. */
  public static boolean isAxis(String column) {
    return Axis.OF_CELL.stream().anyMatch(axis -> axis.name().equals(column));
  }

  public static StructType toSpark(MessageType schema) {
    StructType struct = new StructType();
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
      struct = struct.add(column.getName(), type);
    }
    return struct;
  }
}
