package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** Each individual as the sorted list of its k zeros: O(k) per offspring, whatever n. */
public final class ZeroLists extends PlateauPopulation {
  private final int[] zeros;

  /** The child of the last crossover, and after mutation the offspring. */
  private final int[] child = new int[2 * k + 1];

  private final int[] fresh = new int[k];
  private int childSize;

  /** From the sorted zeros of each individual in turn. The array is kept, and changed. */
  public ZeroLists(Cell cell, RandomStream random, int[] zeros) {
    super(cell, random);
    this.zeros = zeros;
  }

  @Override
  public int crossover(int x, int y) {
    int i = x * k;
    int j = y * k;
    int endX = i + k;
    int endY = j + k;
    int size = 0;
    long coins = 0;
    // A merge without branches. Every zero gets a coin; one that both parents have ignores it.
    for (int step = 0; i < endX || j < endY; step++) {
      if (step % Long.SIZE == 0) {
        coins = random.nextLong();
      }
      int a = i < endX ? zeros[i] : Cell.MAX_N;
      int b = j < endY ? zeros[j] : Cell.MAX_N;
      int inX = (a - b - 1) >>> 31;
      int inY = (b - a - 1) >>> 31;
      child[size] = Math.min(a, b);
      size += (inX & inY) | ((int) (coins >>> step) & 1);
      i += inX;
      j += inY;
    }
    childSize = size;
    return size;
  }

  @Override
  public void mutate(int flippedZeros) {
    int kept = childSize - flippedZeros;
    int added = k - kept;
    drawOnes(added);
    for (int size = childSize; size > kept; size--) {
      int flipped = random.nextInt(size);
      System.arraycopy(child, flipped + 1, child, flipped, size - 1 - flipped);
    }
    for (int to = k - 1; added > 0; to--) {
      boolean fromChild = kept > 0 && child[kept - 1] > fresh[added - 1];
      child[to] = fromChild ? child[--kept] : fresh[--added];
    }
  }

  /** Fills {@code fresh} with a sorted random set of the child's ones. */
  private void drawOnes(int count) {
    int size = 0;
    while (size < count) {
      int position = random.nextInt(n);
      int place = -1 - Arrays.binarySearch(fresh, 0, size, position);
      if (place >= 0 && Arrays.binarySearch(child, 0, childSize, position) < 0) {
        System.arraycopy(fresh, place, fresh, place + 1, size++ - place);
        fresh[place] = position;
      }
    }
  }

  @Override
  public int hammingDistance(int x, int y) {
    int[] first = x < mu ? zeros : child;
    int start = x < mu ? x * k : 0;
    int shared = 0;
    for (int i = 0, j = 0; i < k && j < k; ) {
      int a = first[start + i];
      int b = zeros[y * k + j];
      shared += a == b ? 1 : 0;
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
    return 2 * (k - shared);
  }

  @Override
  public void admit(int individual) {
    System.arraycopy(child, 0, zeros, individual * k, k);
  }

  @Override
  public void listZeros(int x, int[] labels) {
    System.arraycopy(x < mu ? zeros : child, x < mu ? x * k : 0, labels, 0, k);
  }

  @Override
  public int cost() {
    return 20 + 4 * k;
  }
}
