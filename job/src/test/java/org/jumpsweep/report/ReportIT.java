package org.jumpsweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Svg;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.store.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportIT {
  @TempDir Path dir;

  private String page(ResultsFolder folder) throws IOException {
    Report.files(KnownSweeps.analysis(folder))
        .forEach((path, text) -> folder.writeFile(path, text.getBytes(UTF_8)));
    return Files.readString(dir.resolve(Report.FILE));
  }

  private List<Path> figures() throws IOException {
    try (Stream<Path> files = Files.list(dir.resolve("figures"))) {
      return files.filter(file -> file.toString().endsWith(".svg")).toList();
    }
  }

  @Test
  void everySectionIsThereOfflineWithItsTextAsText() throws Exception {
    String config =
        """
        {"name": "</title><script>alert(1)</script> & $1 %s",
         "grid": [
          {"n": [12, 16, 20], "k": 2, "mu": ["min(4, n)", 6, 8], "chi": [1, 2], "p_c": [0, 0.5, 1],
           "seed": {"from": 1, "to": 20}, "max_evaluations": 1500, "where": "mu < n && n > 1"},
          {"n": 60, "k": 8, "mu": [4, 6, 8], "p_c": 0.5, "seed": {"from": 1, "to": 8}, "start": "plateau",
           "max_evaluations": 2e4, "record": ["diversity", "transitions", "phases"]}]}
        """;
    String html = page(KnownSweeps.simulated(dir, config));

    assertThat(html)
        .contains(
            "&lt;script&gt;alert(1)&lt;/script&gt; &amp; $1 %s",
            "mu &lt; n &amp;&amp;", "some runs unfinished", "is fitted by n<sup>a</sup>")
        .doesNotContain("<script", " src=", "href=\"http", "NaN", "Infinity", "could not be drawn")
        .doesNotContainPattern("(?i)\\b(proved|proves|refute[ds])\\b");
    assertThat(html.indexOf("<ul class=\"opening\">")).isBetween(0, html.indexOf("<svg"));
    assertThat(figures())
        .map(file -> file.getFileName().toString().replace(".svg", ""))
        .contains(
            "runtime-n",
            "formulas",
            "ratio",
            "runtime-mu",
            "runtime-chi",
            "runtime-pc",
            "speed-up",
            "distribution",
            "distances-run",
            "distances-mean",
            "p-plus",
            "p-minus",
            "drift",
            "time-to-half",
            "lasting");
    for (Path figure : figures()) {
      Document svg =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(figure.toFile());
      assertThat(svg.getElementsByTagName("text").getLength()).as("%s", figure).isGreaterThan(4);
      // pgfplots splits at every comma.
      assertThat(Files.readAllLines(Path.of(figure.toString().replace(".svg", ".csv"))))
          .hasSizeGreaterThan(1)
          .allMatch(line -> line.split(",", -1).length == 7);
    }
  }

  @Test
  void aFiguresTextIsEscaped() throws Exception {
    String hostile = "<b>&\"'</text>";
    Figure figure =
        new Figure(
            "f",
            hostile,
            hostile,
            "",
            PlotAxis.linear(hostile),
            PlotAxis.log("y"),
            List.of(
                new Trace(
                    hostile, Trace.Style.JOINED, List.of(Datum.at(1, 400), Datum.at(2, 500)))));
    Path file = Files.writeString(dir.resolve("f.svg"), Svg.of(ReportText.alone(figure)));
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(hostile);
    assertThat(figure.csv()).contains("1,2,1e500,nan,nan,measured,");
  }

  @Test
  void tenThousandCellsStayUnderFiveMegabytesAndSayWhatIsLeftOut() throws IOException {
    String config =
        """
        {"grid": {"n": {"from": 100, "to": 1000, "step": 100}, "k": [2, 3], "mu": {"from": 2, "to": 21},
          "chi": {"from": 1, "to": 5}, "p_c": {"from": 0, "to": 1, "step": 0.25},
          "seed": {"from": 1, "to": 6}, "start": "plateau"}}
        """;
    String html =
        page(
            KnownSweeps.exponential(
                dir, config, cell -> Math.pow(cell.n(), cell.k() - cell.pC()) / cell.mu()));
    assertThat(html).contains("1,000 of 10,000 cells are shown", "of 1,000 series, evenly spaced");
    assertThat(Files.size(dir.resolve(Report.FILE))).isLessThan(5_000_000);
  }

  @Test
  void runsThatNeverGotAnywhereGiveLowerBounds() throws IOException {
    String config =
        "{\"grid\": {\"n\": [50, 99], \"k\": 9, \"mu\": 5, \"seed\": [1, 2]}, \"max_evaluations\": 3, \"record\": [\"diversity\", \"transitions\", \"phases\"]}";
    assertThat(page(KnownSweeps.simulated(dir, config)))
        .contains("4 runs in 2 cells, none solved within the budget", "lower bound only")
        .doesNotContain("is fitted by");
  }
}
