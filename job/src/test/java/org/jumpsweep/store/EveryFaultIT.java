package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jumpsweep.store.Disturbance.folder;
import static org.jumpsweep.store.Disturbance.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.FailingDisk.Fault;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of change to a folder, under every single fault. Nobody has chosen the places. */
class EveryFaultIT {
  private static final Duration TERM = Duration.ofMillis(100);
  private static final Probes PROGRESS = Probes.of(Probe.PROGRESS);
  private static final Cell OTHER = Samples.CELL.with(Axis.ALGORITHM, "mine");

  /** Seeds 1 and 2 are solved within the smaller budget, and all within the larger. */
  private static RunRecord run(long seed, long budget) {
    return run(Samples.CELL, seed, budget);
  }

  private static RunRecord run(Cell cell, long seed, long budget) {
    return new RunRecord(cell, seed, budget, PROGRESS, Samples.run(seed, budget).run(), 0.25, 1);
  }

  /** Publishes what the folder lacks of these runs, batch by batch, and of this estimate. */
  private static BiConsumer<ResultsFolder, Runnable> sweep(
      String config, double relError, int smallFiles, List<List<RunRecord>> batches) {
    return (folder, step) -> {
      try (FolderWriter writer = folder.lock(notice -> {}, TERM)) {
        Map<List<Object>, StoredRun> stored = new HashMap<>();
        List<EstimateRecord> wanted = new ArrayList<>(List.of(Samples.estimate(9, relError)));
        writer.scan(
            run -> stored.put(List.of(run.cell(), run.seed()), run) == null, wanted::remove);
        writer.begin(TestFolders.invocation(config));
        writer.prepareToAdd(() -> false);
        for (List<RunRecord> batch : batches) {
          List<RunRecord> lacking = new ArrayList<>(batch);
          lacking.removeIf(
              run ->
                  Optional.ofNullable(stored.get(List.<Object>of(run.cell(), run.seed())))
                      .filter(had -> had.recorded().equals(PROGRESS))
                      .filter(had -> had.solved() || had.maxEvaluations() >= run.maxEvaluations())
                      .isPresent());
          writer.publish(new Publication(lacking, List.copyOf(wanted), List.of()));
          wanted.clear();
          step.run();
        }
        writer.mergeSmallFiles(smallFiles, () -> false);
        writer.end(Invocation.State.DONE, "");
      }
    };
  }

  private static FailingDisk swept(String config, List<List<RunRecord>> batches) {
    FailingDisk disk = new FailingDisk();
    sweep(config, 0.1, 50, batches).accept(folder(disk), () -> {});
    return disk.settled();
  }

  private static FailingDisk fixture(String format) {
    Path root = Path.of("src/test/resources/formats", format);
    FailingDisk disk = new FailingDisk();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        disk.write(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return disk.settled();
  }

  private static void merge(List<FailingDisk> sources, ResultsFolder folder, Runnable step) {
    try (FolderWriter writer = folder.lock(notice -> {}, TERM)) {
      writer.noteUnmerged(List.of("/one", "/two"));
      writer.unite(sources.stream().map(source -> folder(source).snapshot()).toList(), Map.of());
      step.run();
      writer.scan(run -> false, estimate -> {});
      writer.vouch();
      writer.noteUnmerged(List.of());
    }
  }

  private static void report(ResultsFolder folder, String column) {
    ReportDraft draft = new ReportDraft(folder.snapshot(), "a build");
    for (Table table : List.of(Table.CELLS, Table.FITS)) {
      draft.table(
          table,
          List.of(StoredColumn.optional(column, Integer.class)),
          Stream.<Object[]>of(new Object[] {1}));
    }
    draft.file("figures/" + column + ".svg", column);
    Verdicts verdicts = folder.snapshot().verdicts();
    verdicts.keep("a question", "cleared");
    draft.keep(verdicts);
    draft.publish(TERM);
  }

  private static Disturbance of(String change, UnaryOperator<Fault> bug) {
    List<List<RunRecord>> apart =
        List.of(List.of(run(1, 250), run(3, 250)), List.of(run(2, 250), run(4, 250)));
    FailingDisk first = swept("first", apart);
    return switch (change) {
      case "a sweep" -> new Disturbance(new FailingDisk(), sweep("first", 0.1, 50, apart), bug);
      case "a raised budget" ->
          new Disturbance(
              swept("first", List.of(List.of(run(1, 250), run(3, 250), run(4, 250)))),
              sweep("second", 0.01, 50, List.of(List.of(run(3, 900)), List.of(run(4, 900)))),
              bug);
      case "small files" -> new Disturbance(first, sweep("second", 0.1, 1, List.of()), bug);
      case "a merge" -> {
        List<FailingDisk> sources =
            List.of(
                swept("one", List.of(List.of(run(3, 900)))),
                swept("two", List.of(List.of(run(2, 250), run(5, 250)))));
        FailingDisk target = swept("first", List.of(List.of(run(3, 250), run(4, 250))));
        yield new Disturbance(target, (folder, step) -> merge(sources, folder, step), bug);
      }
      case "a remake" ->
          new Disturbance(
              swept("first", List.of(List.of(run(1, 250), run(OTHER, 1, 250)))),
              (folder, step) -> {
                try (FolderWriter writer = folder.lock(notice -> {}, TERM)) {
                  writer.scan(run -> false, estimate -> {});
                  writer.remake(Map.of("mine", new Maker("new")));
                }
              },
              bug);
      case "a report" -> {
        report(folder(first), "old");
        yield new Disturbance(first.settled(), (folder, step) -> report(folder, "new"), bug);
      }
      default ->
          new Disturbance(
              fixture(change.substring(change.length() - 1)),
              sweep("new", 0.1, 50, List.of()),
              bug);
    };
  }

  static List<String> changes() {
    return List.of(
        "a sweep",
        "a raised budget",
        "small files",
        "a merge",
        "a remake",
        "a report",
        "an upgrade of format 1");
  }

  @ParameterizedTest
  @MethodSource("changes")
  void everyCallMayFail(String change) {
    assertThat(of(change, UnaryOperator.identity()).failEveryCall()).isGreaterThan(50);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void theProcessOrThePowerMayGoAfterEveryCall(String change) {
    assertThat(of(change, UnaryOperator.identity()).stopAfterEveryCall(1)).isGreaterThan(20);
  }

  private static FailingDisk halfMerged() {
    return of("small files", UnaryOperator.identity()).killedAfter("delete runs/part");
  }

  @Test
  void everyCallOfAReaderMayFail() {
    Disturbance.failEveryRead(halfMerged(), UnaryOperator.identity());
  }

  /** As Hadoop's local file system has it. */
  @Test
  void itCatchesAFailureThatIsTakenForAbsence() {
    UnaryOperator<Fault> bug =
        disk ->
            (verb, name, real) -> {
              try {
                return disk.call(verb, name, real);
              } catch (IOException e) {
                throw Set.of("stat", "list").contains(verb) ? new NoSuchFileException(name) : e;
              }
            };
    assertThatThrownBy(of("small files", bug)::failEveryCall).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> Disturbance.failEveryRead(halfMerged(), bug))
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {".*\\.tmp", ".*\\.journal|runs|progress", ".jumpsweep|runs|progress"})
  void itCatchesASyncThatIsLeftOut(String unsynced) {
    UnaryOperator<Fault> bug =
        disk ->
            (verb, name, real) ->
                verb.equals("sync") && name.matches(unsynced) ? name : disk.call(verb, name, real);
    assertThatThrownBy(() -> of("small files", bug).stopAfterEveryCall(1))
        .isInstanceOfAny(AssertionError.class, FolderException.class);
  }

  /** The folder has a report, a checkpoint, and a journal that is half applied. */
  @Test
  void aByteMayFlipInEveryKindOfFile() throws IOException {
    List<List<RunRecord>> runs =
        List.of(List.of(run(1, 250), run(3, 250)), List.of(run(2, 250), run(4, 250)));
    FailingDisk start = swept("first", runs);
    Checkpoint chunks =
        new Checkpoint(Samples.CELL, EstimateRequest.DEFAULT, Map.of(0, new double[] {2.5}), 1);
    try (FolderWriter writer = folder(start).lock(notice -> {}, TERM)) {
      writer.scan(run -> false, estimate -> {});
      writer.begin(TestFolders.invocation("first"));
      writer.publish(new Publication(List.of(), List.of(), List.of(chunks)));
    }
    report(folder(start), "old");
    BiConsumer<ResultsFolder, Runnable> command = sweep("first", 0.1, 1, runs);
    Disturbance merging = new Disturbance(start, command, UnaryOperator.identity());
    Random random = new Random(1);
    Set<String> kinds = new HashSet<>();
    int refusals = 0;
    for (FailingDisk whole : List.of(start, merging.killedAfter("delete runs/part"))) {
      for (Map.Entry<String, byte[]> file : whole.files().entrySet()) {
        kinds.add(file.getKey().replaceAll("\\p{XDigit}{8}-[0-9a-f-]{27}", "*"));
        for (int flip = 0; flip < 4; flip++) {
          byte[] bytes = file.getValue().clone();
          int at = random.nextInt(bytes.length);
          bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
          FailingDisk disk = whole.copy();
          disk.write(file.getKey(), bytes);
          String what = "byte " + at + " of " + file.getKey();
          try {
            assertThat(rows(disk)).as(what).isEqualTo(merging.undisturbed());
            assertThat(folder(disk).invocations()).as(what).isEqualTo(folder(whole).invocations());
            assertThat(folder(disk).snapshot().verdicts().recall("a question")).contains("cleared");
          } catch (FolderException refused) {
            assertThat(refused).as(what).hasMessageContaining(file.getKey());
            refusals++;
          }
          if (file.getKey().equals(Manifest.FILE)) {
            disk.delete(Manifest.FILE);
          }
          try (FolderWriter writer = folder(disk).lock(notice -> {}, TERM)) {
            writer.begin(TestFolders.invocation("first"));
            writer
                .checkpoint(Samples.CELL, EstimateRequest.DEFAULT)
                .ifPresent(kept -> assertThat(kept.chunks().get(0)).containsExactly(2.5));
          }
          command.accept(folder(disk), () -> {});
          report(folder(disk), "old");
          assertThat(rows(disk)).as("repeated after %s", what).isEqualTo(merging.undisturbed());
        }
      }
    }
    assertThat(refusals).isGreaterThan(50);
    assertThat(kinds)
        .contains(
            "manifest.json",
            "runs/part-*.parquet",
            "progress/part-*.parquet",
            "estimates/part-*.parquet",
            "cells/cells.parquet",
            "verdicts.json",
            ".report-stamp",
            ".jumpsweep/*.journal",
            ".jumpsweep/*.lease",
            ".jumpsweep/checkpoints/*");
  }

  @Test
  void noByteOfAPartIsBelievedUnchecked() throws IOException {
    FailingDisk whole = swept("first", List.of(List.of(run(1, 250), run(2, 250))));
    List<String> expected = rows(whole);
    String name =
        whole.files().keySet().stream().filter(n -> n.startsWith("runs/")).findAny().orElseThrow();
    for (int at = 0; at < whole.read(name).length; at++) {
      byte[] bytes = whole.read(name);
      bytes[at] = (byte) (bytes[at] ^ (1 << (at % 8)));
      FailingDisk disk = whole.copy();
      disk.write(name, bytes);
      try {
        assertThat(rows(disk)).as("byte %s", at).isEqualTo(expected);
      } catch (FolderException refused) {
        assertThat(refused).hasMessageContaining(name + " is damaged");
      }
    }
  }
}
