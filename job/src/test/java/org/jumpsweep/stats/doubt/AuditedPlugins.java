package org.jumpsweep.stats.doubt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;

/** Plug-ins that state no knowledge: two without a hidden state, and two with one. */
public final class AuditedPlugins {
  static final Axis TEMPERATURE = Axis.real("temperature", 0.05, 20);

  /** The share of the temperature that each step takes off. */
  static final Axis COOLING = Axis.real("cooling", 0.001, 0.1);

  static final Axis SAMPLES = Axis.whole("samples", 4, 200);

  static final List<Algorithm> ALL =
      List.of(new PlainEa(), new Metropolis(), new Annealing(), new Umda());

  private AuditedPlugins() {}

  public static final class PlainEa extends Thermal {
    public PlainEa() {
      super("plain_ea");
    }
  }

  public static final class Metropolis extends Thermal {
    public Metropolis() {
      super("metropolis", TEMPERATURE);
    }
  }

  public static final class Annealing extends Thermal {
    public Annealing() {
      super("annealing", TEMPERATURE, COOLING);
    }
  }

  /** It mutates at the rate 1/n, and may accept a loss. A parameter that it lacks is 0. */
  abstract static class Thermal implements PlainAlgorithm {
    private final String name;
    private final List<Axis> parameters;

    Thermal(String name, Axis... parameters) {
      this.name = name;
      this.parameters = List.of(parameters);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<Axis> parameters() {
      return parameters;
    }

    double number(Axis axis, Cell cell) {
      return parameters.contains(axis) ? axis.number(cell) : 0;
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator jump) {
      double temperature = number(TEMPERATURE, cell);
      double kept = 1 - number(COOLING, cell);
      double logStay = StrictMath.log1p(-1.0 / cell.n());
      boolean[] x = jump.startingPoint();
      double value = jump.evaluateValue(x);
      while (true) {
        boolean[] y = x.clone();
        for (int i = gap(random, logStay); i < y.length; i += 1 + gap(random, logStay)) {
          y[i] = !y[i];
        }
        double next = jump.evaluateValue(y);
        if (next >= value || random.nextDouble() < StrictMath.exp((next - value) / temperature)) {
          x = y;
          value = next;
        }
        temperature = temperature < 1e-200 ? 0 : temperature * kept;
      }
    }

    private static int gap(RandomStream random, double logStay) {
      return (int) (StrictMath.log(1 - random.nextDouble()) / logStay);
    }
  }

  /** It sets each frequency to the share of ones in the fitter half, within 1/n and 1 − 1/n. */
  public record Umda() implements PlainAlgorithm {
    @Override
    public String name() {
      return "umda";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(SAMPLES);
    }

    @Override
    public void check(Cell cell) {
      if (cell.start() == Start.PLATEAU) {
        throw new IllegalArgumentException("umda has no plateau start");
      }
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator jump) {
      int n = cell.n();
      boolean[][] points = new boolean[(int) SAMPLES.number(cell)][n];
      int[] ranks = new int[points.length];
      int chosen = points.length / 2;
      double[] frequencies = new double[n];
      Arrays.fill(frequencies, 0.5);
      while (true) {
        for (int point = 0; point < points.length; point++) {
          for (int i = 0; i < n; i++) {
            points[point][i] = random.nextDouble() < frequencies[i];
          }
          ranks[point] = jump.evaluate(points[point]);
        }
        int[] ones = new int[n];
        IntStream.range(0, points.length)
            .boxed()
            .sorted(Comparator.comparingInt(point -> -ranks[point]))
            .limit(chosen)
            .forEach(point -> Arrays.setAll(ones, i -> ones[i] + (points[point][i] ? 1 : 0)));
        Arrays.setAll(
            frequencies, i -> Math.max(1.0 / n, Math.min(1 - 1.0 / n, (double) ones[i] / chosen)));
      }
    }
  }
}
