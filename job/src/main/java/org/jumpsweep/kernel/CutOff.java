package org.jumpsweep.kernel;

/** A landscape in which every point from some rank up is an optimum, or its mirror image. */
final class CutOff extends Landscape {
  /** The cell whose trial it serves. */
  final Cell original;

  private final Landscape whole;
  private final boolean isMirrored;

  CutOff(Cell original, Landscape whole, int goal, boolean isMirrored) {
    super(whole.n, goal);
    this.original = original;
    this.whole = whole;
    this.isMirrored = isMirrored;
  }

  /** The same without the cut. */
  CutOff uncut() {
    return new CutOff(original, whole, whole.bestRank(), isMirrored);
  }

  @Override
  public int rank(int zeros) {
    return Math.min(bestRank(), whole.rank(isMirrored ? n - zeros : zeros));
  }

  @Override
  double valueOfRank(int rank) {
    return whole.valueOfRank(rank);
  }

  @Override
  int levels() {
    return whole.levels() - levelsLost();
  }

  @Override
  int rankOfLevel(int level) {
    return level == 0 ? bestRank() : whole.rankOfLevel(level + levelsLost());
  }

  private int levelsLost() {
    int lost = 0;
    while (lost + 1 < whole.levels() && whole.rankOfLevel(lost + 1) >= bestRank()) {
      lost++;
    }
    return lost;
  }

  @Override
  public int mostZeros(int rank) {
    return isMirrored ? n : whole.mostZeros(rank);
  }

  @Override
  public boolean hasTies() {
    return whole.hasTies() || whole.rankOfLevel(1) >= bestRank();
  }
}
