package org.jumpsweep.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts lines into statements at the semicolons outside Spark SQL's quotes and comments. */
final class SqlSplitter {
  private static final char NO_QUOTE = 0;

  private final StringBuilder statement = new StringBuilder();
  private boolean hasCode;
  private char quote = NO_QUOTE;
  private boolean escapes;
  private int commentDepth;

  /** Whether the next line starts a statement. */
  boolean isIdle() {
    return !hasCode && commentDepth == 0;
  }

  /** The statements that this line completes. */
  List<String> add(String line) {
    List<String> complete = new ArrayList<>();
    int i = line.startsWith("\uFEFF") ? 1 : 0;
    while (i < line.length()) {
      if (line.charAt(i) == ';' && quote == NO_QUOTE && commentDepth == 0) {
        rest().ifPresent(complete::add);
        i++;
      } else {
        boolean wasInComment = commentDepth > 0;
        int end = Math.min(line.length(), scan(line, i));
        if (!isIdle() || wasInComment) {
          statement.append(line, i, end);
        }
        i = end;
      }
    }
    statement.append('\n');
    return complete;
  }

  /** Takes what has come since the last semicolon, unless it is only blanks and whole comments. */
  Optional<String> rest() {
    Optional<String> rest = isIdle() ? Optional.empty() : Optional.of(statement.toString().strip());
    statement.setLength(0);
    hasCode = false;
    return rest;
  }

  /** What has come since the last semicolon. */
  String unfinished() {
    return statement.toString();
  }

  /** Forgets the unfinished statement. */
  void discard() {
    statement.setLength(0);
    hasCode = false;
    quote = NO_QUOTE;
    commentDepth = 0;
  }

  /** Passes over what starts at {@code i}, and returns where it ends. */
  private int scan(String line, int i) {
    char c = line.charAt(i);
    if (quote != NO_QUOTE) {
      if (c == quote) {
        quote = NO_QUOTE;
      }
      return i + (c == '\\' && escapes ? 2 : 1);
    } else if (line.startsWith("/*", i)) {
      commentDepth++;
      return i + 2;
    } else if (commentDepth > 0) {
      if (line.startsWith("*/", i)) {
        commentDepth--;
        return i + 2;
      }
      return i + 1;
    } else if (line.startsWith("--", i)) {
      return line.length();
    } else if (c == '\'' || c == '"' || c == '`') {
      quote = c;
      escapes = c != '`' && !startsRawString(line, i);
    }
    hasCode |= !Character.isWhitespace(c);
    return i + 1;
  }

  private static boolean startsRawString(String line, int quoteAt) {
    return line.regionMatches(true, quoteAt - 1, "r", 0, 1)
        && (quoteAt < 2 || !Character.isJavaIdentifierPart(line.charAt(quoteAt - 2)));
  }
}
