package org.jumpsweep.theory;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The (1+1) EA's Markov chain on the parent's number of zeros, for any function.
 *
 * <p>A move may be far too rare for a double and still decide the mean, by leading into a trap. So
 * a move is left out only by the rule of {@link ElitistChain}.
 */
final class EaChain {
  /** Up to here any function and any law of mutation is quick enough. */
  private static final int ALWAYS_UP_TO = 1000;

  private static final int MAX_N = 1_000_000;
  private static final double LEAST_CHI = 1e-100;

  /** In nanoseconds. */
  private static final double MAX_SIZE = 2e10;

  private final Cell cell;
  private final FlipChances chances;
  private final ElitistChain chain;

  private EaChain(Cell cell) {
    this.cell = cell;
    chances = new FlipChances(cell);
    chain = new ElitistChain(cell);
  }

  /** For a mutation rate strictly between 0 and 1, or with β. */
  static Optional<ExactRuntime> runtime(Cell cell) {
    if (cell.chi() < LEAST_CHI || cell.n() > MAX_N) {
      return Optional.empty();
    } else if (cell.function().isJump()) {
      return EaOnJump.runtime(cell);
    }
    double n = cell.n();
    boolean isHeavy = HeavyTail.isOn(cell);
    double perMove = 40 + 4 * (isHeavy ? n / 6 : Math.min(n / 6, 5 + cell.chi() / 4));
    double band = isHeavy ? n : ElitistChain.band(cell, EaOnJump.mostFlips(cell));
    double ties = ElitistChain.ties(cell, 2) * perMove + ElitistChain.ties(cell, 3) / 2;
    double size = 300 * n + ElitistChain.states(cell) * (1000 + band * perMove) + ties;
    return n <= ALWAYS_UP_TO || size <= MAX_SIZE
        ? ExactRuntime.solved(size, beat -> solve(cell, beat))
        : Optional.empty();
  }

  static Solution solve(Cell cell, Heartbeat heartbeat) {
    EaChain ea = new EaChain(cell);
    return ea.chain.solve(equals -> ea.settle(equals, heartbeat));
  }

  /** The expected iterations from the states of one value; none if a run can be stuck there. */
  private List<Wide> settle(int[] equals, Heartbeat heartbeat) {
    Absorption<Integer> absorption = new Absorption<>();
    for (int zeros : equals) {
      int state = absorption.number(zeros);
      IntFunction<Wide> chanceOf = next -> chances.of(zeros, next);
      ElitistChain.Exits exits = chain.exits(zeros, cell.n(), !HeavyTail.isOn(cell), chanceOf);
      if (!exits.chance().isZero()) {
        absorption.addExit(state, exits.chance(), exits.afterwards().over(exits.chance()));
      }
      // A walk among equals may well be decided by its longest steps.
      for (int tie = 0; tie < equals.length; tie++) {
        if (tie != state) {
          absorption.addMove(state, tie, chanceOf.apply(equals[tie]));
          chain.steps++;
        }
      }
      if (zeros % 32 == 0) {
        heartbeat.beat(chain.steps);
      }
    }
    return absorption.solve(() -> {});
  }
}
