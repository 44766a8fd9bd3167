package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** A method that misled up to some {@link Estimate#VERSION}. What it made is outdated. */
public record KnownFault(Method method, int lastVersion, String effect) {
  /** The fault of the estimator that made this estimate, or its part from the plateau. */
  public static Optional<KnownFault> of(Cell cell, Estimate stored) {
    Method used = stored.parts().map(RenewalParts::restMethod).orElse(stored.method());
    String algorithm = cell.algorithm().name();
    boolean hasTail = cell.start() == Start.UNIFORM || algorithm.equals("heavy_ollga");
    if (used == Method.SAMPLING && stored.version() <= 3 && stored.parts().isEmpty() && hasTail) {
      return Optional.of(new KnownFault(used, 3, "could miss rare long runs"));
    }
    boolean mayTrap = cell.function().isExpression() || Algorithms.wasOpenToPlugins(algorithm);
    if (used == Method.SAMPLING && stored.version() <= 4 && mayTrap) {
      return Optional.of(new KnownFault(used, 4, "could miss a trap"));
    }
    return used == Method.MILESTONING && stored.version() <= 4
        ? Optional.of(new KnownFault(used, 4, "could be far too high"))
        : Optional.empty();
  }

  public String describe() {
    return "%s up to estimator_version %s, which %s".formatted(method.label(), lastVersion, effect);
  }
}
