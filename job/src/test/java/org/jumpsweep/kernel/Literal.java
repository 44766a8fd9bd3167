package org.jumpsweep.kernel;

import java.util.List;
import org.jumpsweep.algorithm.LiteralAlgorithm;
import org.jumpsweep.algorithm.cga.LiteralCga;
import org.jumpsweep.algorithm.ea.LiteralEa;
import org.jumpsweep.algorithm.islands.LiteralIslands;
import org.jumpsweep.algorithm.ollga.LiteralAdaptiveOllga;
import org.jumpsweep.algorithm.ollga.LiteralOllga;
import org.jumpsweep.algorithm.rls.LiteralRls;
import org.jumpsweep.algorithm.stagnation.LiteralSdEa;
import org.jumpsweep.algorithm.stagnation.LiteralSdRls;

/**
 * Runs an algorithm bit by bit. Its progress holds every best before the last evaluation, or none.
 */
interface Literal {
  Literal OF_CELL =
      (cell, seed, budget) ->
          cell.algorithm().name().equals("ga")
              ? LiteralAlgorithm.withBests(
                  cell.isAlgorithm1()
                      ? ReferenceGa.run(cell, seed, budget)
                      : new LiteralGa(cell, seed).optimize(budget),
                  List.of())
              : rival(cell).watched(cell, seed, budget);

  Run run(Cell cell, long seed, long budget);

  private static LiteralAlgorithm rival(Cell cell) {
    return switch (cell.algorithm().name()) {
      case "ea" -> new LiteralEa();
      case "ollga", "heavy_ollga" -> new LiteralOllga();
      case "adaptive_ollga" -> new LiteralAdaptiveOllga();
      case "rls" -> new LiteralRls();
      case "sd_ea" -> new LiteralSdEa();
      case "sd_rls" -> new LiteralSdRls();
      case "cga" -> new LiteralCga();
      case "islands" -> new LiteralIslands();
      case AnyOneParent.NAME -> new LiteralOneParent();
      default -> throw new AssertionError("Write " + cell.algorithm() + " out bit by bit");
    };
  }
}
