package org.jumpsweep.kernel;

import java.util.List;
import org.jumpsweep.algorithm.HeavyTail;

/**
 * A plug-in whose parameters give every kind of one-parent algorithm. χ is the number of flips, or
 * their mean, or with β its limit.
 */
public record AnyOneParent() implements OneParentAlgorithm {
  static final String NAME = "one";
  static final Axis FLIPS = Axis.word("flips", "bitwise", "exactly").withDefault("bitwise");
  static final Axis OFFSPRING = Axis.whole("offspring", 1, 1_000_000_000).withDefault("1");
  static final Axis KEEPS =
      Axis.word("keeps", "no_worse", "all", "metropolis", "barker", "rarely", "worse")
          .withDefault("no_worse");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.CHI, HeavyTail.BETA, FLIPS, OFFSPRING, KEEPS);
  }

  @Override
  public Mutation mutation(Cell cell) {
    if (FLIPS.text(cell).equals("exactly")) {
      return Mutation.flipping((int) Math.ceil(cell.chi()));
    }
    return HeavyTail.isOn(cell)
        ? Mutation.powerLaw(HeavyTail.BETA.number(cell), (int) cell.chi())
        : Mutation.bitwise(cell.mutationRate());
  }

  @Override
  public int offspring(Cell cell) {
    return (int) OFFSPRING.number(cell);
  }

  @Override
  public double acceptance(Cell cell, double parent, double child) {
    return switch (KEEPS.text(cell)) {
      case "no_worse" -> child >= parent ? 1 : 0;
      case "all" -> 1;
      case "metropolis" -> Math.min(1, StrictMath.pow(4, child - parent));
      case "barker" -> StrictMath.pow(2, child - parent) / (1 + StrictMath.pow(2, child - parent));
      case "rarely" -> 0.05;
      default -> child < parent ? 0.5 : 0;
    };
  }
}
