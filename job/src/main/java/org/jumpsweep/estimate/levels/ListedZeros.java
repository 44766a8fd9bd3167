package org.jumpsweep.estimate.levels;

import java.util.Arrays;
import org.jumpsweep.kernel.Cell;

/**
 * A population on the plateau. Of each individual's k zeros, {@code width} are listed, and the rest
 * are shared by all. Positions are alike, so they are numbered from 0 as needed: every position
 * beyond {@link #holders} has a one in every individual.
 */
final class ListedZeros {
  final int width;

  /** Individual i's zeros are at the positions from index i · width on. */
  final short[] zeros;

  /** By position, how many individuals have a zero there. */
  final short[] holders;

  /** k minus the number of zeros that all individuals share: 0 for a single species. */
  int level;

  ListedZeros(Cell cell, short[] zeros) {
    int mu = cell.mu();
    this.zeros = zeros;
    width = zeros.length / mu;
    holders = new short[positions(cell, width)];
    level = width;
    for (short position : zeros) {
      level -= ++holders[position] == mu ? 1 : 0;
    }
  }

  ListedZeros(ListedZeros original) {
    width = original.width;
    zeros = original.zeros.clone();
    holders = original.holders.clone();
    level = original.level;
  }

  static ListedZeros ofOneSpecies(Cell cell) {
    return new ListedZeros(cell, new short[0]);
  }

  /** A copy that lists more of the shared zeros. */
  ListedZeros widened(Cell cell, int newWidth) {
    short[] wider = new short[cell.mu() * newWidth];
    for (int i = 0; i < cell.mu(); i++) {
      System.arraycopy(zeros, i * width, wider, i * newWidth, width);
      for (int added = 0; added < newWidth - width; added++) {
        wider[i * newWidth + width + added] = (short) (holders.length + added);
      }
    }
    return new ListedZeros(cell, wider);
  }

  /** A copy with any width from its level on, and its positions numbered afresh. */
  ListedZeros relisted(Cell cell, int newWidth) {
    int shared = newWidth - level;
    short[] listed = new short[cell.mu() * newWidth];
    int[] numbers = new int[holders.length];
    Arrays.fill(numbers, -1);
    int unused = shared;
    for (int i = 0, at = 0; i < cell.mu(); i++) {
      for (short position = 0; position < shared; position++) {
        listed[at++] = position;
      }
      for (int j = i * width; j < (i + 1) * width; j++) {
        if (holders[zeros[j]] < cell.mu()) {
          numbers[zeros[j]] = numbers[zeros[j]] < 0 ? unused++ : numbers[zeros[j]];
          listed[at++] = (short) numbers[zeros[j]];
        }
      }
    }
    return new ListedZeros(cell, listed);
  }

  /** Enough positions that an unused one is found quickly, or else all there are. */
  static int positions(Cell cell, int width) {
    return Math.min(2 * cell.mu() * width, cell.n() - cell.k() + width);
  }

  void replace(int individual, int[] offspring, int mu) {
    int from = individual * width;
    int change = 0;
    for (int i = 0; i < width; i++) {
      change += holders[zeros[from + i]]-- == mu ? 1 : 0;
    }
    for (int i = 0; i < width; i++) {
      zeros[from + i] = (short) offspring[i];
      change -= ++holders[offspring[i]] == mu ? 1 : 0;
    }
    level += change;
  }
}
