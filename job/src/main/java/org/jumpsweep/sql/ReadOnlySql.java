package org.jumpsweep.sql;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.failure.BadInputException;

/**
 * Runs only statements that cannot write. Spark carries out a command as soon as it is given, so
 * the verdict comes first, from Spark's own parser: a query, or one of a few listed commands.
 */
final class ReadOnlySql {
  /** Commands, by their plans' class names, that describe things or change only the session. */
  private static final Set<String> HARMLESS =
      Set.of(
          "DescribeRelation",
          "DescribeColumn",
          "DescribeFunction",
          "DescribeQueryCommand",
          "ShowTables",
          "ShowViews",
          "ShowColumns",
          "ShowFunctions",
          "CreateViewCommand",
          "DropView",
          "SetCommand",
          "ResetCommand");

  /** Parts of a query that run a shell command or any Java method. */
  private static final Set<String> RUNS_CODE =
      Set.of("ScriptTransformation", "CallMethodViaReflection", "TryReflect");

  /** What may stand between EXPLAIN and its statement. */
  private static final Set<String> EXPLAIN_MODES =
      Set.of("EXTENDED", "FORMATTED", "CODEGEN", "COST");

  private ReadOnlySql() {}

  /** The result, not yet computed. */
  static Dataset<Row> run(SparkSession spark, String statement) throws ParseException {
    ParserInterface parser = spark.sessionState().sqlParser();
    String kind = parser.parsePlan(statement).getClass().getSimpleName();
    // Only a query may be explained: to analyse some commands is to carry them out.
    if (!HARMLESS.contains(kind) && !isQuery(parser, withoutExplain(statement))) {
      throw new BadInputException(
          "sql is read-only: it takes queries, SHOW, DESCRIBE, EXPLAIN, SET and temporary views."
              + " To save a result, use --format csv and redirect the output.");
    }
    Dataset<Row> result = spark.sql(statement);
    // The analysed plan has views and computed names resolved, and nothing of a query has run yet.
    if (runsCode(
        result.queryExecution().analyzed(), Collections.newSetFromMap(new IdentityHashMap<>()))) {
      throw new BadInputException(
          "sql is read-only: TRANSFORM, reflect and java_method could run any program.");
    }
    return result;
  }

  /** Of a statement that parses, so that a word follows EXPLAIN and its mode. */
  private static String withoutExplain(String statement) {
    List<Token> words = SqlSplitter.words(statement);
    if (!words.get(0).getText().equals("EXPLAIN")) {
      return statement;
    }
    Token first = words.get(EXPLAIN_MODES.contains(words.get(1).getText()) ? 2 : 1);
    return statement.substring(SqlSplitter.start(first, statement));
  }

  private static boolean isQuery(ParserInterface parser, String statement) {
    try {
      parser.parseQuery(statement);
      return true;
    } catch (ParseException notAQuery) {
      return false;
    }
  }

  /** Searches all fields, since a plan's children leave out its subqueries and WITH clauses. */
  private static boolean runsCode(@Nullable Object node, Set<Object> seen) {
    if (node == null || !seen.add(node)) {
      return false;
    } else if (node instanceof scala.collection.Iterable<?> collection) {
      return collection.iterator().exists(part -> runsCode(part, seen));
    }
    return RUNS_CODE.contains(node.getClass().getSimpleName())
        || (node instanceof scala.Product product
            && product.productIterator().exists(part -> runsCode(part, seen)));
  }
}
