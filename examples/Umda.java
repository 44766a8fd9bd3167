import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jumpsweep.kernel.*;

/** The univariate marginal distribution algorithm. It needs single bits, so it works on arrays. */
public class Umda implements PlainAlgorithm {
  static final Axis LAMBDA = Axis.whole("lambda", 2, 1_000_000).withDefault("2 * mu");

  @Override
  public String name() {
    return "umda";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.MU, LAMBDA);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator f) {
    int n = cell.n();
    int mu = cell.mu();
    int lambda = (int) LAMBDA.number(cell);
    double[] frequency = new double[n];
    Arrays.fill(frequency, 0.5);
    while (true) {
      boolean[][] x = new boolean[lambda][n];
      int[] fitness = new int[lambda];
      List<Integer> order = new ArrayList<>();
      for (int j = 0; j < lambda; j++) {
        for (int i = 0; i < n; i++) {
          x[j][i] = random.nextDouble() < frequency[i];
        }
        fitness[j] = f.evaluate(x[j]);
        order.add(j);
      }
      // The samples are independent and alike, so their order breaks ties uniformly.
      order.sort(Comparator.comparingInt(j -> -fitness[j]));
      for (int i = 0; i < n; i++) {
        double ones = 0;
        for (int j : order.subList(0, mu)) {
          ones += x[j][i] ? 1 : 0;
        }
        frequency[i] = Math.max(1.0 / n, Math.min(1 - 1.0 / n, ones / mu));
      }
    }
  }

  @Override
  public void check(Cell cell) {
    if (LAMBDA.number(cell) < cell.mu() || cell.n() < 2 || cell.start() != Start.UNIFORM) {
      throw new IllegalArgumentException("umda needs lambda >= mu, n >= 2 and the uniform start");
    }
  }
}
