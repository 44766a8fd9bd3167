package org.jumpsweep.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.config.Defaults;

/** Cells for tests. */
public final class Cells {
  private Cells() {}

  /**
   * From "n k mu chi p_c start", then any algorithm but Algorithm 1, and then any function but
   * Jump.
   */
  public static Cell parse(String text) {
    String[] words = text.trim().split("\\s+", 8);
    return new Cell(
        Integer.parseInt(words[0]),
        Integer.parseInt(words[1]),
        Integer.parseInt(words[2]),
        Double.parseDouble(words[3]),
        Double.parseDouble(words[4]),
        Start.of(words[5]),
        words.length > 6 ? Variant.of(words[6]) : Variant.ALGORITHM_1,
        words.length > 7 ? Objective.of(words[7]) : Objective.JUMP);
  }

  /**
   * Any valid cell of {@code ga}: half are Algorithm 1, and the rest have a tie rule, β or both.
   */
  static Cell randomGa(long seed) {
    Cell cell = random(seed);
    SplittableRandom random = new SplittableRandom(~seed);
    if (random.nextBoolean()) {
      return cell;
    }
    cell = cell.with(Ties.AXIS, Ties.AXIS.words().get(random.nextInt(Ties.values().length)));
    boolean hasBeta = cell.chi() >= 1 && random.nextInt(3) == 0;
    return hasBeta ? cell.with(HeavyTail.BETA, random.nextInt(5) * 0.75) : cell;
  }

  /** Any valid cell of Algorithm 1 of modest size, with much weight on the edges. */
  static Cell random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = (int) Math.exp(random.nextDouble(Math.log(3000)));
    int[] gaps = {1, 2, 3, 5, 9, n, n - 1, n / 2 + 1, 1 + random.nextInt(n)};
    double[] chis = {0, 0.01, 1, 1, 1, 3, n, n / 2.0, random.nextDouble(n)};
    double[] rates = {0, 1, 1, random.nextDouble()};
    return new Cell(
        n,
        Math.max(1, Math.min(n, gaps[random.nextInt(gaps.length)])),
        2 + (int) Math.exp(random.nextDouble(-1, Math.log(150))),
        Math.min(n, chis[random.nextInt(chis.length)]),
        rates[random.nextInt(rates.length)],
        random.nextBoolean() ? Start.UNIFORM : Start.PLATEAU);
  }

  /** A small cell of any algorithm, mostly on a {@link RandomFunctions#table}. */
  static Cell onRandomFunction(String name, SplittableRandom random) {
    return withParameters(name, RandomFunctions.smallCell("ea", 1, 0, random), Map.of(), random);
  }

  /** A small cell on Jump, with much weight on the edges. */
  static Cell atTheEdges(String name, SplittableRandom random) {
    int n = 1 + random.nextInt(24);
    int k = Math.min(n, new int[] {1, 2, 3, n, n / 2 + 1}[random.nextInt(5)]);
    Cell shape = new Cell(n, k, 2, 1, 1, random.nextBoolean() ? Start.UNIFORM : Start.PLATEAU);
    return withParameters(
        name,
        shape,
        Map.of(
            "chi",
            List.of(0, 1e-9, 1, 1, Math.min(3, n), n / 2.0, n),
            "offspring",
            List.of(1, 2, 7, 1000, 1e9)),
        random);
  }

  private static Cell withParameters(
      String name, Cell shape, Map<String, List<?>> own, SplittableRandom random) {
    Map<Axis, Object> values =
        new HashMap<>(
            Map.of(
                Axis.N,
                shape.n(),
                Axis.K,
                shape.k(),
                Axis.FUNCTION,
                shape.function(),
                Axis.ALGORITHM,
                name));
    values.put(Axis.START, name.equals("cga") ? Start.UNIFORM : shape.start());
    for (Axis axis : Algorithms.find(name).orElseThrow().parameters()) {
      List<?> usual =
          switch (axis.name()) {
            case "mu" -> List.of(2, 3, 7);
            case "chi" -> List.of(0.05, 0.4, 1, 3, shape.n());
            case "p_c", "bias" -> List.of(0, 0.2, 0.9, 1);
            case "beta", "offspring_beta" -> List.of(0, 1, 1.5, 2, 10);
            case "reliability" -> List.of(1.01, 1.3, 2, 1000);
            case "offspring" -> List.of(1, 3, shape.n());
            case "update_strength" -> List.of(1, 1.1, 1.5, 16);
            default -> axis.words();
          };
      List<?> choices = own.getOrDefault(axis.name(), usual);
      if (axis.isRequired() || axis.defaultValue().isPresent() || random.nextBoolean()) {
        values.put(axis, choices.get(random.nextInt(choices.size())));
      }
    }
    if (values.containsKey(HeavyTail.BETA)) {
      values.merge(Axis.CHI, 1, (chi, one) -> Math.max(1, ((Number) chi).doubleValue()));
    }
    return Defaults.complete(values);
  }
}
