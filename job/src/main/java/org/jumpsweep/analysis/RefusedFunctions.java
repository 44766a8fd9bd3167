package org.jumpsweep.analysis;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.text.Numbers;

/**
 * The stored cells whose function is refused. Up to version 1.2.0, values that rounding could not
 * tell apart were tied, so what such a cell holds may belong to another, flatter function.
 */
final class RefusedFunctions {
  private final Set<Cell> seen = new HashSet<>();
  private final SortedMap<Cell, String> reasons = new TreeMap<>();

  void consider(Cell stored) {
    if (stored.function().isExpression() && seen.add(stored)) {
      try {
        var unused = Landscape.of(stored);
      } catch (IllegalArgumentException refusal) {
        reasons.put(stored, String.valueOf(refusal.getMessage()));
      }
    }
  }

  Set<Cell> cells() {
    return Set.copyOf(reasons.keySet());
  }

  Optional<String> warning() {
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The report and its tables leave out %s, since an earlier version may have tied values of the function that differ. Do not use such a cell's rows in runs or estimates. In %s, %s."
                .formatted(
                    Numbers.counted(reasons.size(), "stored cell"),
                    reasons.firstKey(),
                    reasons.get(reasons.firstKey())));
  }
}
