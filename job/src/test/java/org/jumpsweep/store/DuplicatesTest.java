package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders whose files were copied together: readers and the next sweep count each run once. */
class DuplicatesTest {
  private static final String COPY = " (conflicted copy #1 100%).parquet";

  @TempDir Path dir;
  private final List<String> notices = new ArrayList<>();
  private int folders;

  /** A plug-in's label states its default once the author has changed that. */
  @Test
  void aLabelThatStatesADefaultIsStillACellOfItsOwn() throws IOException {
    RunRecord plain = Samples.run(1, 1000);
    Cell stated =
        Cell.ofAll(
            axis -> axis.equals(Axis.ALGORITHM) ? "ga(ties=uniform)" : axis.value(plain.cell()));
    Path folder = dir.resolve("both");
    TestFolders.publish(
        folder,
        "first",
        List.of(plain, TestFolders.given(stated, 1, 1000, plain.run().outcome())),
        List.of());
    TestFolders.publish(folder, "second", List.of(), List.of());
    assertThat(StoredRows.query(folder, Table.RUNS, "SELECT algorithm FROM t ORDER BY 1"))
        .containsExactly("ga", "ga(ties=uniform)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs", "runs diversity transitions phases", "diversity estimates"})
  void aCopyOfAFileCountsOnce(String tables) throws IOException {
    Path folder =
        folder(List.of(Samples.run(1, 1000), Samples.run(2, 1000)), Samples.estimate(8, 0.1));
    Map<Table, List<String>> expected = StoredRows.of(folder);
    List<Path> originals = new ArrayList<>();
    for (Table table : expected.keySet()) {
      if (tables.contains(table.label())) {
        Path file = StoredRows.files(folder, table).get(0);
        Files.copy(file, Path.of(file.toString().replace(".parquet", COPY)));
        originals.add(file);
      }
    }

    assertSparkCounts(folder, expected);
    for (Path file : originals) {
      assertThat(notices)
          .filteredOn(line -> line.contains(file.toString().replace(".parquet", COPY)))
          .singleElement()
          .asString()
          .containsAnyOf(file.toString(), "belongs to no file in runs/");
    }
    assertClearedTo(folder, expected);
    assertThat(originals).allMatch(Files::exists);
  }

  @Test
  void aStaleCopyGivesWayToTheRunThatWentFurther() throws IOException {
    Path folder = folder(List.of(Samples.run(2, 1000), Samples.run(9, 500)));
    add(folder, folder(List.of(Samples.run(2, 150), Samples.run(8, 450), Samples.run(9, 150))));
    Map<Table, List<String>> expected =
        StoredRows.of(
            folder(List.of(Samples.run(2, 1000), Samples.run(8, 450), Samples.run(9, 500))));

    assertSparkCounts(folder, expected);
    assertClearedTo(folder, expected);
  }

  /** Only the first few are told, and a set of probes has another order in each process. */
  @Test
  void recordingsThatAreLeftOutAreToldOfInTheOrderOfTheirTables() throws IOException {
    Cell cell = new Cell(40, 4, 4, 1, 1, Start.PLATEAU);
    Path folder = folder(List.of(TestFolders.simulated(cell, 1, 150, Samples.ALL)));
    add(folder, folder(List.of(TestFolders.simulated(cell, 1, 200, Probes.NONE))));
    TestFolders.open(folder).tell(notices::add).snapshot().scan(run -> {}, estimate -> {});
    assertThat(notices)
        .filteredOn(notice -> notice.contains("ends elsewhere"))
        .map(notice -> Path.of(notice.split(" records ", 2)[0]).getParent().toFile().getName())
        .containsExactly("diversity", "transitions", "phases", "progress");
  }

  /** Real runs, made on three machines with random budgets and probes. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void copiesOfRealRunsAgreeAndKeepEveryRecordingThatFits(long seed) throws IOException {
    Random random = new Random(seed);
    Cell cell = new Cell(12, 2, 4, 1, 1, Start.UNIFORM);
    List<RunRecord> all = new ArrayList<>();
    Path folder = folder(List.of());
    for (int machine = 0; machine < 3; machine++) {
      List<Probes> choices =
          List.of(Probes.NONE, Probes.of(List.of(Probe.values()).get(machine)), Samples.ALL);
      List<RunRecord> made = new ArrayList<>();
      for (int run = 5 * machine; run < 40; run++) {
        long budget = List.of(3, 60, 150, 5000).get(random.nextInt(4));
        made.add(TestFolders.simulated(cell, run, budget, choices.get(random.nextInt(3))));
      }
      add(folder, folder(made));
      all.addAll(made);
    }
    List<RunRecord> united = new ArrayList<>();
    for (List<RunRecord> copies :
        all.stream().collect(Collectors.groupingBy(RunRecord::seed)).values()) {
      long budget = copies.stream().mapToLong(RunRecord::maxEvaluations).max().orElseThrow();
      Outcome furthest =
          TestFolders.simulated(cell, copies.get(0).seed(), budget, Probes.NONE).run().outcome();
      Set<Probe> kinds =
          copies.stream()
              .filter(copy -> copy.run().outcome().equals(furthest))
              .flatMap(copy -> copy.probes().kinds().stream())
              .collect(Collectors.toSet());
      united.add(
          TestFolders.simulated(
              cell, copies.get(0).seed(), budget, new Probes(kinds, Probes.DEFAULT_LAMBDA)));
    }
    Path clean = folder(united);

    assertThat(scanned(folder)).containsExactlyInAnyOrderElementsOf(scanned(clean));
    assertClearedTo(folder, StoredRows.of(clean));
    assertThat(scanned(folder)).containsExactlyInAnyOrderElementsOf(scanned(clean));
  }

  /** The stored run was solved after 200 evaluations, and stood on the plateau after 100. */
  @ParameterizedTest
  @CsvSource({
    "true, 201, 100",
    "true, 200, 99",
    "false, 200, 100",
    "false, 150, 99",
    "false, 150,"
  })
  void aContradictionIsRefusedByNameAndNothingIsTouched(
      boolean solved, long evaluations, Long plateau) throws IOException {
    Outcome outcome =
        new Outcome(
            solved, evaluations, plateau == null ? OptionalLong.empty() : OptionalLong.of(plateau));
    Path folder = folder(List.of(Samples.run(2, 1000)));
    add(folder, folder(List.of(TestFolders.given(Samples.CELL, 2, evaluations, outcome))));

    assertRefused(folder, Table.RUNS, Samples.CELL + " seed=2");
  }

  @Test
  void recordingsThatDifferAreRefused() throws IOException {
    RunRecord run = Samples.run(2, 1000);
    Run other =
        new Run(
            run.run().outcome(),
            run.run().diversity().subList(0, 1),
            run.run().transitions(),
            run.run().phases(),
            run.run().progress());
    Path folder = folder(List.of(run));
    add(folder, folder(List.of(new RunRecord(run.cell(), 2, 1000, run.probes(), other, 9, 1))));

    assertRefused(folder, Table.DIVERSITY, "seed=2");
  }

  @Test
  void theLaterKernelCountsWhateverItsResult() throws IOException {
    Run run =
        new Run(
            new Outcome(false, 10, OptionalLong.empty()),
            List.of(),
            List.of(),
            Optional.empty(),
            List.of());
    Path later = folder(List.of(new RunRecord(Samples.CELL, 2, 10, Probes.NONE, run, 1, 2)));
    Path folder = folder(List.of(Samples.run(2, 1000)));
    add(folder, later);

    assertClearedTo(folder, StoredRows.of(later));
    assertThat(notices).anyMatch(line -> line.contains("later kernel version"));
  }

  @Test
  void theBetterEstimateCountsAndTwoResultsOfOneComputationAreRefused() throws IOException {
    Path folder = folder(List.of(), Samples.estimate(8, 0.1), Samples.estimate(9, 0.01));
    add(folder, folder(List.of(), Samples.estimate(8, 0.01), Samples.estimate(9, 0.1)));
    assertClearedTo(
        folder,
        StoredRows.of(folder(List.of(), Samples.estimate(8, 0.01), Samples.estimate(9, 0.01))));

    EstimateRecord stored = Samples.estimate(8, 0.01);
    Estimate other =
        new Estimate(
            Method.SPLITTING, OptionalDouble.of(2.6), OptionalDouble.of(0.005), true, 1000);
    add(
        folder,
        folder(List.of(), new EstimateRecord(stored.cell(), other, 1, 0.01, stored.maxSteps())));
    assertRefused(folder, Table.ESTIMATES, stored.cell().toString());
  }

  @Test
  void theEstimateThatCountsKeepsWhatAnotherTriedInVain() throws IOException {
    EstimateRecord converged = Samples.estimate(8, 0.1);
    Estimate none =
        new Estimate(Method.SPLITTING, OptionalDouble.empty(), OptionalDouble.empty(), false, 1000);
    Path folder = folder(List.of(), converged);
    add(folder, folder(List.of(), new EstimateRecord(converged.cell(), none, 1, 0.01, 1000)));
    sweep(folder);
    assertThat(estimates(folder))
        .containsExactly(
            converged.having(List.of(new EstimateRequest(Method.SPLITTING, 0.01, 1000)), Set.of()));
  }

  @Test
  void ofTwoUnconvergedEstimatesTheBetterCountsInAMergeAsInARun() throws IOException {
    EstimateRecord precise = unconverged(Method.SPLITTING, OptionalDouble.of(0.06), 1000);
    EstimateRecord lucky = unconverged(Method.SAMPLING, OptionalDouble.of(0.1), 2000);
    EstimateRecord inDoubt = unconverged(Method.SAMPLING, OptionalDouble.empty(), 9000);
    for (var betterAndWorse : List.of(List.of(precise, lucky), List.of(inDoubt, lucky))) {
      EstimateRecord better = betterAndWorse.get(0);
      EstimateRecord worse = betterAndWorse.get(1);
      Path folder = folder(List.of(), worse);
      add(folder, folder(List.of(), better));
      assertThat(estimates(folder))
          .containsExactly(better.followedBy(worse))
          .containsExactly(worse.followedBy(better))
          .map(EstimateRecord::estimate)
          .containsExactly(better.estimate());
    }
  }

  private static EstimateRecord unconverged(Method method, OptionalDouble relError, long steps) {
    Estimate estimate = new Estimate(method, OptionalDouble.of(2.5), relError, false, steps);
    return new EstimateRecord(Samples.estimate(8, 0.01).cell(), estimate, 1, 0.01, steps);
  }

  private List<EstimateRecord> estimates(Path folder) {
    List<EstimateRecord> found = new ArrayList<>();
    open(folder).snapshot().scan(run -> {}, found::add);
    return found;
  }

  private void assertSparkCounts(Path folder, Map<Table, List<String>> expected) {
    ResultsFolder opened = open(folder);
    expected.forEach(
        (table, rows) ->
            assertThat(
                    opened
                        .snapshot()
                        .read(TestSpark.session(), table)
                        .drop("seconds")
                        .collectAsList())
                .extracting(row -> row.mkString(" "))
                .containsExactlyInAnyOrderElementsOf(rows));
  }

  private void assertClearedTo(Path folder, Map<Table, List<String>> expected) {
    sweep(folder);
    assertThat(StoredRows.of(folder)).isEqualTo(expected);
    assertThat(folder.resolve("duplicates")).isNotEmptyDirectory();
    assertThat(folder.resolve("damaged")).doesNotExist();
    int told = notices.size();
    sweep(folder);
    assertThat(notices).hasSize(told);
  }

  private void assertRefused(Path folder, Table table, String subject) throws IOException {
    Map<String, String> before = StoredRows.snapshot(folder.resolve(table.label()));
    String[] named =
        Stream.concat(
                Stream.of(subject), StoredRows.files(folder, table).stream().map(Path::toString))
            .toArray(String[]::new);
    for (Runnable command :
        List.<Runnable>of(
            () -> sweep(folder),
            () -> scanned(folder),
            () -> open(folder).snapshot().read(TestSpark.session(), table))) {
      assertThatThrownBy(command::run)
          .isInstanceOf(FolderException.class)
          .hasMessageContainingAll(named);
    }
    assertThat(StoredRows.snapshot(folder.resolve(table.label()))).isEqualTo(before);
  }

  private List<StoredRun> scanned(Path folder) {
    List<StoredRun> runs = new ArrayList<>();
    open(folder)
        .snapshot()
        .scan(
            run ->
                runs.add(
                    new StoredRun(
                        run.cell(),
                        run.seed(),
                        run.solved(),
                        run.maxEvaluations(),
                        run.recorded(),
                        "")),
            estimate -> {});
    return runs;
  }

  private void sweep(Path folder) {
    try (FolderWriter writer = open(folder).lock(notices::add)) {
      writer.scan(run -> false, estimate -> {});
    }
  }

  private ResultsFolder open(Path folder) {
    return ResultsFolder.open(folder.toString(), new Configuration(false)).tell(notices::add);
  }

  private Path folder(List<RunRecord> runs, EstimateRecord... estimates) {
    Path folder = dir.resolve("folder-" + folders++);
    TestFolders.publish(folder, "config", runs, List.of(estimates));
    return folder;
  }

  private static void add(Path folder, Path other) throws IOException {
    Samples.copyTables(other, folder);
  }
}
