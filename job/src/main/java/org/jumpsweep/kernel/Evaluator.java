package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
  private final long seed;
  private final Landscape landscape;
  private final RandomStream random;
  private final Tally tally;
  private final Function<Heartbeat, Evaluator> fresh;
  private final Heartbeat heartbeat;
  private @Nullable RandomStream places;
  private @Nullable Points points;
  private @Nullable Lure lure;
  private int lift;

  /** The start on the plateau, in either form. */
  private boolean @Nullable [] plateauBits;

  private @Nullable Point plateauPoint;

  Evaluator(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    this.cell = cell;
    this.seed = seed;
    this.heartbeat = heartbeat;
    landscape = Landscape.of(cell);
    random = new RandomStream(cell, seed);
    tally = new Tally(cell, maxEvaluations, probes, heartbeat);
    fresh = other -> new Evaluator(cell, seed, maxEvaluations, probes, other);
  }

  Run run(PlainAlgorithm algorithm) {
    Run run = tally.of(() -> algorithm.optimize(cell, random, this));
    if (run != null) {
      return run;
    }
    // It needed more of its points than their counts of zeros. This try draws the same counts.
    Evaluator again = fresh.apply(done -> heartbeat.beat(Math.max(done, tally.evaluations)));
    again.places = RandomStream.forPlaces(cell, seed);
    return again.run(algorithm);
  }

  /** Makes the run that of {@link Trials#lured}. */
  Evaluator luredTo(int zeros, int trialGoal, long stay) {
    lure = new Lure(landscape, drawPoint(zeros), stay);
    lift = lure.lift();
    tally.goal = trialGoal;
    places = RandomStream.forPlaces(cell, seed);
    return this;
  }

  /**
   * A fresh array for an initial individual, which is not evaluated yet. From a uniform start it is
   * uniformly random. From the plateau it is a copy of one random point with k zeros.
   */
  public boolean[] startingPoint() {
    tally.checkCaller();
    if (lure != null && lure.givesStart(tally.evaluations)) {
      return lure.peak();
    } else if (cell.start() == Start.PLATEAU) {
      if (plateauBits == null) {
        plateauBits = drawPoint(cell.k());
      }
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
    Arrays.fill(x, true);
    for (int i = 0, missing = zeros; missing > 0; i++) {
      if (random.nextInt(x.length - i) < missing) {
        x[i] = false;
        missing--;
      }
    }
    return x;
  }

  /** An initial individual as {@link #startingPoint} gives it, but as a point. */
  public Point start() {
    tally.checkCaller();
    if (points == null) {
      points = new Points(cell.n(), random, places, tally::stop);
    }
    if (lure != null && lure.givesStart(tally.evaluations)) {
      return points.flip(lure.peakIn(points), 0);
    } else if (cell.start() == Start.PLATEAU) {
      if (plateauPoint == null) {
        plateauPoint = points.withZeros(cell.k());
      }
      return points.flip(plateauPoint, 0);
    }
    return points.uniform();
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
    tally.addWork(bits);
    return makerOf(x).flip(x, bits);
  }

  /** Uniform crossover. */
  public Point cross(Point x, Point y) {
    return cross(x, y, 0.5);
  }

  /** Takes each bit from y with the chance {@code bias}, and otherwise from x. */
  public Point cross(Point x, Point y, double bias) {
    return makerOf(x).of(x.bits().crossed(bitsOf(y), chance("cross", "bias", bias), random));
  }

  /** Each bit as at least two of the three have it. */
  public Point majority(Point x, Point y, Point z) {
    return makerOf(x).of(x.bits().majority(bitsOf(y), bitsOf(z)));
  }

  /** The Hamming distance. */
  public int distance(Point x, Point y) {
    return bitsOf(x).distance(bitsOf(y));
  }

  private Points makerOf(Point x) {
    tally.checkCaller();
    if (!x.maker.equals(points)) {
      throw tally.misuse(
          "it used a point from another run; keep points in local variables of optimize");
    }
    return x.maker;
  }

  /** For an operator that may have to read all words. */
  private BitString bitsOf(Point x) {
    makerOf(x);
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
    Points maker = makerOf(x);
    return lure != null && lure.isShown(tally.evaluations)
        ? lure.rankAt(countLured(lure, distance(x, lure.peakIn(maker))))
        : lift + count(x.zeros);
  }

  /** The same for a bit string, where true is a one. */
  public int evaluate(boolean[] x) {
    check(x);
    return lure != null && lure.isShown(tally.evaluations)
        ? lure.rankAt(countLured(lure, lure.distance(x)))
        : lift + count(ReferenceGa.zeros(x));
  }

  /** The same evaluation, for an algorithm that needs the function's own value. */
  public double evaluateValue(Point x) {
    Points maker = makerOf(x);
    return lure != null && lure.isShown(tally.evaluations)
        ? lure.valueAt(countLured(lure, distance(x, lure.peakIn(maker))))
        : landscape.valueOfRank(count(x.zeros));
  }

  /** The same for a bit string. */
  public double evaluateValue(boolean[] x) {
    check(x);
    return lure != null && lure.isShown(tally.evaluations)
        ? lure.valueAt(countLured(lure, lure.distance(x)))
        : landscape.valueOfRank(count(ReferenceGa.zeros(x)));
  }

  private int count(int zeros) {
    return tally.count(zeros, landscape.rank(zeros));
  }

  /** Counts an evaluation of the lure, and returns the point's distance from its peak. */
  private int countLured(Lure shown, int distance) {
    shown.meet(distance, tally.countLured());
    return distance;
  }

  private void check(boolean[] x) {
    tally.checkCaller();
    if (x.length != cell.n()) {
      throw tally.misuse("evaluate was given " + x.length + " bits, but n is " + cell.n());
    }
    tally.addWork(x.length);
  }

  /** The evaluations so far. */
  public long evaluations() {
    return tally.evaluations;
  }
}
