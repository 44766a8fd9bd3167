package org.jumpsweep.sweep.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockTest {
  private static final Cell CELL = new Cell(8, 1, 4, 1, 1, Start.UNIFORM);

  @TempDir Path dir;

  private static Ledger ledger(String keys) {
    String text = "{'grid': {'n': 8, 'k': 1, 'mu': 4, " + keys + "}}";
    return new Ledger(Config.parse(text.replace('\'', '"'), "a.json").cells());
  }

  private static List<Long> pendingSeeds(Ledger ledger, int set) {
    List<Long> pending = new ArrayList<>();
    ledger.cells().iterator().next().pending(set, (its, seeds) -> seeds.forEach(pending::add));
    return pending.stream().sorted().toList();
  }

  /** The seeds 1 to 6 and 9 are solved, and 7 is cut off after two evaluations. */
  @Test
  void configsThatShareACellEachCountTheirOwnRuns() {
    List<RunRecord> runs =
        LongStream.of(9, 1, 2, 3, 7, 6, 5, 4)
            .mapToObj(
                seed -> TestFolders.simulated(CELL, seed, seed == 7 ? 2 : 1_000_000, Probes.NONE))
            .toList();
    Snapshot stored = TestFolders.publish(dir, "{}", runs, List.of()).snapshot();
    Ledger odd = ledger("'seed': '1..11 step 2'");
    Ledger lowered = ledger("'seed': '5..8', 'max_evaluations': 1");
    Ledger goal = ledger("'runs': {'precision': 0.01, 'min': 6, 'max': 20}");

    Stock.of(stored).follow(List.of(odd, lowered, goal), stored, stored.verdicts());

    assertThat(odd.runs()).isEqualTo(new RunCounts(4, 0, 1, 1));
    assertThat(pendingSeeds(odd, 0)).containsExactly(7L, 11L);
    assertThat(odd.beyondBudgetNotice("odd")).isEmpty();
    assertThat(lowered.runs()).isEqualTo(new RunCounts(2, 1, 0, 1));
    assertThat(lowered.beyondBudgetNotice("lowered").orElseThrow())
        .contains("3 stored runs", "(2 solved");
    // The second round has the seeds up to 8, and 9 counts since it is stored.
    assertThat(goal.runs()).isEqualTo(new RunCounts(7, 0, 1, 1));
    assertThat(IntStream.range(0, 4).mapToObj(set -> pendingSeeds(goal, set)).flatMap(List::stream))
        .containsExactly(7L, 8L);
  }
}
