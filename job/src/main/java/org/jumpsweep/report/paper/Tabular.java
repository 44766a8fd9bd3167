package org.jumpsweep.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.collections4.ListUtils;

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
    for (String header : headers) {
      int column = this.headers.size();
      double entries = Latex.widest(rows.stream().map(row -> row.entries.get(column)));
      double wrapped = Math.min(Math.max(leastWidth, Latex.unbroken(header)), Latex.width(header));
      double width = Math.max(entries, wrapped);
      numbers += GAP + width;
      String box = "\\parbox[b]{%s}{\\raggedleft\\hspace{0pt}%s}";
      this.headers.add(
          Latex.width(header) <= width ? header : box.formatted(Latex.ems(width), header));
    }
    double room = Latex.COLUMN - numbers;
    boolean fit = Latex.widest(rows.stream().map(TexRow::label)) <= room;
    boolean wrap = !fit && room >= LEAST_LABEL;
    labelColumn = wrap ? "p{\\dimexpr\\linewidth-" + Latex.ems(numbers + SLACK) + "\\relax}" : "l";
    longestInLine = fit || wrap ? Double.POSITIVE_INFINITY : room;
    DoubleStream lines =
        rows.stream()
            .mapToDouble(row -> Latex.width(row.label))
            .map(ems -> ems <= room ? 1 : wrap ? Math.ceil(1.2 * ems / room) : 2);
    mostRows = (int) Math.max(1, MAX_LINES / lines.average().orElse(1));
  }

  String latex() {
    StringBuilder tables = new StringBuilder();
    List<String> lines = new ArrayList<>();
    for (RowBlock block : blocks) {
      String heading = block.heading.isEmpty() ? "" : across("\\centering " + block.heading);
      for (List<TexRow> rows : ListUtils.partition(block.rows, mostRows)) {
        if (!lines.isEmpty() && lines.size() + rows.size() > mostRows) {
          tables.append(table(lines));
          lines.clear();
        }
        lines.add("\\midrule\n" + heading);
        rows.forEach(row -> lines.add(line(row)));
      }
    }
    return tables + table(lines);
  }

  private String line(TexRow row) {
    String wraps = labelColumn.equals("l") ? "" : "\\raggedright\\hangindent1em ";
    boolean isAbove = Latex.width(row.label) > longestInLine;
    String label = isAbove ? across("\\raggedright " + row.label) : wraps + row.label;
    return label + " & " + String.join(" & ", row.entries) + " \\\\\n";
  }

  /** A line across the table, which does not widen any column. */
  private String across(String text) {
    return "\\multicolumn{%s}{@{}l@{}}{\\rlap{\\parbox[t]{\\linewidth}{%s\\strut}}} \\\\\n"
        .formatted(headers.size() + 1, text);
  }

  private String table(List<String> lines) {
    String columns = labelColumn + "r".repeat(headers.size());
    return "\\noindent\\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}%s@{}}\n\\toprule\n & %s \\\\\n%s\\bottomrule\n\\end{tabular*}\\par\\medskip\n"
        .formatted(columns, String.join(" & ", headers), String.join("", lines));
  }
}
