package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Svg;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fits along k, a config's models, bends, and what the report leads with. Every tolerance is five
 * or more standard errors, so a false alarm anywhere has a chance below 10^-5.
 */
class QuestionsTest {
  @TempDir Path dir;

  private static Analysis analysed(ResultsFolder folder) {
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
    return analysis;
  }

  private List<String> rows(Table table, String columns, String condition) {
    return StoredRows.query(
        dir, table, "SELECT " + columns + " FROM t WHERE " + condition + " ORDER BY ALL");
  }

  private static List<Figure> figures(Analysis analysis) {
    return ReportText.sections(analysis).stream().flatMap(one -> one.figures.stream()).toList();
  }

  /** Counting the initial population, the runtime is μ + (n/χ − 1)^k / (1 − χ/n)^n. */
  @Test
  void mutationAloneHasTheBaseNOverChiLessOne() {
    String config =
        """
        {"grid": {"n": 16, "k": "3..6", "mu": "k - 1", "chi": [1, 2], "p_c": 0, "runs": 1000},
         "start": "plateau", "max_evaluations": 1e12}
        """;
    Analysis analysis = analysed(KnownSweeps.simulated(dir, config));
    assertThat(
            rows(
                Table.FITS,
                "series, cells, abs(ln(base / (n / chi - 1))) < 0.072, base_lo < base AND base < base_hi, conjectured_base",
                "along = 'k' AND model = 'exponential'"))
        .containsExactly(
            "n=16 mu=k-1 chi=1 p_c=0 start=plateau 4 true true null",
            "n=16 mu=k-1 chi=2 p_c=0 start=plateau 4 true true null");
    assertThat(rows(Table.SERIES, "k, abs(ln(local_base / 15)) < 0.23", "along = 'k' AND chi = 1"))
        .containsExactly("3 null", "4 true", "5 true", "6 true");
    assertThat(figures(analysis).get(0).name()).isEqualTo("runtime-k");
    assertThat(Summary.of(analysis)).contains("Growth with k");
  }

  @Test
  void theLatestModelsAreFittedToEstimatesBeyondADouble() {
    String config =
        """
        {"grid": {"n": [1e3, 1e4, 1e5, 1e6], "k": [4, 8, 12, 16], "mu": "8 * k"}, "start": "plateau",
         "estimate": true, "models": {%s}}
        """;
    KnownSweeps.estimated(
        dir,
        config.formatted("\"sum\": [\"n\"], \"dropped\": \"n\""),
        c -> KnownSweeps.exact(400 + Math.log10(3.0 * c.mu() * c.n() + 5 * Math.pow(4, c.k()))));
    String models =
        "\"sum\": [\"mu * n\", \"4^k\", \"n^2\"], \"<a href=\\\"x\\\">\\\\(y\\\\)</a>\": \"10^400 * (3 * mu * n + 5 * 4^k)\"";
    Analysis analysis =
        analysed(TestFolders.publish(dir, config.formatted(models), List.of(), List.of()));

    assertThat(
            rows(
                Table.TERMS,
                "model, family, cells, term, above_zero, if(above_zero, round(pow(10, log10_constant - 400), 3), log10_constant_lo), log10_constant_hi < 401",
                "true"))
        .map(row -> row.replace("sum mu=8*k chi=1 p_c=1 start=plateau (estimates) 16 ", ""))
        .containsExactly("4^k true 5.0 true", "mu*n true 3.0 true", "n^2 false null true");
    assertThat(
            rows(
                Table.FITS,
                "k, verdict, abs(log10_constant) < 1e-6",
                "model LIKE '<a%' OR model = 'dropped'"))
        .containsExactly("4 tracks true", "8 tracks true", "12 tracks true", "16 tracks true");
    assertThat(Summary.of(analysis)).contains("not told from 0", "3.00e400");
    Map<String, String> files = Report.files(analysis);
    assertThat(files.get(Report.FILE))
        .contains("the constant of n<sup>2</sup> cannot be told from 0")
        .doesNotContain("href=\"x\"", "NaN", "Infinity");
    assertThat(files.get("figures/formulas.svg"))
        .contains("href=&quot;x&quot;")
        .doesNotContain("mutation_only");
  }

  @Test
  void aBendIsNamedWithTheSlopesOnBothSides() {
    String config =
        """
        {"grid": [{"n": [10, 100, 1e3, 1e4, 1e5], "k": 3, "mu": [4, 5]}, {"n": 50, "k": "1..7", "mu": 6}],
         "start": "plateau", "estimate": true}
        """;
    Analysis analysis =
        analysed(
            KnownSweeps.estimated(
                dir,
                config,
                cell -> {
                  double n = cell.n();
                  double runtime =
                      switch (cell.mu()) {
                        case 4 -> Math.max(1000 * n, n * n);
                        case 5 -> n * n;
                        default -> Math.max(256, Math.pow(4, cell.k()));
                      };
                  return KnownSweeps.exact(Math.log10(runtime));
                }));
    assertThat(
            rows(Table.FITS, "mu, bends_at", "model IN ('power_law', 'exponential') AND cells > 1"))
        .containsExactly("4 1000", "5 null", "6 4");
    assertThat(rows(Table.SERIES, "n, round(local_exponent, 6)", "along = 'n' AND mu = 4"))
        .containsExactly("10 null", "100 1.0", "1000 1.0", "10000 2.0", "100000 2.0");
    assertThat(ReportText.rows(ReportText.section(analysis, "Runtime against n")))
        .map(row -> row.contains("| 1.00 up to n = 1000, then 2.00 |"))
        .containsExactly(true, false);
    assertThat(Summary.of(analysis))
        .contains(
            "One power does not describe it: the exponent averages 1.00 up to n = 1000, then 2.00");
    assertThat(ReportText.findings(analysis, "Runtime against k"))
        .contains("does not scale like one b^{k}", "up to k = 4, then 4.00 | not told from it");
  }

  @Test
  void twoWideAxesGetAHeatMapThatMarksDoubt() {
    String config =
        """
        {"grid": {"n": 100, "k": 3, "mu": [4, 8, 16, 32, 64], "chi": [0.5, 1, 2, 4], "runs": 6},
         "start": "plateau", "max_evaluations": 1e6}
        """;
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.exponential(dir, config, c -> c.mu() * c.chi() == 2 ? 1e30 : 100 * c.mu()));
    List<Figure> figures = figures(analysis);
    assertThat(figures).map(Figure::name).startsWith("runtime-mu", "heat-map", "runtime-chi");
    assertThat(figures.get(1).traces())
        .map(row -> row.label() + ": " + row.points().size())
        .containsExactly("χ = 0.5: 5", "χ = 1: 5", "χ = 2: 5", "χ = 4: 5");
    assertThat(Svg.of(ReportText.alone(figures.get(1)))).containsOnlyOnce("≥");
  }

  @Test
  void aHeatMapWithASingleTrustedTileIsDrawn() {
    String config =
        """
        {"grid": {"n": 100, "k": 3, "mu": [8, 16, 32, 64], "chi": [0.5, 1, 2, 4], "runs": 6},
         "start": "plateau", "max_evaluations": 1e6}
        """;
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.exponential(dir, config, c -> c.mu() * c.chi() == 4 ? 1000 : 1e30));
    assertThat(figures(analysis))
        .filteredOn(figure -> figure.name().equals("heat-map"))
        .singleElement()
        .satisfies(map -> assertThat(Svg.of(ReportText.alone(map)).split("≥", -1)).hasSize(16));
  }

  @Test
  void aSweepThatRecordsDistancesOpensWithThem() {
    String config =
        """
        {"grid": {"n": [20, 30], "k": 3, "mu": 6, "runs": 5}, "start": "plateau", "record": ["diversity"]}
        """;
    assertThat(figures(KnownSweeps.analysis(KnownSweeps.simulated(dir, config))))
        .map(Figure::name)
        .startsWith("distances-run")
        .contains("runtime-n");
  }
}
