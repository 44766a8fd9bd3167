package org.jumpsweep.theory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;
import org.jumpsweep.kernel.OneParentRule;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.stats.Log10;

/**
 * The chances with which an iteration of a {@link OneParentAlgorithm} changes the zeros, however
 * small.
 */
final class ParentMoves {
  /** Below this, λp equals 1 − (1 − p)^λ in every digit, for any λ. */
  private static final double TINY = 1e-30;

  private final OneParentRule rule;
  private final Acceptances acceptances;
  private final Landscape landscape;
  private final int n;
  private final int reach;
  private final @Nullable FlipChances flipChances;

  ParentMoves(Cell cell, OneParentRule rule, Acceptances acceptances) {
    this.acceptances = acceptances;
    this.rule = rule;
    landscape = Landscape.of(cell);
    n = cell.n();
    reach = reach(cell, rule);
    if (rule.mutation() instanceof HeavyTailed law) {
      flipChances =
          new FlipChances(
              cell.with(Axis.ALGORITHM, Variant.of("ea", Map.of("beta", law.beta())))
                  .with(Axis.CHI, law.most()));
    } else if (rule.mutation() instanceof Bitwise each) {
      flipChances =
          new FlipChances(cell.with(Axis.ALGORITHM, "ea").with(Axis.CHI, each.rate() * n));
    } else {
      flipChances = null;
    }
  }

  /** The most by which an iteration changes the zeros. */
  static int reach(Cell cell, OneParentRule rule) {
    return rule.mutation() instanceof Flipping exactly ? exactly.bits() : cell.n();
  }

  /**
   * Tells of each move from these zeros to others, and returns the expected evaluations of an
   * iteration, which an optimum cuts short.
   */
  Wide from(int zeros, ObjIntConsumer<Wide> moves) {
    int fewest = Math.max(0, zeros - reach);
    Wide[] chances = mutants(zeros, fewest, Math.min(n, zeros + reach));
    Wide evaluations = rule.offspring() == 1 ? Wide.ONE : chooseFittest(fewest, chances);
    for (int i = 0; i < chances.length; i++) {
      Wide acceptance =
          fewest + i == zeros || chances[i].isZero()
              ? Wide.ZERO
              : acceptances.of(zeros, fewest + i);
      if (!acceptance.isZero()) {
        moves.accept(chances[i].times(acceptance), fewest + i);
      }
    }
    return evaluations;
  }

  private Wide[] mutants(int zeros, int fewest, int most) {
    Wide[] chances = new Wide[most - fewest + 1];
    Arrays.setAll(
        chances, i -> flipChances == null ? Wide.ZERO : flipChances.of(zeros, fewest + i));
    if (flipChances == null) {
      Wide[] gained = choices(zeros);
      Wide[] lost = choices(n - zeros);
      Wide all = choices(n)[reach];
      for (int i = reach - lost.length + 1; i < gained.length; i++) {
        chances[zeros + reach - 2 * i - fewest] = gained[i].times(lost[reach - i]).over(all);
      }
    }
    return chances;
  }

  /**
   * Entry i is C(bits, i), up to the reach. From the plateau, n may be too large for {@link
   * Binomials}.
   */
  private Wide[] choices(int bits) {
    Wide[] choices = new Wide[Math.min(bits, reach) + 1];
    Arrays.setAll(
        choices, i -> i == 0 ? Wide.ONE : choices[i - 1].times(Wide.of((bits - i + 1.0) / i)));
    return choices;
  }

  /**
   * Turns a mutant's chances into those of the chosen one, and returns the expected evaluations.
   */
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
      level.setValue(
          noneFitter
              .times(anyOf(equal.over(noFitter), lessFit.element().over(noFitter)))
              .over(equal));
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
