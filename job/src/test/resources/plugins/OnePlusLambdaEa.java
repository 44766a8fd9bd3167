import java.util.List;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.RandomStream;

/** The (1+λ) EA: the fittest of λ mutants replaces the parent if it is at least as fit. */
public final class OnePlusLambdaEa implements PlainAlgorithm {
  private static final Axis LAMBDA = Axis.whole("lambda", 1, 1_000_000).withDefault("1");
  private static final Axis F = Axis.real("F", 0, 4).withDefault("1");

  @Override
  public String name() {
    return "one_plus_lambda";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(LAMBDA, F);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    int mutants = (int) LAMBDA.number(cell);
    boolean[] best = jump.startingPoint();
    int bestFitness = jump.evaluate(best);
    while (true) { // The evaluator ends the run, at the optimum or the budget.
      boolean[] parent = best;
      for (int i = 0; i < mutants; i++) {
        boolean[] mutant = parent.clone();
        for (int bit = 0; bit < mutant.length; bit++) {
          mutant[bit] ^= random.nextDouble() < F.number(cell) / cell.n();
        }
        int fitness = jump.evaluate(mutant);
        if (fitness >= bestFitness) {
          best = mutant;
          bestFitness = fitness;
        }
      }
    }
  }
}
