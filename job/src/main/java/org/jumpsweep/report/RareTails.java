package org.jumpsweep.report;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.stats.doubt.Ruling;

/** Which rare runs put cells in doubt, and what can settle that. */
final class RareTails {
  private RareTails() {}

  static String explain(List<Measurement> cells) {
    Set<Ruling> rulings = EnumSet.noneOf(Ruling.class);
    cells.forEach(
        one -> rulings.add(one instanceof CellSummary runs ? runs.ruling() : Ruling.CLEAR));
    String kinds =
        rulings.stream()
            .map(RareTails::kind)
            .filter(kind -> !kind.isEmpty())
            .collect(joining(", or "));
    return "Runs too rare to be seen often could decide the mean"
        + (kinds.isEmpty() ? ". " : ": those that " + kinds + ". ")
        + remedy(cells);
  }

  private static String kind(Ruling ruling) {
    return switch (ruling) {
      case TRAP -> "collapse on the plateau, or are held by another local optimum";
      case DRAWN_COST -> "draw a very dear iteration, or reach a very long stage";
      case FEW -> "take far longer than most";
      case CLEAR, CENSORED, UNTRIED -> "";
    };
  }

  private static String remedy(List<Measurement> cells) {
    List<Measurement> open = cells.stream().filter(one -> Double.isNaN(one.log10Exact())).toList();
    List<Measurement> tried =
        open.stream()
            .filter(one -> !(one instanceof CellSummary runs && runs.ruling() == Ruling.UNTRIED))
            .toList();
    if (open.isEmpty()) {
      return "Quote the exact value.";
    } else if (tried.isEmpty()) {
      return "No number of seeds settles it while the plug-in cannot be tried.";
    }
    return (open.size() < cells.size() ? "Quote the exact value where there is one. " : "")
        + (tried.stream().anyMatch(one -> one.cell().isAlgorithm1())
            ? "\"estimate\" in the config counts the collapses of Algorithm 1. "
            : "")
        + (tried.stream().allMatch(one -> one instanceof CellSummary)
            ? ""
            : "An estimate takes more seeds under a larger max_steps. ")
        + "More seeds settle it once a few such runs would hardly move the mean, or about twenty are seen to finish. If thousands of seeds do not, quote the median or mean_lo.";
  }
}
