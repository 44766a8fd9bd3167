package org.jumpsweep.report.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.progress.TargetTime;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.Summary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four algorithms at four sizes, as an author would compare them. */
class ForAPaperIT {

  @TempDir static Path dir;
  private static Analysis analysis;
  private static Map<String, String> files;

  @BeforeAll
  static void sweep() {
    String config =
        """
        {"grid": [{"n": [20, 30, 40, 100], "k": 5, "runs": 20, "algorithm": ["ga", "cga"], "mu": 100},
                  {"n": [20, 30, 40, 100], "k": 5, "runs": 20, "algorithm": ["ea(beta=1.5)", "sd_rls"]}],
         "max_evaluations": 2e5, "record": ["progress"], "models": {"50% \\\\x{#} é": "n"}}
        """;
    analysis = KnownSweeps.analysis(KnownSweeps.simulated(dir.resolve("four"), config));
    files = Report.files(analysis);
  }

  private static List<String[]> points(String figure, String label) {
    return files
        .get("figures/" + figure + ".csv")
        .lines()
        .filter(row -> row.contains("," + label))
        .map(row -> row.split(",", -1))
        .toList();
  }

  @Test
  void everyDistributionHasAWholeContestWithItsCellsInDoubt() {
    assertThat(ReportText.section(analysis, "Runtime distributions").figures)
        .filteredOn(figure -> !figure.name().contains("tail"))
        .hasSize(4)
        .allMatch(
            figure ->
                figure.traces().stream().filter(line -> line.points().size() > 1).count() == 4);
    List<String[]> compact = points("distribution-4", "compact GA *");
    assertThat(compact.get(compact.size() - 1)).startsWith(compact.get(0)[0], "200000", "0.9");
  }

  @Test
  void aSettingHasOneColourInEveryFigureAndInBothForms() {
    Pattern entry =
        Pattern.compile("legendimage\\{(colour\\d+).*\\n.addlegendentry\\{(.*?(GA|EA|RLS))");
    Map<String, Set<String>> colours = new HashMap<>();
    files.forEach(
        (path, tex) ->
            entry
                .matcher(tex)
                .results()
                .forEach(
                    found -> {
                      String colour =
                          tex.replaceFirst(
                              "(?s).*\\{" + found.group(1) + "}\\{HTML}\\{(\\w+).*", "$1");
                      colours.computeIfAbsent(found.group(2), first -> new HashSet<>()).add(colour);
                      int rgb = Integer.parseInt(colour, 16);
                      assertThat(files.get(path.replace(".tex", ".svg")))
                          .contains(
                              "rgb(%s,%s,%s)".formatted(rgb >> 16, rgb >> 8 & 255, rgb & 255));
                    }));
    assertThat(colours.values())
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allMatch(own -> own.size() == 1);
  }

  /** The table of targets is summed up by other code, target by target. */
  @Test
  void theAnytimeCurveAgreesWithTheTimesToTheTargets() {
    CellSummary cell =
        analysis.cells.stream()
            .filter(one -> one.cell().n() == 100 && one.cell().algorithm().name().equals("cga"))
            .findFirst()
            .orElseThrow();
    List<TargetTime> targets = analysis.targets.of(cell).targets();
    List<String[]> curve = points("anytime-4", "compact GA");
    String[] last = curve.get(curve.size() - 1);
    assertThat(last[1]).isEqualTo("200000");
    assertThat(Double.parseDouble(last[2]))
        .isCloseTo(
            targets.stream().mapToDouble(one -> one.reached() / 20.0).average().orElseThrow(),
            within(1e-12));
    for (String[] point : curve) {
      // A quartile within the budget says that at least so many runs got there, and otherwise fewer
      // did.
      double quarters =
          targets.stream()
                  .flatMap(
                      one -> Stream.of(one.time().q25(), one.time().median(), one.time().q75()))
                  .filter(time -> time != null && time <= Double.parseDouble(point[1]))
                  .count()
              / 4.0;
      long begun = targets.size();
      assertThat(Double.parseDouble(point[2]) * begun).isBetween(quarters, quarters + begun / 4.0);
    }
    assertThat(points("anytime-4", "(μ+1) GA")).last().matches(point -> point[2].equals("1"));
  }

  @Test
  void functionsOfAnySizeAreDrawnAndTheorem4StaysOut() {
    String config =
        """
        {"grid": [{"n": 10, "function": ["ones/1e9", "1e9+ones"], "k": 1, "mu": 2, "runs": 6},
                  {"n": 2, "function": "(ones-1)*2^1023", "k": 1, "mu": 2, "runs": 6},
                  {"n": [8, 12, 16], "function": "onemax", "k": 1, "mu": [2, 3, 4], "p_c": [0.5, 0.5000001], "chi": "1/3", "runs": 6}],
         "record": ["progress"]}
        """;
    Analysis odd = KnownSweeps.analysis(KnownSweeps.simulated(dir.resolve("odd"), config));
    Map<String, String> made = Report.files(odd);
    assertThat(String.join("", made.values()))
        .contains("value $-~10^{9}$", "$2{\\cdot}10^{-9}$", "10^{307}", "$p_{c}=0.5000001$")
        .doesNotContain("could not be drawn");
    assertThat(made.get(Report.FILE) + Summary.of(odd))
        .doesNotContain("Theorem 4", "ert/bound", "C/2")
        .contains(" 0.333333 ");
  }

  /** Where TeX is installed. */
  @Test
  void theFilesFitAColumnOf241Points() throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(path -> new File(path, "pdflatex").canExecute()));
    StringBuilder paper =
        new StringBuilder(
            "\\documentclass{article}\\usepackage{booktabs,pgfplots}\\textwidth=241pt\\begin{document}\n");
    Stream.of(
            "tables/runtime",
            "tables/compact",
            "figures/runtime-n",
            "figures/formulas",
            "figures/budgets",
            "figures/distribution")
        .forEach(name -> paper.append(files.get(name + ".tex")));
    SplittableRandom random = new SplittableRandom(2);
    IntStream.range(0, 2000)
        .forEach(
            i ->
                paper
                    .append("\\sbox0{")
                    .append(Latex.label(PaperTablesTest.hostile(random)))
                    .append("}\n"));
    Files.writeString(dir.resolve("paper.tex"), paper + "\\end{document}\n");
    Process tex =
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "-no-shell-escape", "paper.tex")
            .directory(dir.toFile())
            .start();
    int exit = tex.waitFor();
    assertThat(
            Files.readAllLines(
                dir.resolve("paper.log"), java.nio.charset.StandardCharsets.ISO_8859_1))
        .noneMatch(line -> line.matches("(!|Overfull .hbox|Missing char).*"));
    assertThat(exit).isZero();
  }
}
