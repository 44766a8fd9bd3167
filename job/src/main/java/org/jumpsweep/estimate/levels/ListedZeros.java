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

  private ListedZeros(int width, short[] zeros, short[] holders, int level) {
    this.width = width;
    this.zeros = zeros;
    this.holders = holders;
    this.level = level;
  }

  static ListedZeros ofOneSpecies() {
    return new ListedZeros(0, new short[0], new short[0], 0);
  }

  /** From each individual's k zeros in turn, at positions below n and μk. */
  static ListedZeros of(Cell cell, int[] all) {
    short[] zeros = new short[all.length];
    short[] holders = new short[positions(cell, cell.k())];
    int level = cell.k();
    for (int i = 0; i < all.length; i++) {
      zeros[i] = (short) all[i];
      level -= ++holders[all[i]] == cell.mu() ? 1 : 0;
    }
    return new ListedZeros(cell.k(), zeros, holders, level);
  }

  ListedZeros copy() {
    return new ListedZeros(width, zeros.clone(), holders.clone(), level);
  }

  /** A copy that lists more of the shared zeros. */
  ListedZeros widened(Cell cell, int newWidth) {
    int mu = cell.mu();
    short[] wider = new short[mu * newWidth];
    short[] more = Arrays.copyOf(holders, positions(cell, newWidth));
    for (int i = 0; i < mu; i++) {
      System.arraycopy(zeros, i * width, wider, i * newWidth, width);
      for (int added = 0; added < newWidth - width; added++) {
        wider[i * newWidth + width + added] = (short) (holders.length + added);
        more[holders.length + added]++;
      }
    }
    return new ListedZeros(newWidth, wider, more, level);
  }

  /** A copy with any width from its level on, and its positions numbered afresh. */
  ListedZeros relisted(Cell cell, int newWidth) {
    int mu = cell.mu();
    int shared = newWidth - level;
    short[] listed = new short[mu * newWidth];
    short[] counts = new short[positions(cell, newWidth)];
    int[] numbers = new int[holders.length];
    Arrays.fill(numbers, -1);
    int unused = shared;
    for (int i = 0, at = 0; i < mu; i++) {
      for (short position = 0; position < shared; position++) {
        listed[at++] = position;
      }
      for (int j = i * width; j < (i + 1) * width; j++) {
        if (holders[zeros[j]] < mu) {
          numbers[zeros[j]] = numbers[zeros[j]] < 0 ? unused++ : numbers[zeros[j]];
          listed[at++] = (short) numbers[zeros[j]];
        }
      }
    }
    for (short position : listed) {
      counts[position]++;
    }
    return new ListedZeros(newWidth, listed, counts, level);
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
