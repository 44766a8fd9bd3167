package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jumpsweep.store.Crashes.open;
import static org.jumpsweep.store.Crashes.survives;
import static org.jumpsweep.store.Crashes.writer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UniteTest {
  @TempDir Path dir;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  /** The target has a run that the source took further, so its own files are replaced too. */
  @Test
  void aKilledMergeCanBeRunAgain() throws IOException {
    Path target = folder("target", List.of(Samples.run(2, 150), Samples.run(3, 160)), 0.1);
    Path source = folder("source", List.of(Samples.run(2, 1000)), 0.01);
    Map<Table, List<String>> expected =
        StoredRows.of(folder("all", List.of(Samples.run(2, 1000), Samples.run(3, 160)), 0.01));
    Map<String, String> untouched = StoredRows.snapshot(source);

    // A rename is two operations here, so an odd step meets both kinds.
    for (int at = 1; ; at += 3) {
      Path out = StoredRows.copy(target, dir.resolve("crash-" + at));
      boolean survived = survives(at, Rename.COPY, () -> unite(out, source));
      FaultyFileSystem.heal();
      assertThat(Crashes.seeds(out)).containsExactly(2L, 3L);

      unite(out, source);

      assertThat(StoredRows.of(out)).as("after crash %s", at).isEqualTo(expected);
      assertThat(open(out).invocations())
          .extracting(Invocation::configText)
          .containsExactly("target", "source");
      if (survived) {
        assertThat(at).isGreaterThan(40);
        break;
      }
    }
    assertThat(StoredRows.snapshot(source)).isEqualTo(untouched);
  }

  @Test
  void aContradictionOrADamagedSourceIsRefusedAndLeavesNoFolder() throws IOException {
    Path one = folder("one", List.of(Samples.run(2, 1000)), 0.1);
    Path other =
        folder(
            "other",
            List.of(
                TestFolders.given(Samples.CELL, 2, 1000, new Outcome(true, 7, OptionalLong.of(7)))),
            0.1);
    Path file = StoredRows.files(other, Table.RUNS).get(0);
    Path out = dir.resolve("out");

    assertThatThrownBy(() -> unite(out, one, other))
        .isInstanceOf(FolderException.class)
        .hasMessageContainingAll("seed=2", one.toString(), file.toString());
    Files.writeString(file, "half");
    assertThatThrownBy(() -> unite(out, one, other))
        .isInstanceOf(FolderException.class)
        .hasMessageContaining(file + " is damaged");

    assertThat(out).doesNotExist();
  }

  /** The second fixture's config has all the runs of the first's, and one of its two estimates. */
  @Test
  void theSameRunsFromTwoReleasesAgree() {
    Path formats = Path.of("src/test/resources/formats");
    Path out = dir.resolve("out");

    unite(out, formats.resolve("1"), formats.resolve("2"));

    Map<Table, List<String>> united = StoredRows.of(out);
    Map<Table, List<String>> second = StoredRows.of(formats.resolve("2"));
    second.replaceAll((table, rows) -> rows.stream().map(row -> row + " jump").toList());
    assertThat(united.remove(Table.ESTIMATES))
        .hasSize(4)
        .containsAll(second.remove(Table.ESTIMATES));
    assertThat(united).isEqualTo(second);
    assertThat(
            StoredRows.query(
                out, Table.ESTIMATES, "SELECT rest_method FROM t WHERE method = 'renewal'"))
        .containsExactly("exact");
  }

  @Test
  void aPartThatLosesNoRowKeepsItsBytesUnlessItsMakerChanges() throws IOException {
    // A part that is written anew would hold the runs of both.
    Path one = folder("one", List.of(Samples.run(1, 1000)), 0.1);
    Path two = folder("two", List.of(Samples.run(2, 1000)), 0.1);
    Path out = dir.resolve("out");
    unite(out, one, two);
    for (Table table : List.of(Table.RUNS, Table.PROGRESS)) {
      assertThat(contents(table, out))
          .containsExactlyInAnyOrderElementsOf(contents(table, one, two));
    }

    Path named = dir.resolve("named");
    try (FolderWriter writer = writer(named)) {
      writer.unite(List.of(open(one).snapshot()), Map.of("ga", new Maker("its digest")));
    }
    assertThat(StoredRows.of(named)).isEqualTo(StoredRows.of(one));
    assertThat(contents(Table.RUNS, named)).singleElement().asString().contains("its digest");
  }

  private static List<String> contents(Table table, Path... folders) throws IOException {
    List<String> contents = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : StoredRows.files(folder, table)) {
        contents.add(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void bothAttemptsOfADriverThatWasStartedAgainAreKept() {
    List<Invocation> attempts =
        List.of(attempt(0, Invocation.State.FAILED), attempt(60, Invocation.State.DONE));

    assertThat(Manifest.EMPTY.unitedWith(attempts).unitedWith(attempts).invocations())
        .isEqualTo(attempts);
  }

  private static Invocation attempt(long second, Invocation.State outcome) {
    Instant time = Instant.ofEpochSecond(second);
    return new Invocation(
        "id",
        "a.json",
        "{}",
        "1.0.0",
        "4.3.0",
        "17",
        "yarn",
        time,
        Optional.of(time),
        outcome,
        "",
        List.of(),
        Optional.empty());
  }

  private Path folder(String name, List<RunRecord> runs, double relError) {
    TestFolders.publish(dir.resolve(name), name, runs, List.of(Samples.estimate(8, relError)));
    return dir.resolve(name);
  }

  private static void unite(Path out, Path... sources) {
    try (FolderWriter writer = writer(out)) {
      writer.noteUnmerged(List.of());
      writer.unite(Stream.of(sources).map(source -> open(source).snapshot()).toList(), Map.of());
    }
  }
}
