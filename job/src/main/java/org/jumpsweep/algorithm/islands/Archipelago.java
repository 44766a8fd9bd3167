package org.jumpsweep.algorithm.islands;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Best;
import org.jumpsweep.algorithm.sampler.FlipWindow;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.kernel.sampler.Hypergeometric;

/**
 * A run of the island model, which plays only the steps that may change an island.
 *
 * <p>Unless an island accepts a point with more zeros, a change must flip one of its zeros. Let
 * each island number its bits with the zeros first. Then a step changes nothing without a flip in a
 * window that holds every island's zeros, and the wait for such a flip is one geometric draw.
 */
final class Archipelago {
  /** By level: the window of 2^level bits, or of all n. They are made when first needed. */
  private static final LastUsed<Cell, @Nullable FlipWindow[]> WINDOWS =
      new LastUsed<>(cell -> new FlipWindow[Integer.SIZE]);

  private final Cell cell;
  private final RandomStream random;
  private final Best best;
  private final Landscape landscape;
  private final Island[] islands;
  private final Receiver receiver;
  private final @Nullable FlipWindow[] windows;

  /** By level, the islands for which that window is the smallest that will do. */
  private final int[] needing = new int[Integer.SIZE];

  private int level;
  private int onPlateau;

  /** The islands that have made their step in this iteration. */
  private int stepped;

  Archipelago(Cell cell, RandomStream random, Best best) {
    this.cell = cell;
    this.random = random;
    this.best = best;
    landscape = best.landscape();
    islands = new Island[cell.mu()];
    receiver = new Receiver(islands, random, best);
    windows = WINDOWS.of(cell);
  }

  void run() {
    for (int i = 0; i < islands.length && best.isSearching(); i++) {
      islands[i] = new Island(cell, random);
      needing[0]++;
      settle(islands[i], best.evaluate(islands[i].zeros));
      best.worked(50L + islands[i].zeros);
    }
    while (best.isSearching()) {
      FlipWindow window = window();
      long quiet = isFrozen() ? Long.MAX_VALUE : window.quiet().next(random);
      pass(Math.min(quiet, Kernel.MAX_EVALUATIONS));
      if (best.isSearching()) {
        step(islands[stepped++], window);
      }
    }
  }

  /** At χ = n every offspring is its parent's complement, which no island may ever accept. */
  private boolean isFrozen() {
    return cell.chi() == cell.n()
        && Stream.of(islands).allMatch(each -> landscape.rank(cell.n() - each.zeros) < each.rank);
  }

  /** Passes steps that change nothing, and the receiver's turns up to the step after them. */
  private void pass(long steps) {
    int mu = islands.length;
    long end = stepped + steps;
    if (end < mu) {
      best.spend(steps);
      stepped = (int) end;
      return;
    }
    long turns = end < 2L * mu ? 1 : end / mu;
    best.spend(mu - stepped);
    receiver.takeTurns(turns);
    stepped = (int) (end - turns * mu);
    if (best.isSearching()) {
      best.spend(stepped);
    }
  }

  /** A step of the (1+1) EA, given that a bit in the window flips. */
  private void step(Island island, FlipWindow window) {
    int zeros = island.zeros;
    int inside = window.inside().next(random);
    int gained = Hypergeometric.draw(window.size(), zeros, inside, random);
    int lost = inside - gained + window.outside().next(random);
    best.worked(50 + 10L * (gained + lost));
    int rank = best.evaluate(zeros - gained + lost);
    if (rank >= island.rank) {
      island.flip(gained, lost, random);
      receiver.forget();
      settle(island, rank);
    }
  }

  /** Takes note of an island's new point. Its rank never falls, and seldom rises. */
  private void settle(Island island, int rank) {
    if (rank > island.rank) {
      int plateau = landscape.rank(cell.k());
      if (island.rank < plateau && rank >= plateau && ++onPlateau == islands.length) {
        best.noteLeastRank(plateau);
      }
      island.rank = rank;
      island.mostZeros = landscape.mostZeros(rank);
    }
    int watched = island.mostZeros > island.zeros ? cell.n() : Math.max(1, island.zeros);
    needing[island.level]--;
    island.level = Integer.SIZE - Integer.numberOfLeadingZeros(watched - 1);
    needing[island.level]++;
    level = Math.max(level, island.level);
  }

  private FlipWindow window() {
    while (needing[level] == 0) {
      level--;
    }
    FlipWindow window = windows[level];
    if (window == null) {
      window = FlipWindow.of(cell, Math.min(cell.n(), 1 << level));
      windows[level] = window;
    }
    return window;
  }
}
