package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.sampler.KeptBinomials;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * How an iteration comes by λ, and independently of it by a <em>setting</em> s that gives the
 * mutation rate and the bias. Without power laws there is one λ, and the one setting 1. With them,
 * the rate and the bias are both √(s/n), for s up to χ.
 *
 * @param blocks the law of λ, in blocks of rising values
 */
record Tuning(
    int n,
    double chi,
    double bias,
    List<OffspringBlock> blocks,
    @Nullable PowerLaws powerLaws,
    KeptBinomials kept) {
  /** The laws of a crossover of more bits seldom recur. */
  private static final int KEPT_BITS = 64;

  static final LastUsed<Cell, Tuning> OF_CELL = new LastUsed<>(Tuning::of);

  record PowerLaws(Zipf offspring, Zipf settings) {}

  private static Tuning of(Cell cell) {
    int most = (int) Ollga.OFFSPRING.number(cell);
    double exponent = HeavyOllga.OFFSPRING_BETA.number(cell);
    boolean isHeavy = HeavyTail.isOn(cell);
    return new Tuning(
        cell.n(),
        cell.chi(),
        Ollga.BIAS.number(cell),
        isHeavy ? OffspringBlock.ofPowerLaw(exponent, most) : OffspringBlock.of(most),
        isHeavy ? new PowerLaws(new Zipf(exponent, most), HeavyTail.strengths(cell)) : null,
        new KeptBinomials(keptBytes(cell)));
  }

  private static long keptBytes(Cell cell) {
    int settings = HeavyTail.isOn(cell) ? (int) cell.chi() : 1;
    return (4 << 20) + Math.min(16 << 20, Parent.memoryBytes(cell, settings));
  }

  /** The heap that a run needs. */
  static long memoryBytes(Cell cell) {
    return keptBytes(cell) + Parent.memoryBytes(cell, 9);
  }

  /** The self-adjusting GA's: ⌊λ + 1/2⌋ points per phase, χ = λ and the bias 1/λ. */
  Tuning at(double lambda) {
    return new Tuning(n, lambda, 1 / lambda, OffspringBlock.of((int) (lambda + 0.5)), null, kept);
  }

  int mostOffspring() {
    return blocks.get(blocks.size() - 1).last();
  }

  int nextOffspring(RandomStream random) {
    return powerLaws == null ? mostOffspring() : powerLaws.offspring.next(random);
  }

  int nextSetting(RandomStream random) {
    return powerLaws == null ? 1 : powerLaws.settings.next(random);
  }

  double chanceOf(int setting) {
    return powerLaws == null ? 1 : powerLaws.settings.chance(setting);
  }

  double mutationRate(int setting) {
    return powerLaws == null ? chi / n : Math.sqrt((double) setting / n);
  }

  /**
   * The last setting that may change this parent, or 0. A child is a mutant of the strength n ·
   * rate · bias, and choosing among λ mutants makes a fitter one at most λ times as likely.
   */
  int lastHopefulSetting(Parent parent) {
    double hopeless = parent.hopelessStrength(mostOffspring());
    return powerLaws != null ? (int) Math.min(chi, hopeless) : chi * bias <= hopeless ? 1 : 0;
  }

  /** The law of the number of bits that every mutant flips. */
  CountLaw flips(int setting) {
    return kept.of(n, mutationRate(setting));
  }

  /** The law of a child, which takes each of a mutant's flips with the setting's bias. */
  OffspringLaw children(Parent parent, int setting, int flips, int mutantZeros, double negligible) {
    int gained = parent.zerosFlipped(flips, mutantZeros);
    return OffspringLaw.flippingEach(
        parent, taken(setting, gained, negligible), taken(setting, flips - gained, negligible));
  }

  private CountLaw taken(int setting, int bits, double negligible) {
    double chance = powerLaws == null ? bias : mutationRate(setting);
    return bits < KEPT_BITS && negligible == CountLaw.NEGLIGIBLE
        ? kept.of(bits, chance)
        : CountLaw.binomial(bits, chance, negligible);
  }
}
