package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.PooledWaits;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Ruling;

/**
 * The times to consecutive targets of one cell, as plain numbers. As objects they would take three
 * times the memory, and longer to serialise than to compute.
 */
final class PackedTimes implements Serializable {
  private static final long serialVersionUID = 1;

  /** A cell's targets from the first to before the end. */
  record TargetRange(Cell cell, int first, int end) implements Serializable {}

  /** Writes a number down and returns it, or returns the next one that was written in its place. */
  private interface Tape {
    long whole(long number);

    default double real(double number) {
      return Double.longBitsToDouble(whole(Double.doubleToLongBits(number)));
    }

    default @Nullable Long time(@Nullable Long time) {
      long number = whole(time == null ? -1 : time);
      return number < 0 ? null : number;
    }
  }

  final TargetRange range;

  /** The others are unpacked as copies of it with their own numbers. */
  private final TargetTime first;

  /** For each target, where its numbers start. Targets that no run tells apart share theirs. */
  private final int[] starts;

  private final long[] numbers;

  /** Each piece has the {@linkplain SortedWaits#pack packed} waits of some runs, run by run. */
  PackedTimes(TargetRange range, List<long[]> pieces) {
    this.range = range;
    starts = new int[range.end - range.first];
    first = TargetTime.of(range.cell, range.first, ByCell.column(pieces, 0, starts.length));
    List<Long> all = new ArrayList<>();
    Tape writing =
        number -> {
          all.add(number);
          return number;
        };
    long[] before = {};
    for (int i = 0; i < starts.length; i++) {
      long[] waits = ByCell.column(pieces, i, starts.length);
      Arrays.sort(waits);
      boolean isNew = !Arrays.equals(waits, before);
      starts[i] = isNew ? all.size() : starts[i - 1];
      if (isNew) {
        copy(i == 0 ? first : TargetTime.of(range.cell, range.first + i, waits), i, writing);
      }
      before = waits;
    }
    numbers = all.stream().mapToLong(number -> number).toArray();
  }

  /** They are not judged yet, and lack their standard deviations. */
  Stream<TargetTime> unpack() {
    return IntStream.range(0, starts.length).mapToObj(i -> copy(first, i, reading(starts[i])));
  }

  private Tape reading(int start) {
    LongBuffer in = LongBuffer.wrap(numbers).position(start);
    return any -> in.get();
  }

  /** The time to the target at this index, with each of the given numbers sent through the tape. */
  private TargetTime copy(TargetTime given, int index, Tape tape) {
    CellSummary its = given.time();
    long runs = tape.whole(its.runs());
    long solved = tape.whole(its.solved());
    double total = tape.real(its.waits().total());
    Mean mean =
        new Mean(
            range.first + index,
            runs,
            runs - solved,
            tape.whole(its.mean().instant()),
            total,
            tape.real(its.mean().relError()),
            tape.real(its.mean().budget()),
            tape.whole(its.mean().looksBiased() ? 1 : 0) == 1,
            Double.NaN,
            0);
    Interval ert = its.ert();
    CellSummary time =
        new CellSummary(
            range.cell,
            new PooledWaits(runs, solved, total, tape.real(its.waits().relativeVariance())),
            new Interval(tape.real(ert.value()), tape.real(ert.lo()), tape.real(ert.hi())),
            null,
            tape.time(its.q25()),
            tape.time(its.median()),
            tape.time(its.q75()),
            null,
            tape.real(its.meanLo()),
            null,
            mean,
            Ruling.CLEAR,
            Double.NaN);
    double fitness = Targets.of(range.cell).value(mean.target());
    return new TargetTime(fitness, time, tape.whole(given.horizon()));
  }
}
