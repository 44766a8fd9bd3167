package org.jumpsweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.figure.Datum.Mark;
import org.jumpsweep.report.figure.Trace.LineId;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.paper.Pgfplots;
import org.junit.jupiter.api.Test;

class DrawingTest {

  private static Figure figure(PlotAxis y, List<Trace> traces) {
    return new Figure("f", "title", "", "", PlotAxis.linear("x"), y, traces);
  }

  private static Figure figure(Style style, double... ends) {
    IntFunction<Trace> line =
        i -> new Trace("line " + i, style, List.of(Datum.at(0, i), Datum.at(1, ends[i])));
    return figure(PlotAxis.linear("y"), IntStream.range(0, ends.length).mapToObj(line).toList());
  }

  private static Collection<Look> looks(Style style, int lines) {
    return ReportText.alone(figure(style, new double[lines])).legend().values();
  }

  @Test
  void theOneLegendListsTheLinesAsTheyEnd() {
    Drawing drawing = ReportText.alone(figure(Style.JOINED, 2, 9, 5));
    for (String file : List.of(Svg.of(drawing), Pgfplots.of(drawing))) {
      assertThat(file).containsSubsequence("line 1", "line 2", "line 0").containsOnlyOnce("line 1");
    }
  }

  /** TeX takes both pairs of braces off a lone label, and would then print "1". */
  @Test
  void aLoneTickIsStillAListForPgfplots() {
    Trace point = new Trace("a", Style.POINTS, List.of(Datum.at(1000, 1)));
    assertThat(Pgfplots.of(ReportText.alone(figure(PlotAxis.linear("y"), List.of(point)))))
        .contains("xticklabels={{1,000},},");
  }

  @Test
  void theAxisOfAFlatShareEndsAtOne() {
    Trace flat = new Trace("a", Style.LINE, List.of(Datum.at(0, 1), Datum.at(1, 1)));
    Ruler y = ReportText.alone(figure(PlotAxis.share("y"), List.of(flat))).y();
    assertThat(y.ticks().values()).startsWith("0").endsWith("1");
  }

  @Test
  void linesDifferInMoreThanColour() {
    assertThat(looks(Style.JOINED, 7)).map(Look::glyph).hasSize(7).doesNotHaveDuplicates();
    String svg = Svg.of(ReportText.alone(figure(Style.LINE, new double[6])));
    // One is solid, and the legend's samples are a little thinner or thicker.
    assertThat(
            Pattern.compile("<path[^>]*dasharray=\"([^\"]*)")
                .matcher(svg)
                .results()
                .map(dash -> dash.group(1))
                .distinct())
        .hasSize(5);
  }

  @Test
  void noLineHasTheMarkOfADoubtOrAnExactValue() {
    List<Look.Glyph> own = looks(Style.JOINED, 7).stream().map(Look::glyph).toList();
    assertThat(Mark.values())
        .filteredOn(mark -> own.contains(mark.glyph))
        .containsExactly(Mark.MEASURED);
  }

  @Test
  void aSettingKeepsItsLookInWhateverCompany() {
    SplittableRandom random = new SplittableRandom(1);
    for (int report = 0; report < 50; report++) {
      List<Figure> figures = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        String problem = "k=" + random.nextInt(3);
        IntFunction<Trace> line =
            s ->
                new Trace(
                    "s" + s, Style.JOINED, List.of(Datum.at(0, s)), new LineId("s" + s, problem));
        figures.add(
            figure(PlotAxis.linear("y"), random.ints(7, 0, 14).distinct().mapToObj(line).toList()));
      }
      Looks looks = new Looks(figures);
      Map<String, Look> seen = new HashMap<>();
      for (Figure figure : figures) {
        Map<String, Look> legend = Drawing.of(figure, looks).legend();
        assertThat(legend.values()).doesNotHaveDuplicates();
        legend.forEach(
            (label, look) ->
                assertThat(seen.computeIfAbsent(label, first -> look)).isEqualTo(look));
      }
    }
  }

  /** As when a contest is split over figures, whose lines have no marks. */
  @Test
  void settingsDifferInColourOrDashWhileThereAreEnoughOfBoth() {
    List<Figure> figures =
        IntStream.range(0, 5)
            .mapToObj(
                part ->
                    IntStream.range(6 * part, 6 * part + 6)
                        .mapToObj(
                            s ->
                                new Trace(
                                    "s" + s,
                                    Style.LINE,
                                    List.of(Datum.at(0, s)),
                                    new LineId("s" + s, "k=2")))
                        .toList())
            .map(lines -> figure(PlotAxis.linear("y"), lines))
            .toList();
    Looks looks = new Looks(figures);
    assertThat(figures)
        .flatMap(figure -> Drawing.of(figure, looks).legend().values())
        .hasSize(30)
        .doesNotHaveDuplicates();
  }

  /** Such as "−2.5·10⁻⁹" or "20,000". */
  private static BigDecimal read(String tick) {
    String plain = tick.replaceFirst("·?10(?=[⁻⁰¹²³⁴-⁹])", "E").replace(",", "");
    return new BigDecimal(
        Normalizer.normalize(plain, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replaceFirst("^(-?)E", "$11E"));
  }

  /** Values of any size, whose differences have any size down to the last bits. */
  @Test
  void everyTickSaysWhatIsDrawnThere() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 2000; i++) {
      boolean isLog = i % 4 == 0;
      double size =
          Math.pow(
              10,
              isLog
                  ? random.nextDouble(-2, 5)
                  : random.nextInt(i % 2 == 0 ? 600 : 24) - (i % 2 == 0 ? 300 : 12));
      double span = Math.max(isLog ? 2e-4 : 0, size * Math.pow(10, random.nextDouble(-15, 2)));
      double least = i == 1 ? -Double.MAX_VALUE : size * random.nextInt(-9, 10);
      double greatest = i == 1 ? Double.MAX_VALUE : Math.nextUp(least + span);
      PlotAxis axis = isLog ? PlotAxis.log("y") : PlotAxis.exact("y");
      Ruler ruler = Ruler.of(axis, new TreeSet<>(List.of(least, greatest)), new TreeSet<>());
      String what = "%s from %s to %s: %s".formatted(axis, least, greatest, ruler);
      double width = ruler.to() - ruler.from();
      assertThat(ruler.at(greatest) - ruler.at(least)).as(what).isBetween(0.9 * width, width);
      assertThat(Math.max(-ruler.from(), ruler.to()))
          .as(what)
          .isLessThan(Math.min(1e5, 200 * width));
      assertThat(ruler.ticks().values())
          .as(what)
          .hasSizeBetween(2, 10)
          .doesNotHaveDuplicates()
          .allMatch(tick -> tick.length() <= 18);
      BigDecimal origin =
          ruler.label().equals("y")
              ? BigDecimal.ZERO
              : read(ruler.label().substring(4))
                  .multiply(BigDecimal.valueOf(ruler.origin().signum()));
      ruler
          .ticks()
          .forEach(
              (at, tick) -> {
                BigDecimal value = isLog ? read(tick) : read(tick).add(origin);
                int exponent = Formats.exponent(value);
                BigDecimal place =
                    isLog
                        ? BigDecimal.valueOf(
                            exponent + Math.log10(value.scaleByPowerOfTen(-exponent).doubleValue()))
                        : value;
                assertThat(
                        place
                            .subtract(ruler.origin())
                            .scaleByPowerOfTen(-ruler.unit())
                            .doubleValue())
                    .as(what)
                    .isCloseTo(at, within(1e-3 * width));
              });
    }
  }

  @Test
  void zeroStandsApartOnlyWhereALinearAxisWouldCrowdTheRest() {
    double[] rates = {0, 1e-4, 1e-3, 0.01, 0.1, 1};
    PlotAxis axis = PlotAxis.of("p_c", rates);
    List<Datum> points =
        DoubleStream.of(rates).mapToObj(rate -> Datum.at(axis.place(rate), 1)).toList();
    Figure figure =
        new Figure(
            "f",
            "",
            "",
            "",
            axis,
            PlotAxis.log("y"),
            List.of(new Trace("a", Style.JOINED, points)));
    assertThat(ReportText.alone(figure).x().ticks().values())
        .containsExactly("0", "10⁻⁴", "10⁻³", "10⁻²", "10⁻¹", "10⁰");
    assertThat(figure.csv()).contains("\n1,0,10,", "\n1,0.0001,10,");
    assertThat(
            PlotAxis.of("p_c", IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray())
                .isLog())
        .isFalse();
  }

  @Test
  void valuesReadDifferentlyAndHaveSixDigitsUnlessAnotherIsNear() {
    SplittableRandom random = new SplittableRandom(3);
    for (int grid = 0; grid < 500; grid++) {
      double base = random.nextBoolean() ? 0.5 : random.nextDouble(0.1, 1);
      double far = random.nextDouble(2, 9);
      List<String> values =
          DoubleStream.concat(
                  DoubleStream.of(base, far),
                  random
                      .ints(5, 3, 17)
                      .mapToDouble(e -> base + random.nextDouble(-5, 5) / Math.pow(10, e)))
              .distinct()
              .mapToObj(Cell::plain)
              .toList();
      Digits digits = new Digits(values.stream());
      assertThat(values).map(digits::shorten).doesNotHaveDuplicates();
      assertThat(digits.shorten(Cell.plain(far))).hasSizeLessThanOrEqualTo(7);
      values.forEach(
          value ->
              assertThat(Double.parseDouble(digits.shorten(value)) / Double.parseDouble(value))
                  .isCloseTo(1, within(1e-5)));
    }
  }
}
