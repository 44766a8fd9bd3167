package org.jumpsweep.algorithm.ollga;

import java.util.List;
import java.util.function.IntSupplier;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Hypergeometric;

/** The (1+(λ,λ)) GA whose λ follows the one-fifth rule, with χ = λ and the bias 1/λ. */
public final class AdaptiveOllga extends BuiltIn {
  static final Axis OFFSPRING = Ollga.MAX_OFFSPRING.atMostN().withDefault("n");

  static final Axis UPDATE_STRENGTH =
      Axis.real("update_strength", 1, 100).withDefault("1.5").shownAs("F", "update strength of λ");

  /** Up to this λ, drawing each point beats the law of the fittest. Decides trajectories. */
  private static final double FEW = 24;

  public AdaptiveOllga() {
    super(
        "adaptive_ollga",
        "self-adjusting (1+(λ,λ)) GA",
        List.of(OFFSPRING, UPDATE_STRENGTH),
        ALWAYS_CROSSES,
        "self-adjusting GA",
        "self-adjusting ollga",
        "adaptive (1+(λ,λ)) GA");
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new RampKnowledge(cell);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    Tuning ofCell = Tuning.OF_CELL.of(cell);
    OneFifthRule rule = new OneFifthRule(UPDATE_STRENGTH.number(cell), OFFSPRING.number(cell));
    while (parent.isSearching()) {
      int rank = parent.rank();
      Tuning tuning = ofCell.at(rule.lambda());
      if (rule.isSteady()) {
        // Failures no longer change λ, so until the next improvement this is the plain GA.
        while (parent.isSearching() && parent.rank() == rank) {
          new Iterations(parent, tuning).improve();
        }
      } else if (rule.lambda() > FEW) {
        new Iterations(parent, tuning)
            .play(tuning.mostOffspring(), tuning.lastHopefulSetting(parent));
      } else {
        playEachPoint(parent, tuning);
      }
      if (parent.rank() > rank) {
        rule.succeed();
      } else {
        rule.fail();
      }
    }
    return parent.result();
  }

  private static void playEachPoint(Parent parent, Tuning tuning) {
    RandomStream random = parent.random();
    int zeros = parent.zeros();
    int offspring = tuning.mostOffspring();
    int flips = tuning.flips(1).next(random);
    parent.worked(150 + 5L * flips * offspring);
    IntSupplier mutant =
        () -> zeros + flips - 2 * Hypergeometric.draw(tuning.n(), zeros, flips, random);
    int chosen = fittest(parent, offspring, mutant);
    int gained = parent.zerosFlipped(flips, chosen);
    IntSupplier child =
        () ->
            zeros
                - (int) Binomial.draw(gained, tuning.bias(), random)
                + (int) Binomial.draw(flips - gained, tuning.bias(), random);
    parent.offer(parent.landscape().isOptimum(chosen) ? chosen : fittest(parent, offspring, child));
  }

  /**
   * Evaluates points up to the first optimum, and returns the zeros of a fittest. They are
   * exchangeable, so the first of the fittest has the law of a uniformly chosen one.
   */
  private static int fittest(Parent parent, int offspring, IntSupplier zerosOfPoint) {
    Landscape landscape = parent.landscape();
    int fittest = 0;
    int made = 0;
    for (int rank = -1; made < offspring && rank < landscape.bestRank(); made++) {
      int zeros = zerosOfPoint.getAsInt();
      if (landscape.rank(zeros) > rank) {
        fittest = zeros;
        rank = landscape.rank(zeros);
      }
    }
    parent.spend(made);
    return fittest;
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Tuning.memoryBytes(cell);
  }
}
