package org.jumpsweep.report.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;

/** Phrases that several sections share. */
public final class Captions {
  private static final int MAX_TEXT = 48;
  private static final int MAX_VALUES = 6;

  private Captions() {}

  /** A function's label, shortened if it must be. */
  public static String of(Objective function) {
    return shortened(function.label());
  }

  /** Two expressions may differ only near their ends, and must not read alike. */
  static String shortened(String text) {
    String mark = text.length() > MAX_TEXT ? " #%04x".formatted(text.hashCode() & 0xffff) : "";
    return Terminal.shortened(text, MAX_TEXT) + mark;
  }

  /** Such as "n = 50 to 800", for ascending cells. */
  public static String range(Axis along, List<Measurement> cells) {
    return "%s = %s to %s"
        .formatted(
            along.symbol(),
            value(along, cells.get(0).cell()),
            value(along, cells.get(cells.size() - 1).cell()));
  }

  /** A cell's number on an axis, with no more digits than a reader wants. */
  public static String value(Axis axis, Cell cell) {
    return Maths.of(axis.text(cell), List.of());
  }

  /** What a fit's verdict says of the ratio of the runtime to a formula, such as "falls". */
  public static String verdict(Fit fit) {
    return switch (Objects.requireNonNull(fit.verdict())) {
      case TRACKS ->
          fit.drift() == 0 ? "is nearly level" : fit.drift() < 0 ? "falls slowly" : "rises slowly";
      case LOOSE -> "falls";
      case OUTGROWS -> "rises";
      case TOO_FEW_CELLS -> "has no clear trend";
    };
  }

  /** A series' cells that enter no fit; empty if there are none. */
  public static String leftOut(Series series) {
    return leftOut(series.along(), series.cells().stream().filter(m -> !m.isUsable()).toList());
  }

  /** Such as "n = 800, 1600 (in doubt: censored)" for cells that are not usable. */
  public static String leftOut(Axis along, List<Measurement> cells) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Measurement cell : cells) {
      byReason
          .computeIfAbsent(whyUnusable(cell), unused -> new ArrayList<>())
          .add(value(along, cell.cell()));
    }
    StringJoiner sentence = new StringJoiner("; ");
    byReason.forEach(
        (reason, values) ->
            sentence.add(
                "%s = %s (%s)".formatted(along.symbol(), few(values, MAX_VALUES, ", "), reason)));
    return sentence.toString();
  }

  /** Such as "all 5", of two or more. */
  public static String all(int count) {
    return count == 2 ? "both" : "all " + Numbers.grouped(count);
  }

  /** Such as "2 of the 5", or "all 5". */
  public static String some(long some, int count) {
    return some == count ? all(count) : Numbers.grouped(some) + " of the " + Numbers.grouped(count);
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return items.size() > MAX_VALUES || last < 1
        ? few(items, MAX_VALUES, ", ")
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The first items, and how many more there are. */
  public static String few(List<String> items, int most, String separator) {
    return items.size() <= most
        ? String.join(separator, items)
        : "%s%sand %s more"
            .formatted(
                String.join(separator, items.subList(0, most)),
                separator.startsWith(";") ? separator : " ",
                Numbers.grouped(items.size() - most));
  }

  private static String whyUnusable(Measurement cell) {
    Doubt doubt = cell.doubt();
    if (doubt != null) {
      return "in doubt: " + doubt.label();
    }
    return cell.source() == Source.ESTIMATES
        ? "not converged"
        : "fewer than " + CellSummary.MIN_SOLVED + " finished";
  }
}
