import java.util.List;
import org.jumpsweep.kernel.*;

/** The (μ+1) GA that draws several pairs of parents, and crosses the first of the most distant. */
public class DistantParentsGa implements PlainAlgorithm {
  static final Axis PAIRS = Axis.whole("pairs", 1, 1000).withDefault("2");

  @Override
  public String name() {
    return "distant_parents";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.MU, Axis.CHI, Axis.P_C, PAIRS);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator f) {
    int pairs = (int) PAIRS.number(cell);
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
        Point y = population[random.nextInt(mu)];
        for (int i = 1; i < pairs; i++) {
          Point u = population[random.nextInt(mu)];
          Point v = population[random.nextInt(mu)];
          if (f.distance(u, v) > f.distance(x, y)) {
            x = u;
            y = v;
          }
        }
        x = f.cross(x, y);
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
