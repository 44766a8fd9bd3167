package org.jumpsweep.algorithm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** What a built-in algorithm says of itself. A subclass adds its loop, and what is known of it. */
public abstract class BuiltIn implements Algorithm {
  /** For an algorithm that has a crossover in every iteration. */
  protected static final Map<Axis, String> ALWAYS_CROSSES = Map.of(Axis.P_C, "1");

  private final String name;
  private final String title;
  private final List<Axis> parameters;
  private final Map<Axis, String> fixed;
  private final List<String> aliases;

  /** With the values that the tables hold for μ, χ or p_c, where they are not 1, 1 and 0. */
  protected BuiltIn(
      String name,
      String title,
      List<Axis> parameters,
      Map<Axis, String> fixed,
      String... aliases) {
    this.name = name;
    this.title = title;
    this.parameters = parameters;
    this.fixed = fixed;
    this.aliases = List.of(aliases);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final List<String> aliases() {
    return aliases;
  }

  @Override
  public final List<Axis> parameters() {
    return parameters;
  }

  @Override
  public final Optional<String> defaultOf(Axis axis, Set<Axis> given) {
    return axis.equals(Axis.CHI) && given.contains(HeavyTail.BETA)
        ? Optional.of("n/2")
        : Optional.ofNullable(fixed.get(axis)).or(() -> Algorithm.super.defaultOf(axis, given));
  }

  /** With a β, χ is only a cap. */
  @Override
  public final Axis shown(Axis axis, Cell cell) {
    return axis.equals(Axis.CHI) && HeavyTail.isOn(cell)
        ? axis.shownAs("χ_max", "largest mutation strength")
        : axis;
  }

  /** Refuses a χ that leaves no strength to draw. */
  @Override
  public void check(Cell cell) {
    if (HeavyTail.isOn(cell) && cell.chi() < 1) {
      throw new IllegalArgumentException(
          "with beta, chi is the largest mutation strength and must be at least 1, not "
              + Cell.plain(cell.chi()));
    }
  }

  @Override
  public final boolean takesAnyFunction() {
    return true;
  }

  @Override
  public final boolean recordsProgress() {
    return true;
  }
}
