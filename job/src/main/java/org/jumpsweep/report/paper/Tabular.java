package org.jumpsweep.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A booktabs table of labelled rows of numbers. The labels get what the numbers leave of the line,
 * and wrap. If that is little in a narrow column, a long one gets a line of its own.
 */
final class Tabular {

  /** The ems between two columns. */
  static final double GAP = 0.6;

  /** Labels wrap to no fewer ems than this. */
  static final double LEAST_LABEL = 6;

  /** The ems by which the widths of all numbers may be underrated. */
  private static final double SLACK = 0.5;

  /** A longer table is split into several, between which a page may end. */
  private static final int MAX_LINES = 48;

  /** Its label first. All is LaTeX. */
  record TexRow(String label, List<String> entries) {}

  /** Rows under a heading, which may be empty. */
  record RowBlock(String heading, List<TexRow> rows) {}

  private final List<String> headers;
  private final List<RowBlock> blocks;
  private final String labelColumn;
  private final double longestInLine;
  private final int mostRows;

  /** A header wraps to the width of its numbers, or to {@code leastWidth} ems if that is more. */
  Tabular(List<String> headers, double leastWidth, List<RowBlock> blocks) {
    this.blocks = blocks;
    this.headers = new ArrayList<>();
    List<TexRow> rows = blocks.stream().flatMap(block -> block.rows.stream()).toList();
    double numbers = 0;
    for (int i = 0; i < headers.size(); i++) {
      int column = i;
      String header = headers.get(column);
      double entries = widest(rows.stream().map(row -> row.entries.get(column)));
      double width =
          Math.max(
              entries, Math.min(Math.max(leastWidth, Latex.unbroken(header)), Latex.width(header)));
      numbers += GAP + width;
      this.headers.add(
          Latex.width(header) <= width
              ? header
              : "\\parbox[b]{%s}{\\raggedleft\\hspace{0pt}%s}".formatted(Latex.ems(width), header));
    }
    double room = Latex.COLUMN - numbers;
    boolean fit = widest(rows.stream().map(TexRow::label)) <= room;
    boolean wrap = !fit && room >= LEAST_LABEL;
    labelColumn = wrap ? "p{\\dimexpr\\linewidth-" + Latex.ems(numbers + SLACK) + "\\relax}" : "l";
    longestInLine = fit || wrap ? Double.POSITIVE_INFINITY : room;
    ToDoubleFunction<TexRow> lines =
        row ->
            Latex.width(row.label) <= room
                ? 1
                : wrap ? Math.ceil(1.2 * Latex.width(row.label) / room) : 2;
    mostRows = (int) Math.max(1, MAX_LINES / rows.stream().mapToDouble(lines).average().orElse(1));
  }

  static double widest(Stream<String> latex) {
    return latex.mapToDouble(Latex::width).max().orElse(0);
  }

  String latex() {
    StringBuilder tables = new StringBuilder();
    List<String> lines = new ArrayList<>();
    for (RowBlock block : blocks) {
      for (int from = 0; from < block.rows.size(); from += mostRows) {
        List<TexRow> rows = block.rows.subList(from, Math.min(block.rows.size(), from + mostRows));
        if (!lines.isEmpty() && lines.size() + rows.size() > mostRows) {
          tables.append(table(lines));
          lines.clear();
        }
        lines.add(
            "\\midrule\n"
                + (block.heading.isEmpty() ? "" : across("\\centering " + block.heading)));
        rows.forEach(row -> lines.add(line(row)));
      }
    }
    return tables + table(lines);
  }

  private String line(TexRow row) {
    String label =
        labelColumn.equals("l") ? row.label : "\\raggedright\\hangindent1em " + row.label;
    return (Latex.width(row.label) > longestInLine ? across("\\raggedright " + row.label) : label)
        + " & "
        + String.join(" & ", row.entries)
        + " \\\\\n";
  }

  /** A line across the table, which does not widen any column. */
  private String across(String text) {
    return "\\multicolumn{%s}{@{}l@{}}{\\rlap{\\parbox[t]{\\linewidth}{%s\\strut}}} \\\\\n"
        .formatted(headers.size() + 1, text);
  }

  private String table(List<String> lines) {
    return "\\noindent\\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}%s%s@{}}\n\\toprule\n & %s \\\\\n%s\\bottomrule\n\\end{tabular*}\\par\\medskip\n"
        .formatted(
            labelColumn,
            "r".repeat(headers.size()),
            String.join(" & ", headers),
            String.join("", lines));
  }
}
