package org.jumpsweep.estimate.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * Spreads a stage's walkers over bins of similar populations, by splitting and Russian roulette.
 * Every walker's expected weight is kept, so all choices in here affect the variance alone.
 *
 * <p>A bin gets walkers in proportion to the square root of its share of the weight. That puts more
 * of them where rare things happen, near collapse and near a pair with no zero in common, without
 * starving the bulk.
 */
final class Resampler {
  /** Most newcomers die early and cheaply, so a stage has more walkers in its first rounds. */
  private static final double EARLY_ROUNDS = 300;

  /** A bin that deserves less than this much of a walker plays roulette. */
  private static final double LEAST = 0.25;

  /** Where diversity itself is rare, the share of the walkers that even the rarest bin gets. */
  private static final double RAREST_SHARE = 0.1;

  /** Shares are cut off here, where products of weights would begin to underflow. */
  private static final double NEGLIGIBLE = 1e-150;

  private final int stage;
  private final int size;
  private final RandomStream random;
  private final double rarestShare;

  /** By level below the stage, how much a walker there counts beside one at the stage's level. */
  private final double[] worth;

  /** By the number of a zero's holders, its part of the population's kinship, in bin widths. */
  private final double[] kinship;

  private final List<WalkerBin> bins = new ArrayList<>();
  private long round;

  private static final class WalkerBin {
    final List<Walker> walkers = new ArrayList<>();
    double weight;
    double weightOfAllRounds;

    /** Its weight now, or its mean weight if that is more: so walkers thin out as a stage ends. */
    double load;
  }

  /** {@code log10Inflows} has, for each stage up to this one, the weight that entered it. */
  Resampler(Cell cell, int stage, int size, double[] log10Inflows, RandomStream random) {
    this.stage = stage;
    this.size = size;
    this.random = random;
    rarestShare = SpeciesWalk.hasBarrier(cell) ? RAREST_SHARE : 0;
    // A walker that fell to a lower level matters only if it comes back, which is about as likely
    // as it was to get here from there. The square root keeps such a return from being an outlier.
    worth = new double[stage];
    for (int level = 1; level < stage; level++) {
      double back = Log10.value((log10Inflows[stage] - log10Inflows[level]) / 2);
      worth[level] = Math.max(NEGLIGIBLE, Math.min(1, back));
    }
    // Kinship is −ln of the chance that two individuals share no listed zero, were positions
    // independent. It is large just before a zero spreads to all, and small when success is near.
    int mu = cell.mu();
    double binWidth = Math.min(0.5, 8.0 / mu);
    kinship = new double[mu + 1];
    for (int holders = 0; holders < mu; holders++) {
      double frequency = (double) holders / mu;
      kinship[holders] = -StrictMath.log1p(-frequency * frequency) / binWidth;
    }
  }

  /**
   * Takes over the walkers, and hands on those of the next round, each with its interest: the
   * walkers that its bin gets per weight.
   */
  void resample(List<Walker> walkers, ObjDoubleConsumer<Walker> next) {
    round++;
    for (Walker walker : walkers) {
      WalkerBin bin = binOf(walker.population());
      bin.walkers.add(walker);
      bin.weight += walker.weight();
    }
    double totalLoad = 0;
    for (int i = 0; i < bins.size(); i++) {
      WalkerBin bin = bins.get(i);
      bin.weightOfAllRounds += bin.weight;
      bin.load = Math.max(bin.weight, bin.weightOfAllRounds / round);
      totalLoad += i < stage ? worth[i] * bin.load : bin.load;
    }
    double effort = size * Math.sqrt(Math.max(1, EARLY_ROUNDS / round));
    for (int i = 0; i < bins.size(); i++) {
      WalkerBin bin = bins.get(i);
      if (bin.weight > 0) {
        double share = Math.max(NEGLIGIBLE, bin.load / totalLoad);
        double interest = i < stage ? worth[i] : Math.max(rarestShare, Math.sqrt(share)) / share;
        redraw(bin, effort * interest * bin.weight / totalLoad, interest, next);
      }
      bin.walkers.clear();
      bin.weight = 0;
    }
  }

  /** One bin for each lower level, then bins by kinship. */
  private WalkerBin binOf(ListedZeros population) {
    int index = population.level;
    if (index == stage) {
      double sum = 0;
      for (short holders : population.holders) {
        sum += kinship[holders];
      }
      index += (int) sum;
    }
    while (bins.size() <= index) {
      bins.add(new WalkerBin());
    }
    return bins.get(index);
  }

  /** Systematic resampling. Short of roulette it keeps the bin's weight exactly. */
  private void redraw(
      WalkerBin bin, double wanted, double interest, ObjDoubleConsumer<Walker> next) {
    double weight = bin.weight;
    if (wanted < LEAST) {
      if (random.nextDouble() >= wanted / LEAST) {
        return;
      }
      weight *= LEAST / wanted;
    }
    int present = bin.walkers.size();
    boolean closeEnough = present < 1.5 * wanted && wanted < 1.5 * present;
    int count = closeEnough ? present : (int) Math.max(1, Math.round(wanted));
    double offset = random.nextDouble();
    double covered = 0;
    int made = 0;
    for (Walker walker : bin.walkers) {
      covered += walker.weight() / bin.weight * count;
      for (; made < count && made + offset < covered; made++) {
        // The receiver changes the population, so only the last heir may have the original.
        boolean last = made + 1 == count || made + 1 + offset >= covered;
        ListedZeros heir = last ? walker.population() : new ListedZeros(walker.population());
        next.accept(new Walker(heir, weight / count), interest);
      }
    }
  }
}
