package org.jumpsweep.report.paper;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.comparison.Excerpt;

/**
 * The runtimes as a booktabs table, with a block for each function, n, k and start. It is no float,
 * so that the author's caption fits around it, and it needs no other package.
 */
public final class RuntimeTex {
  /** The file's path in a results folder. */
  public static final String FILE = "tables/runtime.tex";

  /** A longer table is split into several, between which a page may end. */
  private static final int MAX_ROWS = 36;

  private static final double LEAST_P = 0.001;

  private final SettingColumns settings;
  private final boolean hasRivals;

  private RuntimeTex(List<Contest> contests) {
    settings =
        new SettingColumns(
            contests.stream().flatMap(Contest::cells).map(CellSummary::cell).toList());
    hasRivals = contests.stream().anyMatch(contest -> contest.size() > 1);
  }

  public static String of(String sweepName, List<Contest> all) {
    String head =
        Latex.comment(sweepName)
            + Latex.comment(
                "Made by jumpsweep, which overwrites it. It needs \\usepackage{booktabs}.");
    if (all.isEmpty()) {
      return head + Latex.comment("No run is stored.");
    }
    Excerpt excerpt = Excerpt.of(all);
    RuntimeTex tex = new RuntimeTex(excerpt.contests());
    return head
        + "\\begingroup\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
        + tex.tables(excerpt.contests())
        + tex.notes(excerpt)
        + "\\par\\endgroup\n";
  }

  private String tables(List<Contest> contests) {
    StringBuilder tables = new StringBuilder();
    List<String> lines = new ArrayList<>();
    for (Contest contest : contests) {
      List<String> rows = rows(contest);
      for (int from = 0; from < rows.size(); from += MAX_ROWS) {
        List<String> block = rows.subList(from, Math.min(rows.size(), from + MAX_ROWS));
        if (!lines.isEmpty() && lines.size() + block.size() > MAX_ROWS) {
          tables.append(table(lines));
          lines.clear();
        }
        if (hasRivals || lines.isEmpty()) {
          lines.add("\\midrule\n");
        }
        lines.addAll(block);
      }
    }
    return tables + table(lines);
  }

  private String table(List<String> lines) {
    Stream<String> headers = Stream.of("solved", "evaluations", "95\\,\\% interval");
    return "\\noindent\\begin{tabular}{@{}%srrr%s@{}}\n\\toprule\n%s%s\\bottomrule\n\\end{tabular}\\par\\medskip\n"
        .formatted(
            settings.alignment(),
            hasRivals ? "r" : "",
            line(Stream.concat(settings.headers(), headers), "$p_{\\mathrm{Holm}}$"),
            String.join("", lines));
  }

  /** In an order that is the same in every block. */
  private List<String> rows(Contest contest) {
    Map<Cell, String> rows =
        new TreeMap<>(
            Comparator.comparing(Cell::algorithm).thenComparing(Comparator.naturalOrder()));
    List<CellSummary> bold = hasRivals && contest.hasFastest() ? contest.unbeaten() : List.of();
    CellSummary fastest = contest.fastest();
    rows.put(fastest.cell(), row(fastest, bold.contains(fastest), "--"));
    for (Comparison other : contest.others()) {
      CellSummary runs = other.runs();
      String p =
          other.pAllPairs() < LEAST_P
              ? "{<}" + LEAST_P
              : String.format(Locale.ROOT, "%.3f", other.pAllPairs());
      rows.put(runs.cell(), row(runs, bold.contains(runs), "$" + p + "$"));
    }
    return List.copyOf(rows.values());
  }

  private static String plain(CellSummary runs) {
    return runs.hasRuntime()
        ? "$" + Latex.number(runs.ert().value()) + "$"
        : "${\\geq}\\," + Latex.number(runs.meanLo()) + "{}^{\\dagger}$";
  }

  private String row(CellSummary runs, boolean isBold, String p) {
    String runtime = isBold ? "\\textbf{\\boldmath" + plain(runs) + "}" : plain(runs);
    String sample =
        runs.hasRuntime() || runs.solved() == 0
            ? ""
            : " $(" + Latex.number(runs.ert().value()) + ")$";
    Stream<String> measured =
        Stream.of(runs.solved() + "/" + runs.runs(), runtime + sample, interval(runs));
    return line(Stream.concat(settings.of(runs.cell()), measured), p);
  }

  private static String interval(CellSummary runs) {
    double exact = StrictMath.pow(10, runs.log10Exact());
    if (!runs.isUsable() && Double.isFinite(exact)) {
      return "exactly $" + Latex.number(exact) + "$";
    }
    if (runs.hasRuntime()) {
      return "$[%s,\\,%s]$".formatted(Latex.number(runs.ert().lo()), Latex.number(runs.ert().hi()));
    }
    return runs.log10Exact() == Double.POSITIVE_INFINITY ? "exactly $\\infty$" : "--";
  }

  private String line(Stream<String> values, String p) {
    return values.collect(joining(" & ")) + (hasRivals ? " & " + p : "") + " \\\\\n";
  }

  private String notes(Excerpt excerpt) {
    List<String> notes = new ArrayList<>();
    notes.add("\\noindent Expected runtime: all evaluations divided by the runs solved.");
    notes.add(settings.shared());
    if (hasRivals) {
      notes.add(
          "Bold: the settings whose mean is not shown larger than another's in the block, with all"
              + " pairs tested at once at 5\\,\\% (Holm's method). $p_{\\mathrm{Holm}}$ compares ranks with"
              + " those of the least trusted mean (two-sided Mann--Whitney test, in Gehan's form for"
              + " unfinished runs), and is corrected for all pairs too.");
      notes.add(Latex.text(ComparisonSection.disagreement(excerpt.contests())));
    }
    if (excerpt.contests().stream().flatMap(Contest::cells).anyMatch(c -> !c.hasRuntime())) {
      notes.add(
          "$^{\\dagger}$The mean is in doubt or no run was solved, so a lower confidence limit is given."
              + " A value in parentheses is that of the sample alone, and may be far off."
              + (hasRivals
                  ? " Such a setting can be bold merely because its budget was too short to show it slower."
                  : ""));
    }
    if (excerpt.contests().stream()
        .flatMap(Contest::cells)
        .anyMatch(cell -> cell.log10Exact() == Double.POSITIVE_INFINITY)) {
      notes.add(
          "Where the exact value is $\\infty$, a run can be stuck for good, whatever its budget.");
    }
    notes.add(Latex.text(excerpt.omission()));
    return notes.stream().filter(note -> !note.isEmpty()).collect(joining("\n"));
  }
}
