package org.jumpsweep.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jumpsweep.config.Defaults;

/** Random cells of all built-in algorithms, functions, starts and sizes, for the benchmarks. */
public final class CellDraw {
  /** They take turns. The GA has three, for its tie rules and its two engines. */
  private static final List<String> ALGORITHMS =
      List.of(
          "ga",
          "ea",
          "ollga",
          "rls",
          "ga",
          "heavy_ollga",
          "sd_ea",
          "cga",
          "ga",
          "adaptive_ollga",
          "sd_rls",
          "islands");

  private static final List<String> EXPRESSIONS =
      List.of(
          "max(ones, zeros)",
          "if(ones == 0, n + 1, ones)",
          "if(zeros == 0, 1, 0)",
          "if(zeros == 0, n, floor(ones / k))",
          "-abs(zeros - k)",
          "ones - 2 * mod(ones, k + 1)");

  private static final int LEAST_N = 10;
  private static final int MOST_N = 1_000_000;

  /** The most bits in a population, so that a run needs a small heap. */
  private static final int MOST_BITS = 100_000_000;

  private final SplittableRandom random;

  private CellDraw(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The first so many cells of this seed. */
  public static List<Cell> of(long seed, int count) {
    CellDraw draw = new CellDraw(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> draw.cell(ALGORITHMS.get(i % ALGORITHMS.size())))
        .toList();
  }

  private Cell cell(String algorithm) {
    int n = whole(LEAST_N, MOST_N);
    int k = whole(2, random.nextInt(4) == 0 ? n / 2 : Math.min(8, n / 2));
    boolean isUniform = algorithm.equals("cga") || random.nextInt(3) > 0;
    Map<Axis, Object> values = new HashMap<>();
    values.put(Axis.ALGORITHM, algorithm);
    values.put(Axis.N, n);
    values.put(Axis.K, k);
    values.put(Axis.START, isUniform ? Start.UNIFORM : Start.PLATEAU);
    values.put(Axis.FUNCTION, function(k));
    boolean hasBeta = algorithm.equals("heavy_ollga") || random.nextInt(4) == 0;
    for (Axis axis : Algorithms.find(algorithm).orElseThrow().parameters()) {
      if (hasBeta || !axis.name().equals("beta")) {
        values.put(axis, value(axis, n));
      }
    }
    if (values.keySet().stream().anyMatch(axis -> axis.name().equals("beta"))) {
      values.put(Axis.CHI, n / 2);
    }
    return Defaults.complete(values);
  }

  /** A third each are Jump, any preset, and an expression. */
  private Objective function(int k) {
    return switch (random.nextInt(3)) {
      case 0 -> Objective.JUMP;
      case 1 -> {
        String preset = any(Objective.PRESETS);
        yield preset.equals("jump") ? Objective.jump(whole(1, k)) : Objective.of(preset);
      }
      default -> Objective.of(any(EXPRESSIONS));
    };
  }

  /** The literature's usual value in half of the draws, if it has one. */
  private Object value(Axis axis, int n) {
    boolean isUsual = random.nextBoolean();
    return switch (axis.name()) {
      case "mu" -> whole(2, Math.min(10_000, MOST_BITS / n));
      case "chi" -> isUsual ? 1 : real(0.1, Math.sqrt(n));
      case "p_c" -> isUsual ? 1 : any(List.of(0, 0.1, 0.5, 0.9));
      case "ties" -> isUsual ? "uniform" : any(axis.words());
      case "beta", "offspring_beta" -> isUsual ? 1.5 : real(1.1, 3);
      case "offspring" -> whole(1, n);
      case "bias" -> real(0.01, 0.5);
      case "update_strength" -> isUsual ? 1.5 : real(1.1, 4);
      case "reliability" -> isUsual ? "n^4" : "n";
      default -> throw new IllegalStateException("say here how to draw " + axis);
    };
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Uniform on a logarithmic scale. */
  private int whole(int least, int most) {
    return (int) (least * StrictMath.pow((most + 1.0) / least, random.nextDouble()));
  }

  /** Uniform on a logarithmic scale, to two decimals. */
  private double real(double least, double most) {
    return Math.round(100 * least * StrictMath.pow(most / least, random.nextDouble())) / 100.0;
  }
}
