package org.jumpsweep.report.figure;

import org.jumpsweep.report.figure.Datum.Mark;

/**
 * How a line is drawn, in the words of both Lets-Plot and pgfplots.
 *
 * @param colour six hexadecimal digits
 */
public record Look(String colour, Glyph glyph, Dash dash) {

  /** The first seven are the lines' own. The others but the last are those of a {@link Mark}. */
  public enum Glyph {
    DISC(16, "*"),
    FULL_SQUARE(15, "square*"),
    WEDGE(25, "triangle*, mark options={solid, rotate=180}"),
    STAR(8, "asterisk"),
    FULL_DIAMOND(23, "diamond*"),
    PLUS(3, "+"),
    WHEEL(10, "oplus"),
    DIAMOND(5, "diamond"),
    SQUARE(0, "square"),
    CIRCLE(1, "o"),
    TRIANGLE(2, "triangle"),
    FULL_TRIANGLE(17, "triangle*"),
    CROSS(4, "x"),
    NONE(16, "none");

    final int letsPlot;
    public final String pgfplots;

    Glyph(int letsPlot, String pgfplots) {
      this.letsPlot = letsPlot;
      this.pgfplots = pgfplots;
    }
  }

  /** All but the last are the lines' own. */
  public enum Dash {
    SOLID("solid", "solid"),
    DASHED("dashed", "dashed"),
    DOT_DASH("dotdash", "dashdotted"),
    LONG_DASH("longdash", "dash pattern=on 7pt off 2pt"),
    TWO_DASH("twodash", "dash pattern=on 2pt off 1.5pt on 5pt off 1.5pt"),
    DOTTED("dotted", "densely dotted"),
    BLANK("blank", "only marks");

    final String letsPlot;
    public final String pgfplots;

    Dash(String letsPlot, String pgfplots) {
      this.letsPlot = letsPlot;
      this.pgfplots = pgfplots;
    }
  }
}
