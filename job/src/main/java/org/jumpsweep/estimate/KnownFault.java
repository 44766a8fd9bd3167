package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/**
 * An estimator that is known to mislead, up to some {@link Estimate#VERSION}. What it made is
 * outdated.
 */
public record KnownFault(
    Method method, int lastVersion, String effect, BiPredicate<Cell, Estimate> concerns) {
  private static final List<KnownFault> ALL =
      List.of(
          new KnownFault(
              Method.SAMPLING,
              3,
              "could miss rare long runs",
              (cell, made) ->
                  made.parts().isEmpty()
                      && (cell.start() == Start.UNIFORM
                          || cell.algorithm().name().equals("heavy_ollga"))),
          new KnownFault(
              Method.SAMPLING,
              4,
              "could miss a trap",
              (cell, made) ->
                  cell.function().isExpression()
                      || Algorithms.wasOpenToPlugins(cell.algorithm().name())),
          new KnownFault(Method.MILESTONING, 4, "could be far too high", (cell, made) -> true));

  /** The fault of the estimator that made this estimate, or its part from the plateau. */
  public static Optional<KnownFault> of(Cell cell, Estimate stored) {
    Method used = stored.parts().map(RenewalParts::restMethod).orElse(stored.method());
    return ALL.stream()
        .filter(fault -> fault.method == used && stored.version() <= fault.lastVersion)
        .filter(fault -> fault.concerns.test(cell, stored))
        .findFirst();
  }

  public String describe() {
    return "%s up to estimator_version %s, which %s".formatted(method.label(), lastVersion, effect);
  }
}
