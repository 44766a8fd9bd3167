package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.LongRunNotices.LongRun;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunNoticesTest {
  private static final Cell CELL = new Cell(1000, 20, 50, 1, 1, Start.UNIFORM);

  @TempDir Path dir;
  private ResultsFolder folder;
  private final List<String> said = new ArrayList<>();

  @BeforeEach
  void createFolder() {
    folder = TestFolders.publish(dir, "{}", List.of(), List.of());
  }

  /** A sweep in which the runs with these seeds have been under way for two hours. */
  private LongRunNotices sweepWith(long... seeds) {
    said.clear();
    LongRunNotices notices = new LongRunNotices(folder, said::add);
    notices.show(
        LongStream.of(seeds)
            .mapToObj(seed -> run(500_000_000, seed, 7200, 7200, 5e8 / 864_000))
            .toList(),
        7200);
    return notices;
  }

  private static LongRun run(long budget, long seed, double seconds, double longest, double speed) {
    return new LongRun(new Units.OfRuns(CELL, budget, Probes.NONE), seed, seconds, longest, speed);
  }

  @Test
  void aRunWithASmallBudgetIsNotNamedForASlowStart() {
    LongRun run = run(5000, 1, 6, 6, 0);
    new LongRunNotices(folder, said::add).show(List.of(run), 6);
    assertThat(said).isEmpty();
  }

  @Test
  void aRunThatWaitsForAnExecutorKeepsTheTimeThatItHad() {
    LongRun run = run(500_000_000, 1, 0, 40, 0);
    new LongRunNotices(folder, said::add).show(List.of(run), 900);
    assertThat(dir.resolve(LongRunNotices.FILE)).content().startsWith("40 n=1000");
    assertThat(said).isEmpty();
  }

  @Test
  void aShorterAttemptLeavesTheLongestTimeOnRecord() {
    sweepWith(1).end(false);
    LongRun run = run(500_000_000, 1, 6, 6, 0);
    LongRunNotices notices = new LongRunNotices(folder, said::add);
    notices.show(List.of(run), 6);
    notices.end(false);
    assertThat(dir.resolve(LongRunNotices.FILE)).content().startsWith("7200 n=1000");
  }

  @Test
  void aRunThatWasCutOffIsWarnedOfWhenItStartsAgain() {
    // This sweep is killed, so it never ends.
    sweepWith(1);
    assertThat(said)
        .singleElement()
        .asString()
        .contains("seed=1 has taken 2 h 00 min", "500M evaluations, which takes 10 days");

    sweepWith(2).end(false);
    assertThat(said).noneMatch(line -> line.startsWith("Warning"));

    sweepWith(1).end(true);
    assertThat(said)
        .last()
        .asString()
        .contains("Warning", "seed=1 was still unfinished after 2 h 00 min");
    assertThat(dir.resolve(LongRunNotices.FILE)).doesNotExist();
  }
}
