package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.LeaseOwner;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeaseTest {
  private static final LeaseOwner REMOTE = new LeaseOwner("node7", "node7 elsewhere", 42, 0);
  private static final Duration SHORT = Duration.ofMillis(40);

  @TempDir Path dir;
  private final List<String> notices = Collections.synchronizedList(new ArrayList<>());

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  @Test
  void aSecondWriterIsRefusedAndTouchesNothing() throws IOException {
    try (FolderWriter first = lock(dir, Duration.ofHours(1))) {
      first.begin(TestFolders.invocation("config"));
      Map<String, String> before = StoredRows.snapshot(dir);

      assertThatThrownBy(() -> lock(dir, SHORT))
          .isInstanceOf(FolderException.class)
          .hasMessageContainingAll("in use", "process " + ProcessHandle.current().pid());

      assertThat(StoredRows.snapshot(dir)).isEqualTo(before);
      assertThat(folder(dir).activeSweep()).isPresent();
    }
    assertThat(folder(dir).activeSweep()).isEmpty();
    lock(dir, SHORT).close();
  }

  @Test
  void aDeadProcessOnThisMachineIsSucceededWithoutWaiting() throws IOException {
    // This process's id with another start: the id of a dead holder, reused.
    LeaseOwner self = LeaseOwner.SELF;
    plant(new LeaseOwner(self.host(), self.machine(), self.pid(), self.started() - 3600));

    assertThat(folder(dir).activeSweep()).isEmpty();
    lock(dir, Duration.ofHours(1)).close();

    assertThat(notices).isEmpty();
    assertThat(dir.resolve(Storage.WORK)).isEmptyDirectory();
  }

  /** Its process is none that lives here, so only its renewals can tell that it goes on. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aHostWithThisNameAndNamespaceButAnotherBootIsAnotherMachine() throws IOException {
    String boot = Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
    LeaseOwner self = LeaseOwner.SELF;
    try (FolderWriter first = lock(dir, Duration.ofMillis(500))) {
      String machine = self.machine().replace(boot, "another boot");
      Files.write(leaseOf(first), new LeaseOwner(self.host(), machine, self.pid(), 1).encode());
      assertThatThrownBy(() -> lock(dir, Duration.ofSeconds(10))).hasMessageContaining("in use");
    }
  }

  /** So S3A answers where a file is replaced during a read. */
  @Test
  void aRenewalThatChangesUnderAReaderIsReadAgain() throws IOException {
    FailingDisk disk = new FailingDisk();
    disk.write(".jumpsweep/old.lease", REMOTE.encode());
    disk.write(
        ".jumpsweep/old.renewal",
        "{\"time\": %s}".formatted(Instant.now().toEpochMilli()).getBytes(UTF_8));
    AtomicInteger changes = new AtomicInteger(2);
    disk.fault =
        (verb, name, call) -> {
          if (name.endsWith(".renewal") && changes.getAndDecrement() > 0) {
            throw new IOException("Change reported by S3 during open");
          }
          return call.make();
        };
    assertThat(Disturbance.folder(disk).activeSweep()).contains("process 42 on node7");
    assertThat(changes).hasValueLessThan(0);
  }

  @Test
  void aRemoteLeaseExpiresUnlessItIsRenewed() throws IOException {
    plant(REMOTE);
    renew(Instant.now(), Instant.EPOCH);
    assertThat(folder(dir).activeSweep()).contains("process 42 on node7");

    lock(dir, SHORT).close();

    assertThat(notices).singleElement().asString().contains("node7", "Waiting");
  }

  @Test
  void aRemoteLeaseFromLongAgoIsDeadWhateverTheStorageSays() throws IOException {
    plant(REMOTE);
    renew(Instant.now().minusSeconds(3600), Instant.now());

    assertThat(folder(dir).activeSweep()).isEmpty();
    lock(dir, SHORT).close();
  }

  /**
   * The holder's clock is right, an hour behind or an hour ahead; the storage's is years behind.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, -3600, 3600})
  void noClockTakesALeaseFromAHolderThatRenewsIt(int seconds) throws Exception {
    plant(REMOTE);
    renew(Instant.now().plusSeconds(seconds), Instant.EPOCH);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    Consumer<String> renewOnceWatched =
        notice ->
            new Thread(
                    () -> {
                      while (!done.get()) {
                        renew(Instant.now().plusSeconds(seconds), Instant.EPOCH);
                        Storage.pause(Duration.ofMillis(5));
                      }
                      stopped.complete(true);
                    })
                .start();

    try {
      assertThatThrownBy(() -> folder(dir).lock(renewOnceWatched, Duration.ofSeconds(5)))
          .isInstanceOf(FolderException.class)
          .hasMessageContaining("process 42 on node7");
    } finally {
      done.set(true);
    }
    stopped.get();
  }

  @Test
  void aRemoteLeaseThatIsRenewedIsRespected() throws IOException {
    try (FolderWriter first = lock(dir, Duration.ofMillis(500))) {
      pretendRemote(first);

      assertThatThrownBy(() -> lock(dir, Duration.ofSeconds(10)))
          .isInstanceOf(FolderException.class)
          .hasMessageContaining("process 42 on node7");
    }
  }

  /** The first writer stands still before each of its operations in turn, and is taken over. */
  @Test
  void aWriterThatLostItsLeaseAddsNothingBehindItsSuccessor() throws IOException {
    List<RunRecord> runs = List.of(Samples.run(1, 1000));
    Path undisturbed = dir.resolve("undisturbed");
    TestFolders.publish(undisturbed, "config", runs, List.of());
    Map<Table, List<String>> expected = StoredRows.of(undisturbed);
    for (int at = 1; ; at++) {
      Path folder = dir.resolve("at-" + at);
      FolderWriter sleeper = lock(folder, Duration.ofHours(1));
      sleeper.scan(run -> false, estimate -> {});
      pretendRemote(sleeper);
      AtomicInteger countdown = new AtomicInteger(at);
      Thread self = Thread.currentThread();
      FaultyFileSystem.behave(
          Rename.ATOMIC,
          (operation, file) -> {
            if (self.equals(Thread.currentThread()) && countdown.decrementAndGet() == 0) {
              publishIfMissing(folder, runs);
            }
          });
      try (sleeper) {
        sleeper.publish(new Publication(runs, List.of(), List.of()));
        if (countdown.get() > 0) {
          assertThat(at).isGreaterThan(10);
          return;
        }
      } catch (IllegalStateException e) {
        assertThat(e).hasMessageContaining("lost its lease");
      }
      lock(folder, SHORT).close();
      assertThat(StoredRows.of(folder)).as("asleep at %s", at).isEqualTo(expected);
    }
  }

  @Test
  void ofWritersThatStartTogetherAtMostOneHoldsTheLease() throws Exception {
    int racers = 4;
    ExecutorService pool = Executors.newFixedThreadPool(racers);
    int won = 0;
    try {
      for (int round = 0; round < 10; round++) {
        Path folder = dir.resolve("race-" + round);
        CyclicBarrier start = new CyclicBarrier(racers);
        Callable<Optional<FolderWriter>> racer =
            () -> {
              start.await();
              try {
                return Optional.of(lock(folder, Leases.TERM));
              } catch (FolderException refused) {
                return Optional.empty();
              }
            };
        List<FolderWriter> winners = new ArrayList<>();
        for (Future<Optional<FolderWriter>> result :
            pool.invokeAll(Collections.nCopies(racers, racer))) {
          result.get().ifPresent(winners::add);
        }
        assertThat(winners).hasSizeLessThanOrEqualTo(1);
        for (FolderWriter winner : winners) {
          winner.begin(TestFolders.invocation("config"));
          winner.close();
          won++;
        }
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(won).isPositive();
  }

  private void publishIfMissing(Path folder, List<RunRecord> runs) {
    try (FolderWriter successor = lock(folder, SHORT)) {
      AtomicBoolean stored = new AtomicBoolean();
      successor.scan(
          run -> {
            stored.set(true);
            return false;
          },
          estimate -> {});
      successor.begin(TestFolders.invocation("config"));
      successor.publish(new Publication(stored.get() ? List.of() : runs, List.of(), List.of()));
    }
  }

  private Path plant(LeaseOwner holder) throws IOException {
    Path work = Files.createDirectories(dir.resolve(Storage.WORK));
    Files.writeString(work.resolve("old.1.runs.tmp"), "half a file");
    return Files.write(work.resolve("old.lease"), holder.encode());
  }

  private void renew(Instant byHolder, Instant byStorage) {
    try {
      Path file =
          Files.writeString(dir.resolve("next"), "{\"time\": " + byHolder.toEpochMilli() + "}");
      Files.setLastModifiedTime(file, FileTime.from(byStorage));
      Files.move(
          file, dir.resolve(Storage.WORK).resolve("old.renewal"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void pretendRemote(FolderWriter writer) throws IOException {
    Files.write(leaseOf(writer), REMOTE.encode());
  }

  private static Path leaseOf(FolderWriter writer) {
    return Path.of(writer.witness().substring("faulty:".length()));
  }

  private FolderWriter lock(Path folder, Duration term) {
    return folder(folder).lock(notices::add, term);
  }

  private static ResultsFolder folder(Path folder) {
    return ResultsFolder.openOrNew(FaultyFileSystem.url(folder), FaultyFileSystem.configuration());
  }
}
