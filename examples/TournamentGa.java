import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jumpsweep.kernel.*;

/** The (μ+λ) GA in which each parent is the fittest of a tournament. */
public class TournamentGa implements PlainAlgorithm {
  static final Axis LAMBDA = Axis.whole("lambda", 1, 1_000_000).withDefault("mu");
  static final Axis TOURNAMENT = Axis.whole("tournament", 1, 1000).withDefault("2");

  record Individual(Point x, int fitness) {}

  @Override
  public String name() {
    return "tournament_ga";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.MU, Axis.CHI, Axis.P_C, LAMBDA, TOURNAMENT);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator f) {
    int lambda = (int) LAMBDA.number(cell);
    int size = (int) TOURNAMENT.number(cell);
    int mu = cell.mu();
    List<Individual> population = new ArrayList<>();
    for (int i = 0; i < mu; i++) {
      Point x = f.start();
      population.add(new Individual(x, f.evaluate(x)));
    }
    while (true) {
      List<Individual> all = new ArrayList<>(population);
      for (int i = 0; i < lambda; i++) {
        Point child = winner(population, size, random);
        if (random.nextDouble() < cell.pC()) {
          child = f.cross(child, winner(population, size, random));
        }
        child = f.mutate(child, cell.mutationRate());
        all.add(new Individual(child, f.evaluate(child)));
      }
      random.shuffle(all); // so that ties are broken uniformly
      all.sort(Comparator.comparingInt(Individual::fitness).reversed());
      population = all.subList(0, mu);
    }
  }

  /** The fittest of so many individuals, which are drawn with replacement. */
  static Point winner(List<Individual> population, int size, RandomStream random) {
    Individual best = population.get(random.nextInt(population.size()));
    for (int i = 1; i < size; i++) {
      Individual other = population.get(random.nextInt(population.size()));
      best = other.fitness > best.fitness ? other : best;
    }
    return best.x;
  }
}
