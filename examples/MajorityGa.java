import java.util.List;
import org.jumpsweep.kernel.*;

/** The (μ+1) GA in which three parents vote on each bit of their offspring. */
public class MajorityGa implements PlainAlgorithm {
  @Override
  public String name() {
    return "majority_ga";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.MU, Axis.CHI, Axis.P_C);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator f) {
    int mu = cell.mu();
    Point[] population = new Point[mu + 1]; // The last is the offspring.
    int[] fitness = new int[mu + 1];
    for (int i = 0; i < mu; i++) {
      population[i] = f.start();
      fitness[i] = f.evaluate(population[i]);
    }
    while (true) {
      Point x = population[random.nextInt(mu)];
      if (random.nextDouble() < cell.pC()) {
        x = f.majority(x, population[random.nextInt(mu)], population[random.nextInt(mu)]);
      }
      population[mu] = f.mutate(x, cell.mutationRate());
      fitness[mu] = f.evaluate(population[mu]);
      int loser = loser(fitness, random);
      population[loser] = population[mu];
      fitness[loser] = fitness[mu];
    }
  }

  /** The index of one of the least fit, chosen uniformly. */
  static int loser(int[] fitness, RandomStream random) {
    int least = Integer.MAX_VALUE;
    for (int each : fitness) {
      least = Math.min(least, each);
    }
    int drawn = random.nextInt(fitness.length);
    while (fitness[drawn] != least) {
      drawn = random.nextInt(fitness.length);
    }
    return drawn;
  }
}
