package org.jumpsweep.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.apache.spark.sql.catalyst.parser.SqlBaseLexer;

/** Cuts lines into statements at the semicolons outside Spark SQL's quotes and comments. */
final class SqlSplitter {
  private static final Pattern LOWER_CASE = Pattern.compile("[a-z]+");

  /** A quote is a word of its own only if nothing closes it yet. */
  private static final Set<String> OPEN_QUOTES = Set.of("'", "\"", "`");

  private final StringBuilder pending = new StringBuilder();

  /** The words of some SQL in capitals, as Spark's own lexer finds them. An open comment is one. */
  static List<Token> words(String sql) {
    // The lexer knows keywords only in capitals, and offsets must stay as they are.
    String capitals = LOWER_CASE.matcher(sql).replaceAll(m -> m.group().toUpperCase(Locale.ROOT));
    SqlBaseLexer lexer = new SqlBaseLexer(CharStreams.fromString(capitals));
    lexer.removeErrorListeners();
    List<Token> words = new ArrayList<>();
    for (Token word = lexer.nextToken(); word.getType() != Token.EOF; word = lexer.nextToken()) {
      if (word.getChannel() == Token.DEFAULT_CHANNEL || lexer.has_unclosed_bracketed_comment) {
        words.add(word);
      }
    }
    return words;
  }

  /** Spark lets a backslash continue a comment, which would swallow the next line's statement. */
  private static List<Token> wordsOfScript(String script) {
    return words(script.replace("\\\n", " \n"));
  }

  /** Where a word of this SQL starts. The lexer counts code points. */
  static int start(Token word, String sql) {
    return sql.offsetByCodePoints(0, word.getStartIndex());
  }

  /** Whether the next line starts a statement. */
  boolean isIdle() {
    return wordsOfScript(unfinished()).isEmpty();
  }

  /** The statements that this line completes. */
  List<String> add(String line) {
    pending.append(line).append('\n');
    List<String> complete = new ArrayList<>();
    if (line.contains(";")) {
      String sql = unfinished();
      int from = 0;
      for (Token word : wordsOfScript(sql)) {
        if (OPEN_QUOTES.contains(word.getText())) {
          break;
        } else if (word.getText().equals(";")) {
          int end = start(word, sql);
          statement(sql.substring(from, end)).ifPresent(complete::add);
          from = end + 1;
        }
      }
      pending.delete(0, from);
    }
    return complete;
  }

  /** What has come since the last semicolon, unless it is only blanks and whole comments. */
  Optional<String> rest() {
    return statement(unfinished());
  }

  private static Optional<String> statement(String sql) {
    return wordsOfScript(sql).stream()
        .findFirst()
        .map(first -> sql.substring(start(first, sql)).strip());
  }

  /** What has come since the last semicolon. */
  String unfinished() {
    return pending.toString();
  }

  /** Forgets the unfinished statement. */
  void discard() {
    pending.setLength(0);
  }
}
