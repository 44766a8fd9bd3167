package org.jumpsweep.algorithm.ga.population;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * Each individual as one word, cut into k equally wide runs of bits, the lanes. They hold the
 * positions of its zeros in any order, so that one zero is compared with all of another
 * individual's at once. A set of lanes is a word in which their top bits are set.
 */
public final class PackedZeros extends PlateauPopulation {
  private static final int WIDEST_LANE = 28; // Decides trajectories.

  private final long[] individuals;

  /** Room for all zeros as a list, since allocating it costs more than filling it. */
  private final int[] unpacked;

  private final int width;
  private final long laneMask;
  private final long lowBits;
  private final long topBits;

  /** Absent if a lane can hold any position. */
  private final @Nullable Labels labels;

  // The child of the last crossover: some lanes of each parent.
  private long parent;
  private long mate;
  private long parentLanes;
  private long mateLanes;

  /** Whether a lane holds every position, or else twice the zeros that the population can have. */
  public static boolean fits(Cell cell) {
    int width = laneWidth(cell);
    return width >= 2 && (cell.n() <= 1 << width || 2L * (cell.mu() + 1) * cell.k() <= 1 << width);
  }

  private static int laneWidth(Cell cell) {
    return Math.min(WIDEST_LANE, Long.SIZE / cell.k());
  }

  /** From the zeros of each individual in turn, labelled below n and μk. The array is reused. */
  public PackedZeros(Cell cell, RandomStream random, int[] zeros) {
    super(cell, random);
    unpacked = zeros;
    width = laneWidth(cell);
    laneMask = (1L << width) - 1;
    long bits = 0;
    individuals = new long[mu + 1];
    for (int lane = 0; lane < k; lane++) {
      bits |= 1L << (lane * width);
      for (int x = 0; x < mu; x++) {
        individuals[x] |= (long) zeros[x * k + lane] << (lane * width);
      }
    }
    lowBits = bits;
    topBits = bits << (width - 1);
    long stock = Long.SIZE * (1L + (mu + 1L) * k / 4); // Decides trajectories.
    labels = n <= 1 << width ? null : new Labels((int) Math.min(1 << width, stock));
  }

  private int labelIn(long individual, int lane) {
    return (int) ((individual >>> (lane * width)) & laneMask);
  }

  /** The lanes of an individual that hold something other than this label. */
  private long lanesWithout(long individual, long label) {
    long difference = individual ^ (label * lowBits);
    long below = topBits - lowBits;
    // Adding all ones below the top bit carries into it unless they were all zero.
    return (((difference & below) + below) | difference) & topBits;
  }

  @Override
  public int crossover(int x, int y) {
    parent = individuals[x];
    mate = individuals[y];
    long onlyInParent = topBits;
    long onlyInMate = 0;
    long rest = mate;
    for (long lane = 1L << (width - 1); (lane & topBits) != 0; lane <<= width, rest >>>= width) {
      long others = lanesWithout(parent, rest & laneMask);
      onlyInParent &= others;
      onlyInMate |= others == topBits ? lane : 0;
    }
    long coins = random.nextLong();
    parentLanes = topBits ^ (onlyInParent & coins);
    mateLanes = onlyInMate & (coins << 1);
    return Long.bitCount(parentLanes) + Long.bitCount(mateLanes);
  }

  @Override
  public void mutate(int flippedZeros) {
    long fromParent = parentLanes;
    long fromMate = mateLanes;
    for (int i = 0; i < flippedZeros; i++) {
      int inParent = Long.bitCount(fromParent);
      int flipped = random.nextInt(inParent + Long.bitCount(fromMate));
      if (flipped < inParent) {
        fromParent ^= nthBit(fromParent, flipped);
      } else {
        fromMate ^= nthBit(fromMate, flipped - inParent);
      }
    }
    long child = parent;
    long vacant = topBits ^ fromParent;
    for (; fromMate != 0; fromMate &= fromMate - 1, vacant &= vacant - 1) {
      child = put(child, vacant, (mate >>> shift(fromMate)) & laneMask);
    }
    individuals[mu] = vacant == 0 ? child : flipOnes(child, vacant);
  }

  /** Fills the vacant lanes with positions that were ones in the child before mutation. */
  private long flipOnes(long child, long vacant) {
    if (labels != null && labels.areShortOf(k)) {
      labels.freeAll();
      for (int label : unpack(individuals)) {
        labels.hold(label >>> 6, 1L << label);
      }
    }
    while (vacant != 0) {
      int position = random.nextInt(n);
      // If the label clashes it was in use before, so a draw that is rejected uses up no label.
      long label = labels == null ? position : labels.of(position);
      long clash =
          (parentLanes & ~lanesWithout(parent, label))
              | (mateLanes & ~lanesWithout(mate, label))
              | (topBits & ~vacant & ~lanesWithout(child, label));
      if (clash == 0) {
        child = put(child, vacant, label);
        vacant &= vacant - 1;
      }
    }
    return child;
  }

  /** Where the first of these lanes begins. */
  private int shift(long lanes) {
    return Long.numberOfTrailingZeros(lanes) - (width - 1);
  }

  /** Writes a label into the first of these lanes. */
  private long put(long individual, long lanes, long label) {
    int shift = shift(lanes);
    return (individual & ~(laneMask << shift)) | (label << shift);
  }

  private int[] unpack(long[] packed) {
    for (int lane = 0; lane < k; lane++) {
      for (int x = 0; x < mu; x++) {
        unpacked[x * k + lane] = labelIn(packed[x], lane);
      }
    }
    return unpacked;
  }

  @Override
  public int hammingDistance(int x, int y) {
    long onlyInX = topBits;
    for (int lane = 0; lane < k; lane++) {
      onlyInX &= lanesWithout(individuals[x], labelIn(individuals[y], lane));
    }
    return 2 * Long.bitCount(onlyInX);
  }

  @Override
  public void admit(int individual) {
    individuals[individual] = individuals[mu];
  }

  @Override
  public void listZeros(int x, int[] into) {
    for (int lane = 0; lane < k; lane++) {
      into[lane] = labelIn(individuals[x], lane);
    }
  }

  @Override
  public Supplier<int[]> snapshot() {
    long[] frozen = individuals.clone();
    return () -> unpack(frozen);
  }

  @Override
  public int cost() {
    return 20;
  }
}
