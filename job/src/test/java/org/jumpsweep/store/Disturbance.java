package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.Path;
import org.jumpsweep.store.FailingDisk.Fault;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Journal;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * One command, disturbed at each of its calls to the disk in turn. Afterwards a reader must find
 * all that the command had been told was stored, and repeating it must give the undisturbed rows.
 */
final class Disturbance {
  private static final Set<String> CHANGES = Set.of("write", "sync", "rename", "delete");

  private final FailingDisk start;
  private final BiConsumer<ResultsFolder, Runnable> command;
  private final UnaryOperator<Fault> plantedBug;
  private final List<String> earlierConfigs;

  /** What a reader finds at the start, and after each step of the undisturbed command. */
  private final List<List<String>> states = new ArrayList<>();

  /**
   * Runs the command undisturbed.
   *
   * @param command calls its second argument after each step that changes the rows
   */
  Disturbance(
      FailingDisk start,
      BiConsumer<ResultsFolder, Runnable> command,
      UnaryOperator<Fault> plantedBug) {
    this.start = start;
    this.command = command;
    this.plantedBug = plantedBug;
    earlierConfigs = configs(start);
    FailingDisk disk = start.copy();
    states.add(rows(disk));
    command.accept(folder(disk), () -> states.add(rows(disk)));
    states.add(rows(disk));
  }

  static ResultsFolder folder(FailingDisk disk) {
    return new ResultsFolder(storage(disk));
  }

  private static Storage storage(FailingDisk disk) {
    return new Storage(new Path("memory:/results"), disk, Duration.ZERO);
  }

  /** All values of all stored tables, and the size of each derived one. */
  static List<String> rows(FailingDisk disk) {
    Snapshot snapshot = folder(disk).snapshot();
    List<String> rows = new ArrayList<>();
    for (Table table : Table.values()) {
      if (!table.isDerived()) {
        snapshot.forEachRow(table, row -> rows.add(table + " " + row.cell() + " " + row.digest()));
      } else if (snapshot.has(table)) {
        rows.add(table + " " + snapshot.columns(table));
      }
    }
    rows.sort(null);
    return rows;
  }

  private static List<String> configs(FailingDisk disk) {
    return folder(disk).invocations().stream().map(Invocation::configText).toList();
  }

  List<String> undisturbed() {
    return states.get(states.size() - 1);
  }

  /** Lets each call fail: once, though it has taken effect, and then for as long as it is tried. */
  int failEveryCall() {
    for (int at = 1; ; at++) {
      for (boolean lasts : List.of(false, true)) {
        FailingDisk disk = start.copy();
        Failure failure = new Failure(at, lasts);
        disk.fault = plantedBug.apply(failure);
        AtomicInteger steps = new AtomicInteger();
        boolean hasEnded = false;
        try {
          command.accept(folder(disk), steps::incrementAndGet);
          hasEnded = true;
        } catch (UncheckedIOException | IllegalStateException e) {
          assertThat(lasts).as("a single failure of %s is overcome: %s", failure.call, e).isTrue();
        }
        disk.fault = FailingDisk.NONE;
        if (failure.call == null) {
          return at;
        } else if (hasEnded) {
          assertThat(rows(disk)).as("failed: %s", failure.call).isEqualTo(undisturbed());
          assertThat(configs(disk)).as("failed: %s", failure.call).containsAll(earlierConfigs);
        } else {
          check(disk, steps.get(), "failed: " + failure.call);
        }
      }
    }
  }

  /** Lets each call of a reader fail. It then gives the right answer, or none. */
  static void failEveryRead(FailingDisk start, UnaryOperator<Fault> plantedBug) {
    List<String> expected = rows(start);
    for (int at = 1; ; at++) {
      FailingDisk disk = start.copy();
      Failure failure = new Failure(at, true);
      disk.fault = plantedBug.apply(failure);
      try {
        assertThat(rows(disk)).as("failed: %s", failure.call).isEqualTo(expected);
      } catch (UncheckedIOException | StoredFile.GoneException refused) {
        assertThat(failure.call).isNotNull();
      }
      if (failure.call == null) {
        return;
      }
    }
  }

  private static final class Failure implements Fault {
    private final boolean lasts;
    private int countdown;
    private String call;

    Failure(int at, boolean lasts) {
      countdown = at;
      this.lasts = lasts;
    }

    @Override
    public Object call(String verb, String name, FailingDisk.DiskCall real) throws IOException {
      boolean isFirst = --countdown == 0;
      call = isFirst ? verb + " " + name : call;
      if (!isFirst && !(lasts && (verb + " " + name).equals(call))) {
        return real.make();
      } else if (!lasts && CHANGES.contains(verb)) {
        real.make();
      }
      throw new IOException("Stale file handle");
    }
  }

  private record Moment(FailingDisk disk, int steps, String call) {}

  /** The disk after each call that changes it. */
  private List<Moment> moments(FailingDisk from) {
    FailingDisk disk = from.copy();
    List<Moment> moments = new ArrayList<>();
    AtomicInteger steps = new AtomicInteger();
    disk.fault =
        plantedBug.apply(
            (verb, name, real) -> {
              Object result = real.make();
              if (CHANGES.contains(verb)) {
                moments.add(new Moment(disk.copy(), steps.get(), verb + " " + name));
              }
              return result;
            });
    command.accept(folder(disk), steps::incrementAndGet);
    moments.add(new Moment(disk.copy(), states.size() - 1, "the end"));
    return moments;
  }

  /** The disk as a kill leaves it just after the first call that starts like this. */
  FailingDisk killedAfter(String call) {
    return moments(start).stream()
        .filter(m -> m.call.startsWith(call))
        .findFirst()
        .orElseThrow()
        .disk;
  }

  /** After each call, kills the command or cuts the power, in four ways. */
  int stopAfterEveryCall(long seed) {
    Random random = new Random(seed);
    List<Moment> moments = moments(start);
    Set<Object> seen = new HashSet<>();
    for (Moment moment : moments) {
      for (FailingDisk disk :
          List.of(
              moment.disk.copy(),
              moment.disk.afterPowerCut(() -> false, () -> false),
              moment.disk.afterPowerCut(() -> true, () -> false),
              moment.disk.afterPowerCut(random::nextBoolean, random::nextBoolean))) {
        Set<String> sizes = new TreeSet<>();
        disk.files().forEach((name, bytes) -> sizes.add(name + " " + bytes.length));
        if (seen.add(List.of(sizes, moment.steps))) {
          check(disk, moment.steps, "stopped after " + moment.call);
        }
      }
    }
    // The command that recovers from a kill loses its power in turn.
    for (int round = 0; round < 3; round++) {
      Moment killed = moments.get(random.nextInt(moments.size()));
      List<Moment> later = moments(killed.disk);
      for (Moment moment : later.subList(0, Math.min(20, later.size()))) {
        FailingDisk disk = moment.disk.afterPowerCut(random::nextBoolean, () -> false);
        assertThat(rows(disk))
            .as("killed after %s, and cut off after %s", killed.call, moment.call)
            .isIn(states.subList(killed.steps, states.size()));
      }
    }
    return moments.size();
  }

  private void check(FailingDisk disk, int steps, String what) {
    List<String> found = rows(disk);
    assertThat(found).as(what).isIn(states.subList(steps, Math.min(steps + 2, states.size())));
    assertThat(configs(disk)).as(what).containsAll(earlierConfigs);
    checkOtherReaders(disk, states.get(steps), found, what);
    command.accept(folder(disk), () -> {});
    assertThat(rows(disk)).as("repeated, having %s", what).isEqualTo(undisturbed());
    assertThat(disk.files().keySet()).as(what).noneMatch(name -> name.endsWith(Journal.MARK));
  }

  /** A program that just reads {@code runs/*.parquet} fails, or finds each earlier run once. */
  private static void checkOtherReaders(
      FailingDisk disk, List<String> before, List<String> after, String what) {
    Map<String, byte[]> files = disk.files();
    if (files.containsKey("runs/" + Journal.MARK)) {
      return;
    }
    List<String> runs = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    files.keySet().stream()
        .filter(name -> name.startsWith("runs/"))
        .map(name -> StoredFile.at(storage(disk), Table.RUNS, name.substring(5), 0))
        .forEach(
            file ->
                file.forEach(
                    row -> {
                      runs.add(row.cell() + " " + row.seed());
                      rows.add("RUNS " + row.cell() + " " + row.digest());
                    }));
    assertThat(runs).as(what).doesNotHaveDuplicates();
    assertThat(before.stream().filter(row -> row.startsWith("RUNS") && after.contains(row)))
        .as(what)
        .allMatch(rows::contains);
  }
}
