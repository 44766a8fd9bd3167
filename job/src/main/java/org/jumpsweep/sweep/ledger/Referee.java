package org.jumpsweep.sweep.ledger;

import java.util.function.BooleanSupplier;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.stats.doubt.Judge;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.store.Verdicts;

/**
 * What the rounds must ask of an algorithm's code. Its answers on a plug-in are kept with the
 * verdicts, so that a folder's cells stop alike without that code.
 */
final class Referee {
  /** Trials hold up the driver and {@code status}. This limit decides which runs a race makes. */
  private static final long TRIAL_EVALUATIONS = 1_000_000_000;

  private final Verdicts verdicts;

  Referee(Verdicts verdicts) {
    this.verdicts = verdicts;
  }

  boolean isCensored(Cell cell, Mean mean) {
    return mean.looksBiased()
        && !ask("memoryless", cell, mean, () -> !Judge.isCensored(mean, Knowledge.of(cell)));
  }

  /** Whether the mean would be in doubt for a rare, drawn cost even with so many runs. */
  boolean hidesDrawnCost(Cell cell, Mean mean, long runs) {
    return mean.relError() > 0
        && ask(
            "drawn within " + runs,
            cell,
            mean,
            () -> Judge.hidesDrawnCost(cell, mean, mean.total() * runs / mean.runs()));
  }

  /** A mean in doubt may be far too low. One whose trials would take too long goes untried. */
  boolean mayWin(Cell cell, Mean mean) {
    return ask(
        "may win",
        cell,
        mean,
        () -> {
          Judge judge = new Judge(new Question(cell, mean), TRIAL_EVALUATIONS, Heartbeat.NONE);
          return judge.judgement().rulings().contains(Ruling.CLEAR) || judge.metItsLimit();
        });
  }

  private boolean ask(String what, Cell cell, Mean mean, BooleanSupplier code) {
    if (!Algorithms.isPlugin(cell.algorithm().name())) {
      return code.getAsBoolean();
    }
    String key = new Question(cell, mean).key() + " " + what;
    if (!Verdicts.canBeMade(cell)) {
      return verdicts.recall(key).isPresent();
    }
    boolean holds = code.getAsBoolean();
    if (holds) {
      verdicts.keep(key, "true");
    }
    return holds;
  }
}
