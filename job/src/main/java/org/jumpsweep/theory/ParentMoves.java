package org.jumpsweep.theory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;
import org.jumpsweep.kernel.OneParentAlgorithm;
import org.jumpsweep.kernel.OneParentRule;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.stats.Log10;

/** The chances with which an iteration of a {@link OneParentAlgorithm} changes the zeros. */
final class ParentMoves {
  /** Below this, λp equals 1 − (1 − p)^λ in every digit, for any λ. */
  private static final double TINY = 1e-30;

  private final OneParentRule rule;
  private final Acceptances acceptances;
  private final Landscape landscape;
  private final int n;
  private final int reach;
  private final @Nullable FlipChances flipChances;

  ParentMoves(Cell cell, OneParentRule rule, Acceptances acceptances, int reach) {
    this.acceptances = acceptances;
    this.rule = rule;
    landscape = Landscape.of(cell);
    n = cell.n();
    this.reach = reach;
    flipChances =
        rule.mutation() instanceof Flipping ? null : new FlipChances(asEa(cell, rule.mutation()));
  }

  /** The cell of an EA with this mutation, whose number of flips is not certain. */
  private static Cell asEa(Cell cell, Mutation mutation) {
    if (mutation instanceof HeavyTailed law) {
      Variant fast = Variant.of("ea", Map.of("beta", law.beta()));
      return cell.with(Axis.ALGORITHM, fast).with(Axis.CHI, law.most());
    }
    return cell.with(Axis.ALGORITHM, "ea").with(Axis.CHI, ((Bitwise) mutation).rate() * cell.n());
  }

  /**
   * Puts the moves from these zeros to others into a row that starts at the lowest, and returns the
   * expected evaluations of an iteration, which an optimum cuts short.
   */
  Wide from(int zeros, WideRow moves, int lowest) {
    FlipChances law = flipChances;
    IntFunction<Wide> mutant =
        law == null ? FlipChances.exactly(reach, n, zeros) : next -> law.of(zeros, next);
    int fewest = Math.max(0, zeros - reach);
    Wide[] chances = new Wide[Math.min(n, zeros + reach) - fewest + 1];
    Arrays.setAll(chances, i -> mutant.apply(fewest + i));
    Wide evaluations = rule.offspring() == 1 ? Wide.ONE : chooseFittest(fewest, chances);
    for (int next = fewest; next < fewest + chances.length; next++) {
      Wide chance = chances[next - fewest];
      Wide acceptance = next == zeros || chance.isZero() ? Wide.ZERO : acceptances.of(zeros, next);
      if (!acceptance.isZero()) {
        moves.add(next - lowest, chance.times(acceptance));
      }
    }
    return evaluations;
  }

  /** Turns a mutant's chances into the chosen one's, and returns the expected evaluations. */
  private Wide chooseFittest(int fewest, Wide[] chances) {
    NavigableMap<Integer, Wide> byRank = new TreeMap<>();
    for (int i = 0; i < chances.length; i++) {
      if (!chances[i].isZero()) {
        byRank.merge(landscape.rank(fewest + i), chances[i], Wide::plus);
      }
    }
    Deque<Wide> lessFit = new ArrayDeque<>(List.of(Wide.ZERO));
    byRank.values().forEach(equal -> lessFit.push(equal.plus(lessFit.element())));
    Wide fitter = Wide.ZERO;
    for (Map.Entry<Integer, Wide> level : byRank.descendingMap().entrySet()) {
      Wide equal = level.getValue();
      Wide noFitter = lessFit.pop();
      Wide noneFitter = Wide.ofLog10(rule.offspring() * log10OfRest(fitter, noFitter));
      Wide someEqual = anyOf(equal.over(noFitter), lessFit.element().over(noFitter));
      level.setValue(noneFitter.times(someEqual).over(equal));
      fitter = fitter.plus(equal);
    }
    Arrays.setAll(
        chances, i -> chances[i].times(byRank.getOrDefault(landscape.rank(fewest + i), Wide.ZERO)));
    // The mutants up to the first optimum, by Wald's equation.
    return byRank.getOrDefault(landscape.bestRank(), Wide.of(rule.offspring()));
  }

  /** The chance that some mutant is of a kind, from the chances that one is, and that it is not. */
  private Wide anyOf(Wide chance, Wide rest) {
    return chance.isBelow(Wide.of(TINY))
        ? chance.times(Wide.of(rule.offspring()))
        : Wide.of(-StrictMath.expm1(rule.offspring() * log10OfRest(chance, rest) * Log10.LN_10));
  }

  /** Of two chances that add up to 1, only the smaller has all its digits. */
  private static double log10OfRest(Wide chance, Wide rest) {
    return chance.isBelow(rest)
        ? StrictMath.log1p(-Log10.value(chance.log10())) / Log10.LN_10
        : rest.log10();
  }
}
