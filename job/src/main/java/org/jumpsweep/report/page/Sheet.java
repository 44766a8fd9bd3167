package org.jumpsweep.report.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Markup;
import org.jumpsweep.report.series.Captions;

/**
 * A table of plain text for the terminal or the page: a row for each item, and each column declared
 * once with its type.
 */
public final class Sheet<T> {
  private static final int SHORT = 16;

  /** Its first line is the header. Words are aligned to the left, and numbers to the right. */
  private record Column(boolean isWords, List<String> lines) {}

  private final String title;
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Function<T, String> subheading = item -> "";

  public Sheet(String title, List<T> items) {
    this.title = title;
    this.items = items;
  }

  public Sheet<T> words(String header, Function<T, String> entry) {
    return column(true, header, entry);
  }

  public Sheet<T> numbers(String header, Function<T, String> entry) {
    return column(false, header, entry);
  }

  /** What the rows have on an axis. */
  public Sheet<T> axis(Axis axis, Function<T, String> entry) {
    return column(axis.kind() == Axis.Kind.WORD, axis.name(), entry);
  }

  private Sheet<T> column(boolean isWords, String header, Function<T, String> entry) {
    List<String> lines = new ArrayList<>(List.of(header));
    items.forEach(item -> lines.add(entry.apply(item)));
    columns.add(new Column(isWords, lines));
    return this;
  }

  /** Keeps the last column only if some row needs it. */
  public Sheet<T> onlyFor(Predicate<T> needs) {
    if (!has(needs)) {
      columns.remove(columns.size() - 1);
    }
    return this;
  }

  /** On the page, a row stands below its subheading unless that is empty. */
  public Sheet<T> under(Function<T, String> subheading) {
    this.subheading = subheading;
    return this;
  }

  /** What it leaves out, or how to read it; nothing if that is empty. */
  public Sheet<T> note(String text) {
    notes.addAll(Captions.said(text));
    return this;
  }

  /** A note that only some rows need. */
  public Sheet<T> note(Predicate<T> needs, String text) {
    return note(has(needs) ? text : "");
  }

  public boolean has(Predicate<T> row) {
    return items.stream().anyMatch(row);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  /** Aligned columns under the title. */
  public String text() {
    List<Column> padded = columns.stream().map(Sheet::padded).toList();
    StringBuilder text = new StringBuilder(title).append('\n');
    for (int line = 0; line <= items.size(); line++) {
      text.append(line(padded, line, (column, entry) -> "  " + entry).stripTrailing()).append('\n');
    }
    notes.forEach(note -> text.append("  ").append(note).append('\n'));
    return text.toString();
  }

  private static Column padded(Column column) {
    int width = column.lines.stream().mapToInt(String::length).max().orElseThrow();
    String format = "%" + (column.isWords ? "-" : "") + width + "s";
    return new Column(column.isWords, column.lines.stream().map(format::formatted).toList());
  }

  /** A heading, the notes and a table that scrolls. */
  public String html() {
    StringBuilder html = new StringBuilder(Markup.fill("<h3>%s</h3>\n", title));
    notes.forEach(note -> html.append(Markup.fill("<p>%s</p>\n", note)));
    return html + "<div class=\"sheet\">" + table(columns, Sheet::entry) + "</div>\n";
  }

  /** A label such as an algorithm's has no blank, and would push the last columns out of sight. */
  private static String entry(Column column, String text) {
    return column.isWords
        ? " class=\"w\">" + Markup.escape(text).replaceAll("[(,*/=_](?=\\S)", "$0<wbr>")
        : ">" + Markup.escape(text);
  }

  /** As a digest: in the paper's notation, and without a column that is empty throughout. */
  String digestHtml() {
    List<Column> filled = new ArrayList<>(columns);
    filled.removeIf(one -> one.lines.stream().skip(1).allMatch(String::isEmpty));
    String table = table(filled, (column, entry) -> ">" + Markup.prose(unbroken(entry)));
    String note = notes.isEmpty() ? "" : "<p>" + Markup.prose(String.join(" ", notes)) + "</p>\n";
    return "<div class=\"digest\">" + table + "\n" + note + "</div>\n";
  }

  /** A short entry stays on one line, and so does a value with its interval. */
  private static String unbroken(String entry) {
    return entry.length() <= SHORT
        ? entry.replace(' ', '\u00a0')
        : entry.replaceAll(" (\\[[^\\] ]+,) (?=[^\\] ]+\\])", "\u00a0$1\u00a0");
  }

  /** The function gives an entry's markup from the end of its tag's name. */
  private String table(List<Column> shown, BiFunction<Column, String, String> markup) {
    StringBuilder html = new StringBuilder("<table>\n<thead><tr>");
    html.append(line(shown, 0, markup.andThen(entry -> "<th" + entry + "</th>")));
    html.append("</tr>\n</thead>\n<tbody>\n");
    for (int row = 0; row < items.size(); row++) {
      String heading = subheading.apply(items.get(row));
      String across = "<tr><td class=\"w\" colspan=\"" + shown.size() + "\"><b>%s</b></td></tr>\n";
      html.append(heading.isEmpty() ? "" : Markup.fill(across, heading));
      String entries = line(shown, row + 1, markup.andThen(entry -> "<td" + entry + "</td>"));
      html.append("<tr>").append(entries).append("</tr>\n");
    }
    return html + "</tbody></table>";
  }

  private static String line(
      List<Column> shown, int line, BiFunction<Column, String, String> format) {
    return shown.stream().map(one -> format.apply(one, one.lines.get(line))).collect(joining());
  }
}
