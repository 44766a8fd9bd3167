package org.jumpsweep.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Drawing;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Looks;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.paper.PaperTables;
import org.jumpsweep.report.series.Naming;

/** A report's sections as plain text. */
public final class ReportText {
  private ReportText() {}

  public static List<Section> sections(Analysis analysis) {
    return new Outline(analysis, new Naming(analysis.series(Axis.N))).sections();
  }

  /** The tables of these contests alone. */
  public static PaperTables tables(String name, List<Contest> contests) {
    List<CellSummary> cells = contests.stream().flatMap(Contest::cells).toList();
    return new PaperTables(name, contests, new Naming(Grouping.byRule(Axis.N, cells, List.of())));
  }

  public static String runtimeTex(List<Contest> contests) {
    return tables("", contests).runtime();
  }

  public static Drawing alone(Figure figure) {
    return Drawing.of(figure, new Looks(List.of(figure)));
  }

  /** The section whose title starts so. */
  public static Section section(Analysis analysis, String title) {
    return sections(analysis).stream()
        .filter(section -> section.title.startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  /** The rows of its tables, with bars between the entries that are not empty. */
  public static List<String> rows(Section section) {
    return section.digests.stream().flatMap(digest -> rows(digest).stream()).toList();
  }

  public static List<String> rows(Sheet<?> sheet) {
    return sheet
        .html()
        .lines()
        .filter(line -> line.startsWith("<tr><td"))
        .map(line -> line.replace("<wbr>", ""))
        .map(line -> line.replaceAll("^(<[^>]*>)+|(<[^>]*>)+$", "").replaceAll("(<[^>]*>)+", " | "))
        .map(StringEscapeUtils::unescapeXml)
        .toList();
  }

  /** Its sentences and rows, one a line. */
  public static String findings(Section section) {

    return Stream.of(section.headlines, rows(section), section.remarks)
        .flatMap(List::stream)
        .collect(Collectors.joining("\n"));
  }

  public static String findings(Analysis analysis, String title) {
    return findings(section(analysis, title));
  }
}
