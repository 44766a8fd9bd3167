package org.jumpsweep.algorithm;

import java.util.Optional;
import java.util.Set;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sampler.Zipf;

/**
 * Heavy-tailed mutation: each iteration draws its strength α from the power law with exponent β up
 * to χ, and flips each bit with chance α/n.
 */
public final class HeavyTail {
  public static final Axis BETA =
      Axis.real("beta", 0, Zipf.MAX_EXPONENT).optional().shownAs("β", "mutation's exponent");

  private HeavyTail() {}

  /** Whether the cell has a β. Without one its strength is always χ. */
  public static boolean isOn(Cell cell) {
    return cell.algorithm().parameters().containsKey(BETA.name());
  }

  /** The law of α in a cell that has a β. */
  public static Zipf strengths(Cell cell) {
    return new Zipf(BETA.number(cell), (int) cell.chi());
  }

  /** The default that a given β changes, which is χ's. Empty for any other axis. */
  public static Optional<String> defaultOf(Axis axis, Set<Axis> given) {
    return axis.equals(Axis.CHI) && given.contains(BETA) ? Optional.of("n/2") : Optional.empty();
  }

  /** Refuses a χ that leaves no strength to draw. */
  public static void check(Cell cell) {
    if (isOn(cell) && cell.chi() < 1) {
      throw new IllegalArgumentException(
          "with beta, chi is the largest mutation strength and must be at least 1, not "
              + Cell.plain(cell.chi()));
    }
  }
}
