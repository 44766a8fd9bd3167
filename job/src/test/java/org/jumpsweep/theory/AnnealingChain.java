package org.jumpsweep.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;

/**
 * The exact runtime of annealing at the rate 1/n, for an n up to about 100. It follows the law of
 * the zeros step by step until no loss has a chance of e^-50, and then solves the chain.
 */
public final class AnnealingChain {
  private final Landscape landscape;
  private final int n;
  private final double[][] mutation;

  private AnnealingChain(Cell cell) {
    landscape = Landscape.of(cell);
    n = cell.n();
    FlipChances chances = new FlipChances(cell.with(Axis.ALGORITHM, "ea").with(Axis.CHI, 1));
    mutation = new double[n + 1][n + 1];
    for (int zeros = 0; zeros <= n; zeros++) {
      int from = zeros;
      Arrays.setAll(mutation[from], next -> Log10.value(chances.of(from, next).log10()));
    }
  }

  /** Each step takes the share {@code cooling} off the temperature, which may be 0. */
  public static double runtime(Cell cell, double temperature, double cooling) {
    AnnealingChain chain = new AnnealingChain(cell);
    Landscape landscape = chain.landscape;
    int[] open = IntStream.rangeClosed(0, cell.n()).filter(z -> !landscape.isOptimum(z)).toArray();
    double[] law = new double[cell.n() + 1];
    for (int zeros : open) {
      law[zeros] =
          cell.start() == Start.UNIFORM
              ? Log10.value(Log10.ofBinomial(cell.n(), 0.5, zeros))
              : zeros == cell.k() ? 1 : 0;
    }
    double[] values =
        IntStream.of(open).mapToDouble(landscape::value).distinct().sorted().toArray();
    double leastLoss =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .min()
            .orElse(1);
    double runtime = 1;
    for (; cooling > 0 && leastLoss / temperature < 50; temperature *= 1 - cooling) {
      runtime += Arrays.stream(law).sum();
      law = chain.step(law, open, temperature);
    }
    List<Wide> times = chain.times(open, cooling > 0 ? 0 : temperature);
    for (int i = 0; i < open.length; i++) {
      runtime += Log10.value(times.get(i).times(Wide.of(law[open[i]])).log10());
    }
    return runtime;
  }

  private double[] step(double[] law, int[] open, double temperature) {
    double[] next = new double[n + 1];
    for (int from : open) {
      for (int to = Math.max(0, from - 20); to <= Math.min(n, from + 20); to++) {
        double mass = law[from] * mutation[from][to];
        double kept = acceptance(from, to, temperature);
        next[to] += landscape.isOptimum(to) ? 0 : mass * kept;
        next[from] += mass * (1 - kept);
      }
    }
    return next;
  }

  private List<Wide> times(int[] open, double temperature) {
    Absorption<Integer> absorption = new Absorption<>();
    for (int i = 0; i < open.length; i++) {
      absorption.number(absorption.states.size());
      for (int to = 0; to <= n; to++) {
        Wide chance = Wide.of(mutation[open[i]][to] * acceptance(open[i], to, temperature));
        if (landscape.isOptimum(to)) {
          absorption.addExit(i, chance, Wide.ZERO);
        } else if (to != open[i]) {
          absorption.addMove(i, Arrays.binarySearch(open, to), chance);
        }
      }
    }
    return absorption.solve(() -> {});
  }

  private double acceptance(int from, int to, double temperature) {
    if (landscape.rank(to) >= landscape.rank(from)) {
      return 1;
    }
    double exponent = (landscape.value(to) - landscape.value(from)) / temperature;
    return exponent < -700 ? 0 : Math.exp(exponent);
  }
}
