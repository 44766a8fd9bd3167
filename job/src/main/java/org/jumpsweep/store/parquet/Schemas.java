package org.jumpsweep.store.parquet;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.BidiMap;
import org.apache.commons.collections4.bidimap.DualHashBidiMap;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.kernel.Axis;

/** The tables' columns in Parquet and in Spark. */
public final class Schemas {
  /** By Spark's name for the type, which is that of the Java class in lower case. */
  private static final BidiMap<String, PrimitiveTypeName> TYPES =
      new DualHashBidiMap<>(
          Map.of(
              "integer", PrimitiveTypeName.INT32,
              "long", PrimitiveTypeName.INT64,
              "double", PrimitiveTypeName.DOUBLE,
              "boolean", PrimitiveTypeName.BOOLEAN,
              "string", PrimitiveTypeName.BINARY));

  private static final Map<Table, MessageType> STORED = new ConcurrentHashMap<>();

  private Schemas() {}

  public static MessageType of(Table stored) {
    return STORED.computeIfAbsent(
        stored,
        table -> new MessageType("row", StoredColumn.of(table).map(Schemas::inParquet).toList()));
  }

  private static Type inParquet(StoredColumn<?> column) {
    String type = column.type().getSimpleName().toLowerCase(Locale.ROOT);
    return inParquet(column.name(), type, column.isOptional() ? OPTIONAL : REQUIRED);
  }

  private static Type inParquet(String name, String type, Type.Repetition repetition) {
    if (!TYPES.containsKey(type)) {
      throw new IllegalArgumentException(
          "The column %s cannot be stored as %s".formatted(name, type));
    }
    var column = Types.primitive(TYPES.get(type), repetition);
    return (type.equals("string") ? column.as(stringType()) : column).named(name);
  }

  /** Whether the column is one of those that name the cell. */
  public static boolean isAxis(String column) {
    return Axis.OF_CELL.stream().anyMatch(axis -> axis.name().equals(column));
  }

  public static StructType toSpark(MessageType schema) {
    StructType struct = new StructType();
    for (Type column : schema.getFields()) {
      String type = TYPES.getKey(column.asPrimitiveType().getPrimitiveTypeName());
      struct = struct.add(column.getName(), DataType.fromJson('"' + type + '"'));
    }
    return struct;
  }

  /** The columns must be ints, longs, doubles, booleans or strings. */
  public static MessageType fromSpark(StructType schema) {
    return new MessageType(
        "row",
        Stream.of(schema.fields())
            .map(field -> inParquet(field.name(), field.dataType().typeName(), OPTIONAL))
            .toList());
  }
}
