package org.jumpsweep.algorithm.cga;

import static org.jumpsweep.algorithm.cga.InnerFrequencies.ONE;

import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;

/**
 * The compact GA's frequencies, with the points 0 and 1 that it sampled last. All positions are
 * alike, so they have no order, and those at the borders 1/n and 1 − 1/n are only counted.
 */
final class Frequencies {
  /** The bits at one border, and how many of them strayed to the unlikely value. */
  private final class Border {
    int bits;
    int inBoth;

    /** By point. */
    final int[] inOneAlone = new int[2];

    void sampleTwo() {
      int inFirst = strayed(bits);
      inBoth = strayed(inFirst);
      inOneAlone[0] = inFirst - inBoth;
      inOneAlone[1] = strayed(bits - inFirst);
    }

    private int strayed(int among) {
      return among == 0 ? 0 : strays.among(among, random);
    }

    int strayedIn(int point) {
      return inOneAlone[point] + inBoth;
    }
  }

  private final Flips strays;
  private final RandomStream random;
  private final long step;
  private final long margin;
  private final Border lower = new Border();
  private final Border upper = new Border();
  private final InnerFrequencies inner;

  /** By point. */
  final int[] zeros = new int[2];

  /** All are 1/2, or for the plateau start at the borders that match a point with k zeros. */
  Frequencies(Cell cell, Flips strays, RandomStream random) {
    this.strays = strays;
    this.random = random;
    step = ONE / cell.mu();
    margin = ONE / cell.n();
    inner = new InnerFrequencies(cell.n(), random);
    if (cell.start() == Start.PLATEAU) {
      lower.bits = cell.k();
      upper.bits = cell.n() - cell.k();
    } else {
      add(ONE / 2, cell.n());
    }
  }

  void sampleTwo() {
    lower.sampleTwo();
    upper.sampleTwo();
    for (int point = 0; point < 2; point++) {
      zeros[point] =
          inner.sample(point) + lower.bits - lower.strayedIn(point) + upper.strayedIn(point);
    }
  }

  void moveTowards(int winner) {
    inner.moveTowards(winner, step, margin, frequency -> add(frequency, 1));
    // A bit leaves its border if it strayed in the winner alone.
    lower.bits -= lower.inOneAlone[winner];
    upper.bits -= upper.inOneAlone[winner];
    add(margin + step, lower.inOneAlone[winner]);
    add(ONE - margin - step, upper.inOneAlone[winner]);
  }

  /** Adds bits with this frequency, clamped to the borders. */
  private void add(long frequency, int bits) {
    if (frequency <= margin) {
      lower.bits += bits;
    } else if (frequency >= ONE - margin) {
      upper.bits += bits;
    } else {
      for (int i = 0; i < bits; i++) {
        inner.add(frequency);
      }
    }
  }

  /** Roughly the nanoseconds of an iteration. */
  long cost() {
    return 120L + inner.size;
  }
}
