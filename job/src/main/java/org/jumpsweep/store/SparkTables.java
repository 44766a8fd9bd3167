package org.jumpsweep.store;

import static org.apache.commons.lang3.StringUtils.substringAfterLast;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/** A snapshot's files for Spark, with the axes that an earlier format lacks at their defaults. */
public final class SparkTables {
  private SparkTables() {}

  public static StructType schema(MessageType inParquet) {
    StructType struct = new StructType();
    for (Type column : inParquet.getFields()) {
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

  /** The rows of these files, but for those with these indexes. */
  static Dataset<Row> stored(SparkSession spark, Table table, Map<StoredFile, BitSet> files) {
    if (files.isEmpty()) {
      return spark.createDataFrame(List.<Row>of(), schema(table.schema()));
    }
    Dataset<Row> rows = exactly(spark, files.keySet(), table.schema());
    // Spark gives a file's name as it stands in a URL.
    Map<String, BitSet> byName = new HashMap<>();
    files.forEach(
        (file, its) -> byName.put(substringAfterLast(place(file).toUri().getRawPath(), "/"), its));
    byName.values().removeIf(BitSet::isEmpty);
    UDF2<String, Long, Boolean> counts =
        (name, index) -> !byName.containsKey(name) || !byName.get(name).get(index.intValue());
    if (!byName.isEmpty()) {
      rows =
          rows.where(
              udf(counts, DataTypes.BooleanType)
                  .apply(col("_metadata.file_name"), col("_metadata.row_index")));
    }
    for (Axis axis : StoredColumn.ADDED_AXES) {
      rows =
          rows.withColumn(
              axis.name(), coalesce(col(axis.name()), lit(axis.defaultValue().orElseThrow())));
    }
    return rows;
  }

  static Dataset<Row> derived(SparkSession spark, StoredFile file) {
    MessageType schema = file.reader().schema;
    Dataset<Row> rows = exactly(spark, List.of(file), schema);
    for (Axis axis : StoredColumn.ADDED_AXES) {
      if (schema.containsField(Axis.START.name()) && !schema.containsField(axis.name())) {
        rows = rows.withColumn(axis.name(), lit(axis.defaultValue().orElseThrow()));
      }
    }
    return rows;
  }

  /**
   * Spark lists each folder once and picks the files by name; it would list each path by itself.
   */
  private static Dataset<Row> exactly(
      SparkSession spark, Collection<StoredFile> files, MessageType schema) {
    List<Path> places = files.stream().map(SparkTables::place).toList();
    Stream<String> names =
        places.stream().map(at -> at.getName().replaceAll("\\p{Punct}", "\\\\$0"));
    Stream<String> folders = places.stream().map(at -> at.getParent().toString()).distinct();
    Dataset<Row> rows =
        spark
            .read()
            .schema(schema(schema))
            .option("pathGlobFilter", names.collect(Collectors.joining(",", "{", "}")))
            // With a site's leniency an executor that cannot read the folder would leave rows out.
            .option("ignoreMissingFiles", "false")
            .option("ignoreCorruptFiles", "false")
            // An executor fetches the bytes anew, perhaps from another copy.
            .option("parquet.page.verify-checksum.enabled", "true")
            // Brackets and stars in the folder's name are no pattern.
            .option("__globPaths__", "false")
            .parquet(folders.toArray(String[]::new));
    // Spark passes over a file or a folder that it does not find.
    if (rows.inputFiles().length != places.size()) {
      throw new StoredFile.GoneException("A file in " + places.get(0).getParent());
    }
    return rows;
  }

  private static Path place(StoredFile file) {
    return file.source().path(file.sourcePath());
  }
}
