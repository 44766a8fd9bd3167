package org.jumpsweep.algorithm;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jumpsweep.algorithm.cga.LiteralCga;
import org.jumpsweep.algorithm.islands.LiteralIslands;
import org.jumpsweep.algorithm.ollga.LiteralAdaptiveOllga;
import org.jumpsweep.algorithm.rls.LiteralRls;
import org.jumpsweep.algorithm.stagnation.LiteralSdEa;
import org.jumpsweep.algorithm.stagnation.LiteralSdRls;
import org.jumpsweep.config.Defaults;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomFunctions;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;

/**
 * Local search, stagnation detection, the self-adjusting GA, the compact GA and the island model,
 * as the tests run them.
 */
final class Rivals {
  private static final Probes PROGRESS = Probes.of(Probe.PROGRESS);

  private static final Map<String, Supplier<LiteralAlgorithm>> LITERAL =
      new TreeMap<>(
          Map.of(
              "rls", LiteralRls::new,
              "sd_ea", LiteralSdEa::new,
              "sd_rls", LiteralSdRls::new,
              "adaptive_ollga", LiteralAdaptiveOllga::new,
              "cga", LiteralCga::new,
              "islands", LiteralIslands::new));

  private Rivals() {}

  static Set<String> names() {
    return LITERAL.keySet();
  }

  static Supplier<LiteralAlgorithm> literalOf(Cell cell) {
    return Objects.requireNonNull(LITERAL.get(cell.algorithm().name()));
  }

  static Run fast(Cell cell, long seed, long budget) {
    return Kernel.run(cell, seed, budget, PROGRESS, Heartbeat.NONE);
  }

  private static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }

  /** A small cell on a random function, with much weight on the parameters' edges. */
  static Cell randomCell(String name, SplittableRandom random) {
    Cell shape = RandomFunctions.smallCell("ea", 1, 0, random);
    Map<Axis, Object> values = new HashMap<>();
    values.putAll(Map.of(Axis.N, shape.n(), Axis.K, shape.k(), Axis.FUNCTION, shape.function()));
    values.put(Axis.ALGORITHM, name);
    values.put(Axis.START, name.equals("cga") ? Start.UNIFORM : shape.start());
    for (Axis axis : Algorithms.find(name).orElseThrow().parameters()) {
      values.put(
          axis,
          switch (axis.name()) {
            case "mu" -> pick(random, 2, 3, 7);
            case "chi" -> pick(random, 0.05, 0.4, 1, 3, shape.n());
            case "reliability" -> pick(random, 1.01, 1.3, 2, 1000);
            case "offspring" -> pick(random, 1, 3, shape.n());
            default -> pick(random, 1, 1.1, 1.5, 16);
          });
    }
    return Defaults.complete(values);
  }
}
