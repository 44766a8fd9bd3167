package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** One λ and one setting, both from the cell. */
final class FixedTuning implements Tuning {
  private final Cell cell;
  private final int offspring;
  private final double bias;
  private final List<OffspringBlock> blocks;

  FixedTuning(Cell cell) {
    this.cell = cell;
    offspring = (int) Ollga.OFFSPRING.number(cell);
    bias = Ollga.BIAS.number(cell);
    blocks = List.of(new OffspringBlock(offspring, 1, offspring, 0));
  }

  @Override
  public int nextOffspring(RandomStream random) {
    return offspring;
  }

  @Override
  public List<OffspringBlock> blocks() {
    return blocks;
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
    return cell.mutationRate();
  }

  @Override
  public double bias(int setting) {
    return bias;
  }

  @Override
  public int lastSettingUpTo(double strength) {
    return cell.chi() * bias <= strength ? 1 : 0;
  }
}
