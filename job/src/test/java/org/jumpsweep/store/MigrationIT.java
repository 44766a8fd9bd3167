package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.store.Crashes.open;
import static org.jumpsweep.store.Crashes.survives;
import static org.jumpsweep.store.Crashes.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.LeaseOwner;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folders of earlier formats, on their way to the present format. */
class MigrationIT {
  private static final Path FORMATS = Path.of("src/test/resources/formats");
  private static final Path FORMAT_1 = FORMATS.resolve("1");

  @TempDir Path dir;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  /** The upgrade is killed at each of its operations, where a rename is a copy. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
  void aCrashAtAnyOperationShowsAReaderAllRowsAndEndsInThem(String format) throws IOException {
    Path earlier = FORMATS.resolve(format);
    List<Object> stored = scanned(earlier);
    Path undisturbed = StoredRows.copy(earlier, dir.resolve("undisturbed"));
    migrate(undisturbed);
    Map<Table, List<String>> expected = StoredRows.of(undisturbed);
    String added = Map.of("1", " ga( null)* jump$", "2", " jump$", "3", "$").get(format);
    StoredRows.of(earlier)
        .forEach(
            (table, rows) ->
                assertThat(expected.get(table))
                    .map(row -> row.replaceFirst(added, ""))
                    .isEqualTo(rows));
    assertThat(open(undisturbed).snapshot().inventory().check.outdated).isEmpty();

    int mixed = 0;
    for (int at = 1; ; at++) {
      Path folder = StoredRows.copy(earlier, dir.resolve("crash-" + at));
      if (survives(at, Rename.COPY, () -> migrate(folder))) {
        break;
      }
      FaultyFileSystem.heal();
      assertThat(scanned(folder))
          .as("after crash %s", at)
          .containsExactlyInAnyOrderElementsOf(stored);
      Inventory found = open(folder).snapshot().inventory();
      assertThat(found.notices()).isEmpty();
      if (found.check.outdated.size() < found.files.size()) {
        // An earlier reader refuses a folder by this number.
        assertThat(folder.resolve(Manifest.FILE)).content().contains("\"format_version\" : 4");
        mixed++;
      }
      migrate(folder);
      assertThat(scanned(folder))
          .as("after crash %s", at)
          .containsExactlyInAnyOrderElementsOf(stored);
    }
    assertThat(mixed).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void aHalfMigratedFolderIsReadAsItIs(String format) throws IOException {
    Path earlier = FORMATS.resolve(format);
    Path migrated = StoredRows.copy(earlier, dir.resolve("migrated"));
    migrate(migrated);
    Path half = StoredRows.copy(earlier, dir.resolve("half"));
    AtomicInteger swaps = new AtomicInteger();
    try (FolderWriter writer = writer(half)) {
      writer.scan(run -> false, estimate -> {});
      writer.prepareToAdd(() -> swaps.incrementAndGet() > 3);
    }
    Snapshot snapshot = TestFolders.open(half).snapshot();
    assertThat(snapshot.files(Table.RUNS::equals))
        .anyMatch(snapshot.inventory().check.outdated::contains)
        .anyMatch(file -> !snapshot.inventory().check.outdated.contains(file));
    for (Table table : List.of(Table.RUNS, Table.ESTIMATES)) {
      assertThat(snapshot.read(TestSpark.session(), table).drop("seconds").collectAsList())
          .extracting(row -> row.mkString(" "))
          .containsExactlyInAnyOrderElementsOf(StoredRows.of(migrated).get(table));
    }
  }

  /** Version 1.2.0 deleted the old files first, so only its journal knows where their rows are. */
  @Test
  void aChangeThatAnEarlierVersionLeftHalfDoneIsReadThroughAndCompleted() throws IOException {
    Path folder = StoredRows.copy(FORMATS.resolve("3"), dir.resolve("killed"));
    Path part = StoredRows.files(folder, Table.RUNS).get(0);
    Path work = Files.createDirectory(folder.resolve(Storage.WORK));
    Files.move(part, work.resolve("old.1.runs.tmp"));
    Files.write(work.resolve("old.lease"), LeaseOwner.SELF.encode());
    Files.writeString(
        work.resolve("old.journal"),
        """
        {"steps": [{"delete": "runs/part-gone.parquet"},
                   {"move": ".jumpsweep/old.1.runs.tmp", "to": "runs/%s"}]}"""
            .formatted(part.getFileName()));
    List<String> expected = StoredRows.of(FORMATS.resolve("3")).get(Table.RUNS);
    Snapshot snapshot = TestFolders.open(folder).snapshot();
    assertThat(snapshot.read(TestSpark.session(), Table.RUNS).drop("seconds").collectAsList())
        .extracting(row -> row.mkString(" "))
        .containsExactlyInAnyOrderElementsOf(expected);
    writer(folder).close();
    assertThat(StoredRows.of(folder).get(Table.RUNS)).isEqualTo(expected);
  }

  @Test
  void aSweepThatAddsNothingLeavesTheFormat() throws IOException {
    Path folder = StoredRows.copy(FORMAT_1, dir.resolve("complete"));

    try (FolderWriter writer = writer(folder)) {
      writer.scan(run -> false, estimate -> {});
      writer.begin(TestFolders.invocation("config"));
      writer.mergeSmallFiles(() -> false);
      writer.end(Invocation.State.DONE, "");
    }

    assertThat(folder.resolve(Manifest.FILE)).content().contains("\"format_version\" : 1");
    assertThat(StoredRows.of(folder)).isEqualTo(StoredRows.of(FORMAT_1));
  }

  @Test
  void aSweepVouchesForExactlyTheFilesThatItLeaves() throws IOException {
    Path folder = StoredRows.copy(FORMAT_1, dir.resolve("extended"));
    TestFolders.publish(folder, "config", List.of(Samples.run(1, 1000)), List.of());
    assertThat(isVouchedFor(folder)).isTrue();

    Files.copy(
        StoredRows.files(folder, Table.PHASES).get(0), folder.resolve("phases/copy.parquet"));
    assertThat(isVouchedFor(folder)).isFalse();
  }

  private static boolean isVouchedFor(Path folder) {
    Snapshot snapshot = open(folder).snapshot();
    return snapshot.manifest.vouchesFor(snapshot.files(Table::isOfParts));
  }

  private static void migrate(Path folder) {
    try (FolderWriter writer = writer(folder)) {
      writer.scan(run -> false, estimate -> {});
      writer.prepareToAdd(() -> false);
    }
  }

  private static List<Object> scanned(Path folder) {
    List<Object> all = new ArrayList<>();
    open(folder)
        .snapshot()
        .requireWhole()
        .scan(
            run ->
                all.add(
                    List.of(
                        run.cell(),
                        run.seed(),
                        run.solved(),
                        run.maxEvaluations(),
                        run.recorded())),
            all::add);
    return all;
  }
}
