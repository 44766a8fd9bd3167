package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jumpsweep.store.journal.Journal;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Operation;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole sweeps on a file system that misbehaves. */
class FaultTest {
  private static final String GRID =
      "'n': [10, 12, 14], 'k': 2, 'mu': 4, 'seed': {'from': 1, 'to': 50}, 'record': ['phases']";

  @TempDir Path temp;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  @Test
  void aFullDiskEndsTheSweepAndTheNextOneGoesOn() {
    sweep(GRID.replace("[10, 12, 14]", "10"));
    AtomicInteger room = new AtomicInteger(4);
    FaultyFileSystem.behave(
        Rename.ATOMIC,
        (operation, file) -> {
          if (operation == Operation.WRITE && room.decrementAndGet() < 0) {
            throw new IOException("No space left on device");
          }
        });
    assertThatThrownBy(() -> sweep(GRID))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("Cannot write", "No space left on device");
    int kept = StoredRows.query(dir(), Table.RUNS, "FROM t").size();

    FaultyFileSystem.heal();
    assertThat(sweep(GRID).before().done()).isEqualTo(kept).isPositive();
    assertUndisturbed();
  }

  @Test
  void aRenameThatKeepsFailingLosesNoWrittenRun() {
    FaultyFileSystem.behave(Rename.ATOMIC, failRenames(Integer.MAX_VALUE));
    assertThatThrownBy(() -> sweep(GRID))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("Cannot publish", "runs/part-");
    assertThat(StoredRows.files(dir(), Table.RUNS)).isEmpty();

    FaultyFileSystem.heal();
    assertThat(sweep(GRID).before().done()).isPositive();
    assertUndisturbed();
  }

  @Test
  void aRenameThatFailsForAWhileIsTriedAgain() {
    FaultyFileSystem.behave(Rename.ATOMIC, failRenames(2));

    assertThat(sweep(GRID).notices()).singleElement().asString().contains("Trying again");

    assertUndisturbed();
  }

  @Test
  void whereRenameIsACopyAReaderSeesNoDuplicateWhileABudgetGrows() {
    AtomicInteger reads = new AtomicInteger();
    FaultyFileSystem.behave(
        Rename.COPY,
        (operation, file) -> {
          if (!file.toString().endsWith(".renewal")) {
            for (Table table : List.of(Table.RUNS, Table.PHASES)) {
              // While the mark stands, such a reader fails.
              if (!Files.exists(dir().resolve(table.label()).resolve(Journal.MARK))) {
                assertThat(StoredRows.query(dir(), table, "SELECT n, seed FROM t"))
                    .doesNotHaveDuplicates();
              }
            }
            reads.incrementAndGet();
          }
        });
    // No run of these cells is likely to end in its first evaluation, and if one does it stays.
    sweep(GRID + ", 'max_evaluations': 1");

    assertThat(sweep(GRID).before().outdated()).isGreaterThan(140);

    assertThat(reads).hasValueGreaterThan(50);
    Path scratch = temp.resolve("scratch");
    assertThat(StoredRows.of(dir()).get(Table.PHASES))
        .isEqualTo(Sweeps.expected(scratch, GRID).get(Table.PHASES));
    String butBudget = "SELECT * EXCLUDE (seconds, max_evaluations) FROM t ORDER BY ALL";
    assertThat(StoredRows.query(dir(), Table.RUNS, butBudget))
        .isEqualTo(StoredRows.query(scratch, Table.RUNS, butBudget));
  }

  private static FaultyFileSystem.Hook failRenames(int times) {
    AtomicInteger left = new AtomicInteger(times);
    return (operation, file) -> {
      if (operation == Operation.RENAME
          && file.getParent().endsWith("runs")
          && left.decrementAndGet() >= 0) {
        throw new IOException("Input/output error");
      }
    };
  }

  private Path dir() {
    return temp.resolve("results");
  }

  private Sweeps.Report sweep(String grid) {
    return Sweeps.sweep(FaultyFileSystem.url(dir()), grid, progress -> false);
  }

  private void assertUndisturbed() {
    assertThat(StoredRows.of(dir())).isEqualTo(Sweeps.expected(temp.resolve("scratch"), GRID));
    assertThat(dir().resolve(".jumpsweep")).isEmptyDirectory();
  }
}
