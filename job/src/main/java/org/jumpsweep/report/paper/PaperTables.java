package org.jumpsweep.report.paper;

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
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.comparison.Excerpt;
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

  private final String sweepName;
  private final Excerpt excerpt;
  private final Naming naming;
  private final List<CellSummary> cells;
  private final Set<Cell> bold = new HashSet<>();
  private final boolean hasRivals;

  public PaperTables(String sweepName, List<Contest> contests, Naming naming) {
    this.sweepName = sweepName;
    this.naming = naming;
    excerpt = Excerpt.of(contests);
    cells = excerpt.contests().stream().flatMap(PaperTables::inOrder).toList();
    hasRivals = cells.size() > excerpt.contests().size();
    excerpt.contests().stream()
        .filter(contest -> hasRivals && contest.hasFastest())
        .forEach(contest -> contest.unbeaten().forEach(runs -> bold.add(runs.cell())));
  }

  /** An order that is the same in every contest. */
  private static Stream<CellSummary> inOrder(Contest contest) {
    Comparator<Cell> order =
        Comparator.comparing(
                (Cell cell) -> !cell.algorithm().name().equals(Variant.ALGORITHM_1.name()))
            .thenComparing(Cell::algorithm)
            .thenComparing(Comparator.naturalOrder());
    return contest.cells().sorted(Comparator.comparing(CellSummary::cell, order));
  }

  /** A row for each cell with its interval, in a block for each function, n, k and start. */
  public String runtime() {
    // What is the same throughout would take the labels' room.
    boolean haveEqualRuns = cells.stream().map(CellSummary::runs).distinct().count() == 1;
    boolean allSolved = !has(CellSummary::isCensored);
    boolean allAlike = haveEqualRuns && allSolved;
    List<String> headers = List.of("solved", "mean", "95\\,\\% interval", "$p_{\\mathrm{Holm}}$");
    UnaryOperator<List<String>> shown = all -> all.subList(allAlike ? 1 : 0, hasRivals ? 4 : 3);
    List<Tabular.RowBlock> blocks = new ArrayList<>();
    for (Contest contest : excerpt.contests()) {
      Map<Cell, String> tests = new HashMap<>();
      contest.others().forEach(other -> tests.put(other.runs().cell(), pValue(other.pAllPairs())));
      List<Tabular.TexRow> rows = new ArrayList<>();
      for (CellSummary runs : inOrder(contest).toList()) {
        String label =
            hasRivals
                ? solver(naming.ofSolver(runs.cell()))
                : naming.of(runs).or(naming.ofSolver(runs.cell())).label();
        List<String> entries =
            List.of(
                runs.solved() + (haveEqualRuns || allSolved ? "" : "/" + runs.runs()),
                mean(runs),
                interval(runs),
                tests.getOrDefault(runs.cell(), "--"));
        rows.add(new Tabular.TexRow(Latex.label(label), shown.apply(entries)));
      }
      blocks.add(new Tabular.RowBlock(Latex.label(problem(contest.fastest())), rows));
    }
    if (!hasRivals) {
      blocks =
          List.of(
              new Tabular.RowBlock(
                  "", blocks.stream().flatMap(block -> block.rows().stream()).toList()));
    }
    String ranks =
        "$p_{\\mathrm{Holm}}$ compares ranks with those of the least trusted mean (two-sided Mann--Whitney test, in Gehan's form for"
            + " unfinished runs), and is corrected for all pairs too. "
            + Latex.label(ComparisonSection.disagreement(excerpt.contests()));
    return file(
        new Tabular(shown.apply(headers), Latex.COLUMN, blocks).latex(),
        haveEqualRuns ? "Each row has " + counted(cells.get(0).runs(), "run") + "." : "",
        allSolved ? "All runs were solved." : "",
        hasRivals ? ranks.strip() : "",
        has(runs -> !sample(runs).isEmpty())
            ? "A value in parentheses is that of the sample alone, and may be far off."
            : "",
        has(CellSummary::canBeStuck)
            ? "Where the exact value is $\\infty$, a run can be stuck for good, whatever its budget."
            : "");
  }

  /**
   * The means alone, with a row per problem and a column per setting, or the reverse if that is
   * narrower.
   */
  public String compact() {
    Map<String, Map<String, String>> byProblem = new LinkedHashMap<>();
    Map<String, Map<String, String>> bySetting = new LinkedHashMap<>();
    for (CellSummary runs : cells) {
      String problem = Latex.label(naming.of(runs).problem().or(naming.common.problem()).label());
      for (Name solver : naming.solvers(runs.cell())) {
        String setting = Latex.label(solver(solver));
        byProblem.computeIfAbsent(problem, first -> new HashMap<>()).put(setting, mean(runs));
        bySetting.computeIfAbsent(setting, first -> new HashMap<>()).put(problem, mean(runs));
      }
    }

    boolean byRows =
        bySetting.size() <= byProblem.size()
            && Tabular.widest(bySetting.keySet().stream()) < 4 * LEAST_WIDTH;
    Map<String, Map<String, String>> rows = byRows ? byProblem : bySetting;
    Map<String, Map<String, String>> columns = byRows ? bySetting : byProblem;
    double labels = Math.min(Tabular.widest(rows.keySet().stream()), Tabular.LEAST_LABEL);
    List<List<String>> parts = List.of();
    // The fewest tables that fit.
    for (int tables = 1;
        tables <= columns.size()
            && (parts.isEmpty()
                || parts.stream().anyMatch(some -> labels + width(some, columns) > Latex.COLUMN));
        tables++) {
      parts = Selection.parts(List.copyOf(columns.keySet()), tables);
    }
    StringBuilder latex = new StringBuilder();
    for (List<String> some : parts) {
      List<Tabular.TexRow> filled = new ArrayList<>();
      rows.forEach(
          (label, means) -> {
            if (some.stream().anyMatch(means::containsKey)) {
              filled.add(
                  new Tabular.TexRow(
                      label, some.stream().map(key -> means.getOrDefault(key, "--")).toList()));
            }
          });
      double header = LEAST_WIDTH + (Latex.COLUMN - labels - width(some, columns)) / some.size();
      latex.append(new Tabular(some, header, List.of(new Tabular.RowBlock("", filled))).latex());
    }
    boolean hasGaps = latex.indexOf(" & -- ") >= 0;
    return file(latex.toString(), hasGaps ? "A dash stands where no mean is given." : "");
  }

  /** The ems that some columns need. */
  private static double width(List<String> some, Map<String, Map<String, String>> columns) {
    double ems = 0;
    for (String header : some) {
      double means = Tabular.widest(requireNonNull(columns.get(header)).values().stream());
      ems += Tabular.GAP + Math.max(Math.max(LEAST_WIDTH, Latex.unbroken(header)), means);
    }
    return ems;
  }

  private String problem(CellSummary runs) {
    return naming.of(runs).problem().label();
  }

  private String solver(Name name) {
    return name.beyond(naming.common).label();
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

  private static String sample(CellSummary runs) {
    return runs.hasRuntime() || runs.solved() == 0 || !Double.isNaN(runs.log10Exact())
        ? ""
        : "$(" + Latex.number(runs.ert().value()) + ")$";
  }

  private static String interval(CellSummary runs) {
    double exact = runs.log10Exact();
    if (!runs.isUsable() && !Double.isNaN(exact)) {
      return "exactly $" + (Double.isInfinite(exact) ? "\\infty" : Latex.log10(exact)) + "$";
    } else if (!runs.hasRuntime()) {
      return sample(runs).isEmpty() ? "--" : sample(runs);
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
    String head =
        Latex.comment(sweepName)
            + Latex.comment(
                "Made by jumpsweep, which overwrites it. It needs \\usepackage{booktabs}.");
    if (cells.isEmpty()) {
      return head + Latex.comment("No run is stored.");
    }
    List<String> notes = new ArrayList<>();
    notes.add("\\noindent Expected runtimes: all evaluations divided by the runs solved.");
    notes.add(
        naming.common.isEmpty() ? "" : Latex.label("Throughout: " + naming.common.label() + "."));
    naming
        .fixed()
        .forEach(
            (algorithm, held) -> notes.add(Latex.label("For " + algorithm + ": " + held + ".")));
    if (hasRivals) {
      notes.add(
          "Bold: the settings whose mean is not shown larger than another's on the same problem, with all pairs tested at once at 5\\,\\% (Holm's method).");
    }
    if (has(runs -> !runs.hasRuntime())) {
      notes.add(
          "$^{\\dagger}$The mean is in doubt or no run was solved, so a lower confidence limit is given.");
      notes.add(
          hasRivals
              ? "Such a setting can be bold merely because its budget was too short to show it slower."
              : "");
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
