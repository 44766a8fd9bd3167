package org.jumpsweep.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Markup;

/** Assembles the one HTML file. It has no script and loads nothing. */
public final class Page {
  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final List<String> opening;
  private int headings;
  private int figures;

  /** It opens with these findings. */
  public Page(List<String> opening) {
    this.opening = opening;
  }

  public void heading(String text) {
    headings++;
    contents.append("<a href=\"#s%s\">%s</a>\n".formatted(headings, Markup.prose(text)));
    body.append("<h2 id=\"s%s\">%s</h2>\n".formatted(headings, Markup.prose(text)));
  }

  public void paragraph(String text) {
    body.append("<p>").append(Markup.prose(text)).append("</p>\n");
  }

  /** Its findings follow its first figure, without the headlines that open the page. */
  public void section(Section section, Function<Figure, String> svg) {
    heading(section.title);
    section.figures.stream().limit(1).forEach(first -> figure(first, svg));
    section.headlines.stream().filter(one -> !opening.contains(one)).forEach(this::paragraph);
    section.digests.forEach(digest -> body.append(digest.digestHtml()));
    section.remarks.forEach(this::paragraph);
    section.paragraphs.forEach(this::paragraph);
    section.figures.stream().skip(1).forEach(figure -> figure(figure, svg));
  }

  /** A figure that cannot be drawn must not cost the rest of the report. */
  private void figure(Figure figure, Function<Figure, String> draw) {
    String svg;
    try {
      svg = draw.apply(figure);
    } catch (RuntimeException failure) {
      String excuse = "The figure “%s” could not be drawn (%s). Its points are in figures/%s.csv.";
      paragraph(excuse.formatted(figure.title(), failure, figure.name()));
      return;
    }
    figures++;
    body.append(
        """
        <figure>%s<figcaption><b>Figure %s.</b> %s
        <span class="files">figures/%4$s: <a href="figures/%4$s.svg">SVG</a>,
        <a href="figures/%4$s.tex">pgfplots</a>,
        <a href="figures/%4$s.csv">CSV</a></span></figcaption></figure>
        """
            .formatted(svg, figures, Markup.prose(figure.caption()), figure.name()));
  }

  /** Adds markup in which all text is escaped already. */
  public void markup(String html) {
    body.append(html);
  }

  /** The lead says what was measured. */
  public String html(String title, String lead) {
    String found =
        opening.stream().map(one -> "<li>" + Markup.prose(one) + "</li>\n").collect(joining());
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%1$s</title>
        <style>
        %2$s</style>
        </head>
        <body>
        <h1>%1$s</h1>
        <p class="lead">%3$s</p>
        <ul class="opening">
        %4$s</ul>
        <nav>
        %5$s</nav>
        %6$s<footer>Measured by jumpsweep. Theorem and lemma numbers follow Doerr, Echarghaoui, Jamal and
        Krejca, <i>Lasting Diversity and Superior Runtime Guarantees for the (μ+1) Genetic Algorithm</i>,
        arXiv:2302.12570.</footer>
        </body>
        </html>
        """
        .formatted(Markup.escape(title), styleSheet(), Markup.prose(lead), found, contents, body);
  }

  private static String styleSheet() {
    try {
      return IOUtils.toString(Page.class.getResource("report.css"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
