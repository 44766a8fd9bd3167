package org.jumpsweep.kernel;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.sampler.Hypergeometric;

/**
 * The cell's function for one run of a {@link PlainAlgorithm}. It counts the evaluations, and ends
 * the run at the optimum or the budget.
 *
 * <p>An individual is a {@link Point}, on which the unbiased operators here are quick at any n, or
 * a {@code boolean[]}, for an algorithm that needs single bits. No operator evaluates what it
 * makes.
 */
public final class Evaluator {
  private final Cell cell;
  private final Landscape landscape;
  private final RandomStream random;
  private final Tally tally;
  private final BitString ones;

  /**
   * The run's stream decides how many zeros a mutant has, and this one where they are. So a run
   * that only mutates is the same without it, and it is null in a first try.
   */
  private final @Nullable RandomStream places;

  /** The start on the plateau, in either form. */
  private final Point plateauPoint;

  private boolean @Nullable [] plateauBits;
  private @Nullable Lure lure;

  /** By how much all ranks of a lured trial are raised, so that none is negative. */
  private int lift;

  Evaluator(Cell cell, long seed, Tally tally, @Nullable RandomStream places) {
    this.cell = cell;
    this.tally = tally;
    this.places = places;
    landscape = Landscape.of(cell);
    random = new RandomStream(cell, seed);
    ones = BitString.ones(cell.n());
    plateauPoint = new Point(this, ones, cell.k(), cell.k());
  }

  /** Null if the algorithm needed more of its points than their zeros, and there are no places. */
  @Nullable Run run(PlainAlgorithm algorithm) {
    return tally.of(() -> algorithm.optimize(cell, random, this));
  }

  /** Makes the run that of {@link Trials#lured}. */
  void lureTo(int zeros, long stay) {
    lure = new Lure(landscape, drawPoint(zeros), new Point(this, ones, zeros, zeros), stay);
    lift = Math.max(0, cell.n() - landscape.rank(zeros));
  }

  /**
   * A fresh array for an initial individual, which is not evaluated yet. From a uniform start it is
   * uniformly random. From the plateau it is a copy of one random point with k zeros.
   */
  public boolean[] startingPoint() {
    tally.checkCaller();
    if (lure != null && lure.givesStart(tally.evaluations)) {
      return lure.peakBits.clone();
    } else if (cell.start() == Start.PLATEAU) {
      plateauBits = plateauBits != null ? plateauBits : drawPoint(cell.k());
      return plateauBits.clone();
    }
    boolean[] x = new boolean[cell.n()];
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextLong() < 0;
    }
    return x;
  }

  private boolean[] drawPoint(int zeros) {
    boolean[] x = new boolean[cell.n()];
    for (int i = 0, missing = zeros; i < x.length; i++) {
      x[i] = missing == 0 || random.nextInt(x.length - i) >= missing;
      missing -= x[i] ? 0 : 1;
    }
    return x;
  }

  /** An initial individual as {@link #startingPoint} gives it, but as a point. */
  public Point start() {
    tally.checkCaller();
    if (lure != null && lure.givesStart(tally.evaluations)) {
      return flip(lure.peak, 0);
    }
    return cell.start() == Start.PLATEAU ? flip(plateauPoint, 0) : point(ones.redrawn(random));
  }

  private Point point(BitString bits) {
    return new Point(this, bits, 0, bits.zeros);
  }

  /** Standard bit mutation: each bit flips with a chance, such as {@link Cell#mutationRate}. */
  public Point mutate(Point x, double rate) {
    return flip(x, random.binomial(cell.n(), chance("mutate", "rate", rate)));
  }

  /** Flips exactly so many distinct bits, which are chosen uniformly. */
  public Point flip(Point x, int bits) {
    if (bits < 0 || bits > cell.n()) {
      throw tally.misuse("flip was asked for " + bits + " bits; give 0 to n = " + cell.n());
    }
    check(x);
    tally.addWork(bits);
    int zeros = x.zeros + bits - 2 * Hypergeometric.drawRare(cell.n(), x.zeros, bits, random);
    return new Point(this, places == null ? ones : x.bits(), bits, zeros);
  }

  /** Without places, it ends the try. */
  RandomStream places() {
    if (places == null) {
      throw tally.stop();
    }
    return places;
  }

  /** Uniform crossover. */
  public Point cross(Point x, Point y) {
    return cross(x, y, 0.5);
  }

  /** Takes each bit from y with the chance {@code bias}, and otherwise from x. */
  public Point cross(Point x, Point y, double bias) {
    return point(bitsOf(x).crossed(bitsOf(y), chance("cross", "bias", bias), random));
  }

  /** Each bit as at least two of the three have it. */
  public Point majority(Point x, Point y, Point z) {
    return point(bitsOf(x).majority(bitsOf(y), bitsOf(z)));
  }

  /** The Hamming distance. */
  public int distance(Point x, Point y) {
    return bitsOf(x).distance(bitsOf(y));
  }

  private void check(Point x) {
    tally.checkCaller();
    if (!equals(x.maker)) {
      throw tally.misuse(
          "it used a point from another run; keep points in local variables of optimize");
    }
  }

  /** For an operator that may have to read all words. */
  private BitString bitsOf(Point x) {
    check(x);
    tally.addWork(cell.n() / Long.SIZE);
    return x.bits();
  }

  private double chance(String operator, String name, double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw tally.misuse(
          "%s was given the %s %s; give one from 0 to 1".formatted(operator, name, chance));
    }
    return chance;
  }

  /**
   * The fitness of a point: Equation (1) on Jump_k, and on any function a number from 0 up in the
   * order of its values. At the optimum and at the budget's last evaluation it does not return, but
   * throws an error that the algorithm must let pass.
   */
  public int evaluate(Point x) {
    check(x);
    return lure != null && lure.isShown(tally.evaluations)
        ? lift + lure.rankAt(distance(x, lure.peak), tally.countLured())
        : lift + tally.count(x.zeros, landscape.rank(x.zeros));
  }

  /** The same for a bit string, where true is a one. */
  public int evaluate(boolean[] x) {
    tally.checkCaller();
    if (x.length != cell.n()) {
      throw tally.misuse("evaluate was given " + x.length + " bits, but n is " + cell.n());
    }
    tally.addWork(x.length);
    if (lure != null && lure.isShown(tally.evaluations)) {
      return lift + lure.rankAt(lure.distance(x), tally.countLured());
    }
    int zeros = ReferenceGa.zeros(x);
    return lift + tally.count(zeros, landscape.rank(zeros));
  }

  /** The same evaluation, for an algorithm that needs the function's own value. */
  public double evaluateValue(Point x) {
    return valueOfLast(evaluate(x) - lift);
  }

  /** The same for a bit string. */
  public double evaluateValue(boolean[] x) {
    return valueOfLast(evaluate(x) - lift);
  }

  private double valueOfLast(int rank) {
    boolean wasLured = tally.lured == tally.evaluations;
    return lure != null && wasLured ? lure.valueOfRank(rank) : landscape.valueOfRank(rank);
  }

  /** The evaluations so far. */
  public long evaluations() {
    return tally.evaluations;
  }
}
