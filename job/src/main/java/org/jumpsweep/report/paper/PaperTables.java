package org.jumpsweep.report.paper;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.comparison.Excerpt;
import org.jumpsweep.report.paper.Tabular.RowBlock;
import org.jumpsweep.report.paper.Tabular.TexRow;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;

/**
 * The runtimes as LaTeX tables. They are no floats, so that the author's caption fits around them,
 * and they need no other package than booktabs.
 */
public final class PaperTables {

  private static final double LEAST_P = 0.001;

  /** The ems to which the name of a setting may have to wrap above a column. */
  private static final double LEAST_WIDTH = 4.6;

  /** An order that is the same in every contest. */
  private static final Comparator<CellSummary> ORDER =
      comparing((CellSummary m) -> !m.cell().algorithm().name().equals(Variant.ALGORITHM_1.name()))
          .thenComparing(m -> m.cell().algorithm())
          .thenComparing(CellSummary::cell);

  private final String sweepName;
  private final Excerpt excerpt;
  private final Naming naming;
  private final List<CellSummary> cells;
  private final boolean hasRivals;
  private final Set<Cell> bold = new HashSet<>();
  private final Map<Cell, String> tests = new HashMap<>();

  public PaperTables(String sweepName, List<Contest> contests, Naming naming) {
    this.sweepName = sweepName;
    this.naming = naming;
    excerpt = Excerpt.of(contests);
    cells = excerpt.contests().stream().flatMap(one -> one.cells().sorted(ORDER)).toList();
    hasRivals = cells.size() > excerpt.contests().size();
    for (Contest contest : excerpt.contests()) {
      contest.others().forEach(other -> tests.put(other.runs().cell(), pValue(other.pAllPairs())));
      if (hasRivals && contest.hasFastest()) {
        contest.unbeaten().forEach(runs -> bold.add(runs.cell()));
      }
    }
  }

  /** A row for each cell with its interval, in a block for each function, n, k and start. */
  public String runtime() {
    // What is the same throughout would take the labels' room.
    boolean haveEqualRuns = cells.stream().map(CellSummary::runs).distinct().count() == 1;
    boolean allSolved = !has(CellSummary::isCensored);
    UnaryOperator<List<String>> shown =
        all -> all.subList(haveEqualRuns && allSolved ? 1 : 0, hasRivals ? 4 : 3);
    List<RowBlock> blocks = new ArrayList<>();
    for (var block : hasRivals ? Selection.contests(cells, CellSummary::cell) : List.of(cells)) {
      List<TexRow> rows = new ArrayList<>();
      for (CellSummary runs : block) {
        Name solver = naming.ofSolver(runs.cell());
        Name name = hasRivals ? solver.beyond(naming.common) : naming.of(runs).or(solver);
        String solved = runs.solved() + (haveEqualRuns || allSolved ? "" : "/" + runs.runs());
        String test = tests.getOrDefault(runs.cell(), "--");
        List<String> entries = List.of(solved, mean(runs), interval(runs), test);
        rows.add(new TexRow(label(name), shown.apply(entries)));
      }
      blocks.add(new RowBlock(hasRivals ? label(naming.of(block.get(0)).problem()) : "", rows));
    }
    List<String> headers = List.of("solved", "mean", "95\\,\\% interval", "$p_{\\mathrm{Holm}}$");
    String ranks =
        "$p_{\\mathrm{Holm}}$ compares ranks with those of the least trusted mean (two-sided Mann--Whitney test, in Gehan's form for"
            + " unfinished runs), and is corrected for all pairs too. "
            + Latex.label(ComparisonSection.disagreement(excerpt.contests()));
    String sample = "A value in parentheses is that of the sample alone, and may be far off.";
    String stuck =
        "Where the exact value is $\\infty$, a run can be stuck for good, whatever its budget.";
    return file(
        new Tabular(shown.apply(headers), Latex.COLUMN, blocks).latex(),
        haveEqualRuns ? "Each row has " + counted(cells.get(0).runs(), "run") + "." : "",
        allSolved ? "All runs were solved." : "",
        hasRivals ? ranks.strip() : "",
        has(PaperTables::showsSample) ? sample : "",
        has(CellSummary::canBeStuck) ? stuck : "");
  }

  /** The means, with a row per problem and a column per setting, or the reverse if narrower. */
  public String compact() {
    Map<String, Map<String, String>> byProblem = new LinkedHashMap<>();
    Map<String, Map<String, String>> bySetting = new LinkedHashMap<>();
    for (CellSummary runs : cells) {
      String problem = label(naming.of(runs).problem().or(naming.common.problem()));
      for (Name solver : naming.solvers(runs.cell())) {
        String setting = label(solver.beyond(naming.common));
        byProblem.computeIfAbsent(problem, first -> new HashMap<>()).put(setting, mean(runs));
        bySetting.computeIfAbsent(setting, first -> new HashMap<>()).put(problem, mean(runs));
      }
    }
    boolean areShort = Latex.widest(bySetting.keySet().stream()) < 4 * LEAST_WIDTH;
    boolean byRows = areShort && bySetting.size() <= byProblem.size();
    String latex = byRows ? tables(byProblem, bySetting) : tables(bySetting, byProblem);
    return file(latex, latex.contains(" & -- ") ? "A dash stands where no mean is given." : "");
  }

  /** The fewest tables that fit, of the same means by their rows and by their columns. */
  private static String tables(
      Map<String, Map<String, String>> rows, Map<String, Map<String, String>> columns) {
    double labels = Math.min(Latex.widest(rows.keySet().stream()), Tabular.LEAST_LABEL);
    List<String> headers = List.copyOf(columns.keySet());
    Predicate<List<String>> fits = some -> labels + width(some, columns) <= Latex.COLUMN;
    int tables = 1;
    while (tables < headers.size() && !Selection.parts(headers, tables).stream().allMatch(fits)) {
      tables++;
    }
    StringBuilder latex = new StringBuilder();
    for (List<String> some : Selection.parts(headers, tables)) {
      List<TexRow> filled = new ArrayList<>();
      for (var row : rows.entrySet()) {
        List<String> means =
            some.stream().map(key -> row.getValue().getOrDefault(key, "--")).toList();
        filled.add(new TexRow(row.getKey(), means));
      }
      filled.removeIf(row -> row.entries().stream().allMatch("--"::equals));
      double header = LEAST_WIDTH + (Latex.COLUMN - labels - width(some, columns)) / some.size();
      latex.append(new Tabular(some, header, List.of(new RowBlock("", filled))).latex());
    }
    return latex.toString();
  }

  /** The ems that some columns need. */
  private static double width(List<String> some, Map<String, Map<String, String>> columns) {
    double ems = 0;
    for (String header : some) {
      double means = Latex.widest(requireNonNull(columns.get(header)).values().stream());
      ems += Tabular.GAP + Math.max(Math.max(LEAST_WIDTH, Latex.unbroken(header)), means);
    }
    return ems;
  }

  private static String label(Name name) {
    return Latex.label(name.label());
  }

  private boolean has(Predicate<CellSummary> cell) {
    return cells.stream().anyMatch(cell);
  }

  private String mean(CellSummary runs) {
    String plain =
        runs.hasRuntime()
            ? "$" + Latex.number(runs.ert().value()) + "$"
            : "${\\geq}\\," + Latex.number(runs.meanLo()) + "{}^{\\dagger}$";
    return bold.contains(runs.cell()) ? "\\textbf{\\boldmath" + plain + "}" : plain;
  }

  private static boolean showsSample(CellSummary runs) {
    return !runs.hasRuntime() && runs.solved() > 0 && Double.isNaN(runs.log10Exact());
  }

  private static String interval(CellSummary runs) {
    double exact = runs.log10Exact();
    if (!runs.isUsable() && !Double.isNaN(exact)) {
      return "exactly $" + (Double.isInfinite(exact) ? "\\infty" : Latex.log10(exact)) + "$";
    } else if (!runs.hasRuntime()) {
      return showsSample(runs) ? "$(" + Latex.number(runs.ert().value()) + ")$" : "--";
    }
    // Ends with the same power of ten share it.
    return "$[%s,\\,%s]$"
        .formatted(Latex.number(runs.ert().lo()), Latex.number(runs.ert().hi()))
        .replaceFirst("(\\{\\\\cdot}10\\^\\{\\d+})(,.*)\\1]", "$2]$1");
  }

  private static String pValue(double p) {
    return p < LEAST_P ? "${<}" + LEAST_P + "$" : String.format(Locale.ROOT, "$%.3f$", p);
  }

  /** The tables with the notes that both files need, and these. */
  private String file(String tables, String... further) {
    String head = Latex.comment(sweepName) + Latex.comment(Latex.MADE.formatted("booktabs"));
    if (cells.isEmpty()) {
      return head + Latex.comment("No run is stored.");
    }
    List<String> notes = new ArrayList<>();
    notes.add("\\noindent Expected runtimes: all evaluations divided by the runs solved.");
    notes.add(
        naming.common.isEmpty() ? "" : Latex.label("Throughout: " + naming.common.label() + "."));
    naming.fixed().forEach((of, held) -> notes.add(Latex.label("For " + of + ": " + held + ".")));
    if (hasRivals) {
      notes.add(
          "Bold: the settings whose mean is not shown larger than another's on the same problem, with all pairs tested at once at 5\\,\\% (Holm's method).");
    }
    if (has(runs -> !runs.hasRuntime())) {
      notes.add(
          "$^{\\dagger}$The mean is in doubt or no run was solved, so a lower confidence limit is given.");
      String caveat =
          "Such a setting can be bold merely because its budget was too short to show it slower.";
      notes.add(hasRivals ? caveat : "");
    }
    notes.addAll(List.of(further));
    notes.add(Latex.label(excerpt.omission()));
    return head
        + "\\begingroup\\footnotesize\\setlength{\\tabcolsep}{0.3em}\n"
        + tables
        + "\\raggedright\n"
        + Captions.joined("\n", notes.toArray(String[]::new))
        + "\\par\\endgroup\n";
  }
}
