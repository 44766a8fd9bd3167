package org.jumpsweep.report.series;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.text.Terminal;

/** Phrases that several sections share. */
public final class Captions {
  private static final int MAX_TEXT = 48;
  static final int MAX_VALUES = 6;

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

  /** What a fit's verdict says of the ratio of the runtime to a formula, such as "falls". */
  public static String verdict(Fit fit) {
    return switch (requireNonNull(fit.verdict())) {
      case TRACKS ->
          fit.drift() == 0 ? "is nearly level" : fit.drift() < 0 ? "falls slowly" : "rises slowly";
      case LOOSE -> "falls";
      case OUTGROWS -> "rises";
      case TOO_FEW_CELLS -> "has no clear trend";
    };
  }

  /** What it says of several, such as "rises in 2 series and falls in 1 series". */
  public static String verdicts(List<Fit> fits) {
    List<Fit> sorted =
        fits.stream().sorted(Comparator.comparing(fit -> requireNonNull(fit.verdict()))).toList();
    String where = fits.size() == 1 ? "" : " in %s";
    return listed(
        Selection.groups(sorted, Captions::verdict).stream()
            .map(alike -> verdict(alike.get(0)) + ifAny(alike.size(), "series", where))
            .toList());
  }

  /** A sentence on so many of a noun, which stand in the place of "%s"; empty if there are none. */
  public static String ifAny(long count, String noun, String template) {
    String some = noun.endsWith("series") ? grouped(count) + " " + noun : counted(count, noun);
    return count == 0 ? "" : template.replace("%s", some);
  }

  /** The text after these words, if all items have the same one and it is not empty. */
  public static <T> String ifAlike(List<T> items, Function<T, String> text, String before) {
    List<String> texts = items.stream().map(text).distinct().toList();
    return texts.size() == 1 && !texts.get(0).isEmpty() ? before + texts.get(0) : "";
  }

  /** Such as "all 5", of two or more. */
  public static String all(int count) {
    return count == 2 ? "both" : "all " + grouped(count);
  }

  /** Such as "2 of the 5", or "all 5". */
  public static String some(long some, int count) {
    return some == count ? all(count) : grouped(some) + " of the " + grouped(count);
  }

  /** Those of the parts that are not empty. */
  public static List<String> said(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).toList();
  }

  public static String joined(String separator, String... parts) {
    return String.join(separator, said(parts));
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return items.size() > MAX_VALUES || last < 1
        ? few(items, item -> item, MAX_VALUES, ", ")
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The names of the first items, and how many more there are. */
  public static <T> String few(
      List<T> items, Function<T, String> name, int most, String separator) {
    String first = items.stream().limit(most).map(name).collect(joining(separator));
    String beforeAnd = separator.startsWith(";") ? separator : " ";
    String more = beforeAnd + "and " + grouped(items.size() - most) + " more";
    return items.size() <= most ? first : first + more;
  }

  public static String whyUnusable(Measurement cell) {
    Doubt doubt = cell.doubt();
    if (doubt != null) {
      return "in doubt: " + doubt.label();
    }
    return cell.source() == Source.ESTIMATES
        ? "not converged"
        : "fewer than " + CellSummary.MIN_SOLVED + " finished";
  }
}
