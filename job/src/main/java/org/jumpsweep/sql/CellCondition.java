package org.jumpsweep.sql;

import static org.apache.spark.sql.functions.expr;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.store.SparkTables;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.failure.BadInputException;

/** An SQL condition on the columns that name a cell, and on its algorithm's parameters. */
public final class CellCondition {
  private static final Pattern LITERAL = Pattern.compile("(['\"])(.*?)\\1");

  private CellCondition() {}

  /** The cells that meet it. One that is not true or false for each cell is bad input. */
  public static Set<Cell> select(SparkSession spark, String condition, Collection<Cell> cells) {
    refuseOtherSpellings(condition, cells);
    Dataset<Row> table = table(spark, cells);
    Set<Cell> met;
    Set<Cell> undecided;
    try {
      met = cellsOf(table.where(condition));
      undecided = cellsOf(table.where(expr(condition).isNull()));
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      String cause = SqlShell.firstLine(Objects.toString(e.getMessage(), ""));
      throw new BadInputException(
          "--where: %s\nGive an SQL condition on %s, such as \"chi <> 0.1 AND algorithm = 'ga'\"."
              .formatted(cause, String.join(", ", table.columns())),
          e);
    }
    // By SQL's rule, "beta <> 2" would also drop every cell that has no beta.
    if (!undecided.isEmpty()) {
      throw new BadInputException(
          "--where is NULL for %1$s, such as %2$s: a parameter is NULL where a cell lacks it. To take those cells write \"(%3$s) IS NOT FALSE\", and to leave them out \"(%3$s) IS TRUE\"."
              .formatted(
                  counted(undecided.size(), "cell"),
                  Collections.min(undecided),
                  printable(condition)));
    }
    return met;
  }

  /** A function as the config spells it may match no row, since the tables have one spelling. */
  private static void refuseOtherSpellings(String condition, Collection<Cell> cells) {
    Set<Objective> stored = cells.stream().map(Cell::function).collect(Collectors.toSet());
    for (MatchResult literal : LITERAL.matcher(condition).results().toList()) {
      Objective function;
      try {
        function = Objective.of(literal.group(2));
      } catch (IllegalArgumentException noFunction) {
        continue;
      }
      if (stored.contains(function) && !function.label().equals(literal.group(2))) {
        throw new BadInputException(
            "--where: the tables spell the function %s as '%s'; write it so."
                .formatted(printable(literal.group()), function.label()));
      }
    }
  }

  private static Set<Cell> cellsOf(Dataset<Row> table) {
    return table.collectAsList().stream()
        .map(row -> Cell.ofAll(axis -> row.getAs(axis.name())))
        .collect(Collectors.toSet());
  }

  private static Dataset<Row> table(SparkSession spark, Collection<Cell> cells) {
    Map<String, Boolean> holdsWords = new TreeMap<>();
    for (Cell cell : cells) {
      parameters(cell)
          .forEach(
              (name, text) ->
                  holdsWords.merge(name, Character.isLetter(text.charAt(0)), Boolean::logicalOr));
    }
    StructType ofRuns = SparkTables.schema(Table.RUNS.schema());
    StructType schema = new StructType();
    for (Axis axis : Axis.OF_CELL) {
      schema = schema.add(ofRuns.apply(axis.name()));
    }
    for (Map.Entry<String, Boolean> column : holdsWords.entrySet()) {
      schema =
          schema.add(
              column.getKey(), column.getValue() ? DataTypes.StringType : DataTypes.DoubleType);
    }
    return spark.createDataFrame(
        cells.stream().map(cell -> row(cell, holdsWords)).toList(), schema);
  }

  private static Row row(Cell cell, Map<String, Boolean> holdsWords) {
    List<@Nullable Object> values = new ArrayList<>();
    Axis.OF_CELL.forEach(axis -> values.add(axis.value(cell)));
    Map<String, String> parameters = parameters(cell);
    holdsWords.forEach(
        (name, isWord) -> {
          String text = parameters.get(name);
          values.add(text == null || isWord ? text : Double.valueOf(text));
        });
    return RowFactory.create(values.toArray());
  }

  /**
   * Those that its label states, the defaults if its algorithm is on the class path, and Jump's
   * width.
   */
  private static Map<String, String> parameters(Cell cell) {
    Map<String, String> texts = new HashMap<>(cell.algorithm().parameters());
    Algorithms.behind(cell).stream()
        .flatMap(algorithm -> algorithm.parameters().stream())
        .filter(axis -> !Axis.OF_CELL.contains(axis) && !texts.containsKey(axis.name()))
        .filter(axis -> axis.value(cell) != null)
        .forEach(axis -> texts.put(axis.name(), axis.text(cell)));
    cell.function()
        .widthAt(cell.k())
        .ifPresent(width -> texts.putIfAbsent(Objective.WIDTH.name(), Integer.toString(width)));
    return texts;
  }
}
