package org.jumpsweep.stats.doubt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jumpsweep.config.Defaults;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.RandomFunctions;
import org.jumpsweep.kernel.Start;

/** Valid cells of any algorithm, drawn from the ranges that its axes declare. */
final class RandomCells {
  enum Kind {
    JUMP,
    PRESET,
    EXPRESSION,
    /** Two or three traps at random places. */
    TRAPS
  }

  /** Where a range without an end is cut. */
  private static final double LARGEST = 1e9;

  private RandomCells() {}

  static Cell draw(Algorithm algorithm, Kind kind, RandomGenerator random) {
    while (true) {
      try {
        Cell cell = attempt(algorithm, kind, random);
        cell =
            cell.with(
                Axis.FUNCTION,
                switch (kind) {
                  case JUMP -> Objective.JUMP;
                  case PRESET -> RandomFunctions.preset(cell.k(), random);
                  case EXPRESSION -> RandomFunctions.expression(random);
                  case TRAPS -> traps(cell.n(), random);
                });
        Algorithms.of(cell);
        return cell;
      } catch (IllegalArgumentException valuesDoNotGoTogether) {
        // Draw again.
      }
    }
  }

  /**
   * Gaps in OneMax. Half of them lie where from a third to one in 30,000 of the runs start below
   * them, and are wide. A gap is low and flat, or falls, or rises as after a cliff, or is level.
   */
  private static Objective traps(int n, RandomGenerator random) {
    String text = "ones";
    for (int left = 2 + random.nextInt(2); left > 0; left--) {
      boolean isRare = random.nextBoolean();
      int width = whole(2, isRare ? 10 : 4, random);
      int from =
          isRare
              ? (int) (n / 2.0 - random.nextDouble(0.4, 4) * Math.sqrt(n) / 2)
              : random.nextBoolean() ? n - width : random.nextInt(n - width);
      List<String> gaps = List.of("0", "-ones", "ones - " + (width + 0.5), "" + from);
      text =
          "if(ones > %s && ones < %s, %s, %s)"
              .formatted(from, from + width, gaps.get(random.nextInt(gaps.size())), text);
    }
    return Objective.of(text);
  }

  private static Cell attempt(Algorithm algorithm, Kind kind, RandomGenerator random) {
    boolean hasDenseChain = algorithm.parameters().contains(AuditedPlugins.TEMPERATURE);
    int n = whole(kind == Kind.TRAPS ? 16 : 4, hasDenseChain ? 100 : 2000, random);
    Map<Axis, Object> values = new HashMap<>();
    values.put(Axis.N, n);
    values.put(Axis.K, whole(1, n, random));
    values.put(
        Axis.START, kind == Kind.TRAPS || random.nextBoolean() ? Start.UNIFORM : Start.PLATEAU);
    values.put(Axis.ALGORITHM, algorithm.name());
    for (Axis axis : algorithm.parameters()) {
      if (axis.equals(Axis.MU) || axis.equals(Axis.CHI)) {
        values.put(
            axis, axis.equals(Axis.MU) ? whole(2, 300, random) : real(0.02, n / 2.0, random));
      } else if (axis.isRequired() || random.nextBoolean()) {
        values.put(axis, value(axis, n, random));
      }
    }
    return Defaults.complete(values);
  }

  /** Any word; or a number, which is one of its range's ends in a fifth of the draws. */
  private static Object value(Axis axis, int n, RandomGenerator random) {
    if (axis.kind() == Axis.Kind.WORD) {
      return axis.words().get(random.nextInt(axis.words().size()));
    }
    double most = axis.admits(axis.max(), n) ? Math.min(axis.max(), LARGEST) : n;
    if (random.nextInt(5) == 0) {
      return random.nextBoolean() ? axis.min() : most;
    }
    return axis.kind() == Axis.Kind.WHOLE
        ? whole((int) Math.max(1, axis.min()), (int) most, random)
        : real(axis.min() > 0 ? axis.min() : most / 20, most, random);
  }

  /** Uniform on a logarithmic scale. */
  static int whole(int least, int most, RandomGenerator random) {
    return (int) (least * StrictMath.pow((most + 1.0) / least, random.nextDouble()));
  }

  /** Uniform on a logarithmic scale, to three decimals. */
  static double real(double least, double most, RandomGenerator random) {
    return Math.round(1000 * least * StrictMath.pow(most / least, random.nextDouble())) / 1000.0;
  }
}
