package org.jumpsweep.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/**
 * Offers tables after FROM, JOIN and DESCRIBE. Elsewhere it also offers columns: those of the
 * tables that the statement names, or of all tables while it names none.
 */
final class NameCompleter implements Completer {
  private static final Set<String> BEFORE_A_TABLE = Set.of("from", "join", "describe", "desc");

  private final SqlViews views;
  private final Supplier<String> earlierLines;

  NameCompleter(SqlViews views, Supplier<String> earlierLines) {
    this.views = views;
    this.earlierLines = earlierLines;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> names = new ArrayList<>(views.filled());
    String previous = line.wordIndex() == 0 ? "" : line.words().get(line.wordIndex() - 1);
    if (!BEFORE_A_TABLE.contains(previous.toLowerCase(Locale.ROOT))) {
      names.addAll(views.columnsFor(earlierLines.get() + line.line()));
    }
    // No blank follows a name, since a comma or a bracket is as likely.
    names.stream()
        .distinct()
        .map(name -> new Candidate(name, name, null, null, null, null, /* complete= */ false))
        .forEach(candidates::add);
  }
}
