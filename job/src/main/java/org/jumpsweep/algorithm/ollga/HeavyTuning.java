package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Zipf;

/** λ and the setting s follow power laws. The mutation rate and the bias are both √(s/n). */
final class HeavyTuning implements Tuning {
  private final Cell cell;
  private final double beta;
  private final double totalWeight;
  private final Zipf settings;
  private final Zipf offspring;
  private final List<OffspringBlock> blocks;

  HeavyTuning(Cell cell) {
    this.cell = cell;
    beta = HeavyTail.BETA.number(cell);
    totalWeight = Zipf.totalWeight(beta, (int) cell.chi());
    settings = HeavyTail.strengths(cell);
    int limit = (int) Ollga.OFFSPRING.number(cell);
    double exponent = HeavyOllga.OFFSPRING_BETA.number(cell);
    offspring = new Zipf(exponent, limit);
    blocks = OffspringBlock.ofPowerLaw(exponent, limit);
  }

  @Override
  public int nextOffspring(RandomStream random) {
    return offspring.next(random);
  }

  @Override
  public List<OffspringBlock> blocks() {
    return blocks;
  }

  @Override
  public int nextSetting(RandomStream random) {
    return settings.next(random);
  }

  @Override
  public double chanceOf(int setting) {
    return StrictMath.pow(setting, -beta) / totalWeight;
  }

  @Override
  public double mutationRate(int setting) {
    return Math.sqrt((double) setting / cell.n());
  }

  @Override
  public double bias(int setting) {
    return mutationRate(setting);
  }

  @Override
  public int lastSettingUpTo(double strength) {
    return (int) Math.min(cell.chi(), strength);
  }
}
