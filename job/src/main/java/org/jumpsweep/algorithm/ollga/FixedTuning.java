package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** One λ and one setting. */
record FixedTuning(int n, int mostOffspring, double chi, double fixedBias) implements Tuning {
  FixedTuning(Cell cell) {
    this(cell.n(), (int) Ollga.OFFSPRING.number(cell), cell.chi(), Ollga.BIAS.number(cell));
  }

  @Override
  public int nextOffspring(RandomStream random) {
    return mostOffspring;
  }

  @Override
  public List<OffspringBlock> blocks() {
    return List.of(new OffspringBlock(mostOffspring, 1, mostOffspring, 0));
  }

  @Override
  public int nextSetting(RandomStream random) {
    return 1;
  }

  @Override
  public double chanceOf(int setting) {
    return 1;
  }

  @Override
  public double mutationRate(int setting) {
    return chi / n;
  }

  @Override
  public double bias(int setting) {
    return fixedBias;
  }

  @Override
  public int lastSettingUpTo(double strength) {
    return chi * fixedBias <= strength ? 1 : 0;
  }
}
