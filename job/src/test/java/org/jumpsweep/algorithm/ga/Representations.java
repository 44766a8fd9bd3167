package org.jumpsweep.algorithm.ga;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.ga.population.PackedZeros;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/** Lets tests in other packages name a {@link Representation}. */
public final class Representations {
  private Representations() {}

  public static String chosenFor(Cell cell) {
    return Representation.of(cell).name();
  }

  public static List<String> possibleFor(Cell cell) {
    return Stream.of(Representation.values())
        .filter(each -> each != Representation.PACKED || PackedZeros.fits(cell))
        .map(Representation::name)
        .toList();
  }

  /** A run of the fast kernel on a representation that it might not have chosen. */
  public static Run run(Cell cell, long seed, long budget, Probes probes, String representation) {
    FastGa ga = new FastGa(cell, seed, budget, probes, Heartbeat.NONE);
    ga.representation = Representation.valueOf(representation);
    return ga.run();
  }
}
