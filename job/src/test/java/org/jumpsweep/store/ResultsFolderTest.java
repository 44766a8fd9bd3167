package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.LeaseOwner;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
  private static final List<RunRecord> RUNS = List.of(Samples.run(1, 1000));

  @TempDir Path dir;

  @Test
  void sparkReadsAndReplacesTablesUnderAnAwkwardName() {
    SparkSession spark = TestSpark.session();
    Path awkward = dir.resolve("a b%20 [1] {x,y} 100% #?");
    ResultsFolder folder = TestFolders.publish(awkward, "{}", RUNS, List.of());
    Row run =
        folder.snapshot().read(spark, Table.RUNS).select("n", "start", "solved", "p_c").first();
    List<StoredColumn<?>> columns =
        List.of(
            StoredColumn.optional("n", Integer.class),
            StoredColumn.optional("start", String.class),
            StoredColumn.optional("solved", Boolean.class),
            StoredColumn.optional("p_c", Double.class));
    Object[] row = IntStream.range(0, run.size()).mapToObj(run::get).toArray();

    TestFolders.writeTables(
        folder, draft -> draft.table(Table.CELLS, columns, Stream.<Object[]>of(row)));

    assertThat(folder.snapshot().read(spark, Table.CELLS).collectAsList())
        .hasToString("[[8,uniform,true,0.5,ga,jump]]");
    assertThat(folder.snapshot().read(spark, Table.ESTIMATES).columns()).contains("steps");
    assertThat(folder.location()).isEqualTo(awkward.toString());
    assertThat(awkward.resolve("manifest.json")).exists();
  }

  @Test
  void aTruncatedFileIsNamedBeforeSparkTripsOverIt() throws IOException {
    ResultsFolder folder = TestFolders.publish(dir, "{}", RUNS, List.of());
    Path file = StoredRows.files(dir, Table.RUNS).get(0);
    Files.writeString(file, "PAR1 and then nothing");

    assertThatThrownBy(() -> folder.snapshot().read(TestSpark.session(), Table.RUNS))
        .isInstanceOf(FolderException.class)
        .hasMessageContainingAll(file.toString(), "jumpsweep run");
  }

  @Test
  void noSettingLetsSparkPassOverAFileThatItsExecutorCannotRead() throws IOException {
    SparkSession lenient = TestSpark.session().newSession();
    lenient.conf().set("spark.sql.files.ignoreMissingFiles", "true");
    lenient.conf().set("spark.sql.files.ignoreCorruptFiles", "true");
    Dataset<Row> runs =
        TestFolders.publish(dir, "{}", RUNS, List.of()).snapshot().read(lenient, Table.RUNS);
    Path file = StoredRows.files(dir, Table.RUNS).get(0);

    Files.writeString(file, "PAR1 and then nothing");
    assertThatThrownBy(runs::collectAsList).hasMessageContaining(file.getFileName().toString());
    Files.delete(file);
    assertThatThrownBy(runs::collectAsList).hasMessageContaining(file.getFileName().toString());
  }

  @Test
  void anInvocationThatNeverEndedIsMarkedKilledByTheNext() {
    ResultsFolder folder = ResultsFolder.openOrNew(dir.toString(), new Configuration(false));
    try (FolderWriter writer = folder.lock(notice -> {})) {
      writer.begin(TestFolders.invocation("first"));
    }

    TestFolders.publish(dir, "second", RUNS, List.of());

    assertThat(folder.invocations())
        .extracting(Invocation::outcome)
        .containsExactly(State.KILLED, State.DONE);
  }

  /** A link to itself fails every call, as a stale handle on NFS does. */
  @ParameterizedTest
  @ValueSource(strings = {"manifest.json", "runs/part-1.parquet", "progress"})
  void aFileThatCannotBeLookedAtIsNotAbsent(String name) throws IOException {
    TestFolders.publish(dir, "first", RUNS, List.of());
    ResultsFolder folder = TestFolders.open(dir);
    FileUtils.deleteQuietly(dir.resolve(name).toFile());
    Files.createSymbolicLink(dir.resolve(name), dir.resolve(name));

    assertThatThrownBy(() -> folder.snapshot().requireWhole())
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(name);
  }

  @Test
  void aLinkOfTheUsersThatLeadsNowhereIsNoObstacle() throws IOException {
    TestFolders.publish(dir, "first", RUNS, List.of());
    Files.createSymbolicLink(dir.resolve("loop"), dir.resolve("loop"));
    assertThat(TestFolders.open(dir).snapshot().cells()).containsExactly(Samples.CELL);
  }

  @ParameterizedTest
  @CsvSource({"runs, false", "'|runs|\\.jumpsweep', true"})
  void aFolderThatCannotBeSyncedFailsAChangeUnlessNoneCan(String folders, boolean goesOn) {
    FailingDisk disk = new FailingDisk();
    disk.fault =
        (verb, name, call) -> {
          if (verb.equals("sync") && name.matches(folders)) {
            throw new IOException("Input/output error");
          }
          return call.make();
        };
    List<String> told = new ArrayList<>();
    try (FolderWriter writer = Disturbance.folder(disk).lock(told::add)) {
      writer.scan(run -> false, estimate -> {});
      RunRecord run = TestFolders.simulated(Samples.CELL, 1, 9, Probes.NONE);
      Throwable failure =
          catchThrowable(() -> writer.publish(new Publication(List.of(run), List.of(), List.of())));
      assertThat(failure == null).isEqualTo(goesOn);
      assertThat(told).filteredOn(text -> text.contains("does not sync")).hasSize(goesOn ? 1 : 0);
    }
  }

  @Test
  void aManifestWithOtherLineEndsIsTheSame() throws IOException {
    List<Invocation> calls = TestFolders.publish(dir, "a\nb", RUNS, List.of()).invocations();
    Path manifest = dir.resolve("manifest.json");
    Files.writeString(manifest, "\uFEFF" + Files.readString(manifest).replace("\n", "\r\n"));
    assertThat(TestFolders.open(dir).invocations()).isEqualTo(calls);
  }

  @Test
  void phasesThatGiveWayToAnotherLambdaAreSetAsideAndToldOf() throws IOException {
    TestFolders.publish(
        dir, "first", List.of(phased(1, 0.9), phased(2, 0.9), phased(3, 0.9)), List.of());
    List<String> told = new ArrayList<>();
    try (FolderWriter writer = TestFolders.open(dir).lock(told::add)) {
      writer.scan(run -> true, estimate -> {});
      writer.publish(new Publication(List.of(phased(1, 0.9)), List.of(), List.of()));
      assertThat(dir.resolve("remade")).doesNotExist();
      writer.publish(new Publication(List.of(phased(2, 0.75)), List.of(), List.of()));
    }
    String query = "SELECT seed, collapse_lambda FROM t ORDER BY seed";
    assertThat(StoredRows.query(dir, Table.PHASES, query))
        .containsExactly("1 0.9", "2 0.75", "3 0.9");
    assertThat(told)
        .singleElement()
        .asString()
        .contains("lambda 0.9", dir.resolve("remade").toString());
    Path aside = Files.createDirectories(dir.resolve("aside/phases"));
    try (Stream<Path> files = Files.list(dir.resolve("remade"))) {
      for (Path file : files.toList()) {
        Files.copy(file, aside.resolve(file.getFileName() + ".parquet"));
      }
    }
    assertThat(StoredRows.query(dir.resolve("aside"), Table.PHASES, query))
        .containsExactly("2 0.9");
  }

  private static RunRecord phased(long seed, double lambda) {
    return TestFolders.simulated(
        Samples.CELL, seed, 1000, new Probes(Set.of(Probe.PHASES), lambda));
  }

  @Test
  void aDeletedManifestCostsNoRun() throws IOException {
    TestFolders.publish(dir, "first", RUNS, List.of());
    Files.delete(dir.resolve("manifest.json"));

    ResultsFolder folder = TestFolders.publish(dir, "second", List.of(), List.of());

    assertThat(folder.invocations()).hasSize(1);
    assertThat(StoredRows.query(dir, Table.RUNS, "SELECT seed FROM t")).containsExactly("1");
  }

  @Test
  void aJournalCannotReachOutOfItsFolder() throws IOException {
    Path outside = Files.writeString(dir.resolve("notes.txt"), "mine");
    Path work = Files.createDirectories(dir.resolve("results").resolve(Storage.WORK));
    Files.write(work.resolve("old.lease"), LeaseOwner.SELF.encode());
    Files.writeString(work.resolve("old.journal"), "{\"steps\": [{\"delete\": \"../notes.txt\"}]}");

    assertThatThrownBy(() -> TestFolders.publish(dir.resolve("results"), "{}", RUNS, List.of()))
        .isInstanceOf(FolderException.class);

    assertThat(outside).hasContent("mine");
  }
}
