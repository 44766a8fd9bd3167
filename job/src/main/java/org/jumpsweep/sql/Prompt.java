package org.jumpsweep.sql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads typed lines, with editing, history and completion. */
final class Prompt implements AutoCloseable {
  private static final Set<String> BEFORE_A_TABLE = Set.of("from", "join", "describe", "desc");

  private final Terminal terminal;
  private final LineReader reader;

  /** Ctrl-C calls {@code cancel} whenever no line is being read. */
  Prompt(SqlViews views, Supplier<String> earlierLines, Runnable cancel) throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).build();
    terminal.handle(Terminal.Signal.INT, signal -> cancel.run());
    if (terminal.getSize().getColumns() == 0) {
      // Some remote terminals tell no size, and JLine would show nothing of the line.
      terminal.setSize(Size.of(80, 24));
    }
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .completer(
                (unused, line, offers) -> offers.addAll(names(views, earlierLines.get(), line)))
            .parser(new Words())
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            // Otherwise "!" and "\" would have the meaning that they have in a shell.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true);
    historyFile().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    reader = builder.build();
    // Ctrl-C arrives as a signal too, and would otherwise count twice.
    reader.getKeyMaps().values().forEach(keys -> keys.unbind(KeyMap.ctrl('C')));
  }

  /**
   * Tables after FROM, JOIN and DESCRIBE. Elsewhere also columns: those of the tables that the
   * statement names, or of all tables while it names none.
   */
  private static List<Candidate> names(SqlViews views, String earlierLines, ParsedLine line) {
    Set<String> names = new LinkedHashSet<>(views.filled());
    String previous = line.wordIndex() == 0 ? "" : line.words().get(line.wordIndex() - 1);
    if (!BEFORE_A_TABLE.contains(previous.toLowerCase(Locale.ROOT))) {
      names.addAll(views.columnsFor(earlierLines + line.line()));
    }
    // No blank follows a name, since a comma or a bracket is as likely.
    return names.stream()
        .map(name -> new Candidate(name, name, null, null, null, null, /* complete= */ false))
        .toList();
  }

  /** Cuts a line into names. Quotes mean nothing here, since a statement may span lines. */
  private static final class Words extends DefaultParser {
    Words() {
      setQuoteChars(new char[0]);
      setEscapeChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int at) {
      return !Character.isJavaIdentifierPart(line.charAt(at));
    }
  }

  /** In a folder that only this user can open. Without one, history lasts for the session. */
  private static Optional<Path> historyFile() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    Path state = Path.of(System.getenv().getOrDefault("XDG_STATE_HOME", ""));
    if (!state.isAbsolute() && !(home.isAbsolute() && Files.isDirectory(home))) {
      return Optional.empty();
    }
    Path folder = (state.isAbsolute() ? state : home.resolve(".local/state")).resolve("jumpsweep");
    try {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      return Optional.of(folder.resolve("sql-history")).filter(file -> Files.isWritable(folder));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The next line, or null after Ctrl-D. Ctrl-C calls {@code abandon} and gives an empty line. */
  @Nullable String readLine(String prompt, Runnable abandon) {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException e) {
      abandon.run();
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
