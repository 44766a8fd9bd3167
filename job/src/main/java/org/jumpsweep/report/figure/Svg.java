package org.jumpsweep.report.figure;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;
import org.jumpsweep.text.Terminal;

/** Draws figures with Lets-Plot, which needs neither fonts nor a display, and escapes all text. */
public final class Svg {
  private static final int MARGIN = 10;
  private static final Pattern SIZE =
      Pattern.compile(" width=\"(\\d+)\\.0\" height=\"(\\d+)\\.0\">");
  private static final Pattern TAG = Pattern.compile("<[^>]*>");
  private static final Pattern TEXT = Pattern.compile(">[^<]++(?=</(tspan|text)>)");
  private static final Pattern ID = Pattern.compile(" id=\"([^\"]+)");
  private static final Pattern USE_OF_ID = Pattern.compile("(#| id=\")(\\w+)");
  private static final Pattern FOR_JAVAFX = Pattern.compile(" clip-bounds-jfx=\"[^\"]*\"");
  private static final Pattern LONG_DECIMAL =
      Pattern.compile("(?<![\\d.])(\\d+\\.\\d{3})\\d+(?![\\dE])");
  private static final Pattern RAISED = Pattern.compile("[⁻" + Formats.SUPERSCRIPTS + "]+");

  private Svg() {}

  /** An element that stands alone, or in a page beside others. Lets-Plot draws one at a time. */
  public static synchronized String of(Drawing drawing) {
    Figure figure = drawing.figure();
    Map<String, Object> spec = new PlotSpec(drawing).build();
    String svg =
        PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
            spec, null, (width, height, pixels) -> "", false);
    svg = Terminal.printableLines(svg).lines().map(String::trim).collect(joining());
    svg = withStableIds(FOR_JAVAFX.matcher(svg).replaceAll(""), figure.name());
    svg = TAG.matcher(svg).replaceAll(tag -> Matcher.quoteReplacement(compact(tag.group())));
    svg = TEXT.matcher(svg).replaceAll(text -> Matcher.quoteReplacement(typeset(text.group())));
    return SIZE.matcher(svg).replaceFirst(size -> Matcher.quoteReplacement(frame(size, figure)))
        + "\n";
  }

  /** The end of the opening tag, with a white margin, a view box for scaling, and a title. */
  private static String frame(MatchResult size, Figure figure) {
    int width = Integer.parseInt(size.group(1)) + 2 * MARGIN;
    int height = Integer.parseInt(size.group(2)) + 2 * MARGIN;
    return (" width=\"%1$s\" height=\"%2$s\" viewBox=\"%3$s %3$s %1$s %2$s\" role=\"img\">"
            + "<title>%4$s</title>"
            + "<rect x=\"%3$s\" y=\"%3$s\" width=\"%1$s\" height=\"%2$s\" fill=\"white\"/>")
        .formatted(width, height, -MARGIN, Markup.escape(figure.title()));
  }

  /** Lets-Plot draws its ids at random, which would make equal figures differ. */
  private static String withStableIds(String svg, String prefix) {
    Map<String, String> names = new HashMap<>();
    ID.matcher(svg)
        .results()
        .forEach(id -> names.putIfAbsent(id.group(1), prefix + "-" + names.size()));
    return USE_OF_ID
        .matcher(svg)
        .replaceAll(use -> use.group(1) + names.getOrDefault(use.group(2), use.group(2)));
  }

  private static String compact(String tag) {
    return LONG_DECIMAL.matcher(tag).replaceAll("$1");
  }

  /** Real superscripts, which are easier to read than Unicode's, and subscripts. */
  private static String typeset(String text) {
    String scripts =
        text.replaceAll(Markup.SUPERSCRIPT, shifted("$1", -5))
            .replaceAll(Markup.SUBSCRIPT, shifted("$1", 3));
    return RAISED
        .matcher(scripts)
        .replaceAll(
            raised -> shifted(Normalizer.normalize(raised.group(), Normalizer.Form.NFKC), -5));
  }

  /** A zero-width space carries the shift back to the baseline. */
  private static String shifted(String text, int down) {
    return "<tspan dy=\"%s\" font-size=\"10\">%s</tspan><tspan dy=\"%s\">&#8203;</tspan>"
        .formatted(down, text, -down);
  }
}
