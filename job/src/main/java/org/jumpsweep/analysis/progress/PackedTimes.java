package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.PooledWaits;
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

  final TargetRange range;

  /** For each target, where its numbers start. Targets that no run tells apart share theirs. */
  private final int[] starts;

  private final long[] numbers;

  /** Each piece has the {@linkplain SortedWaits#pack packed} waits of some runs, run by run. */
  PackedTimes(TargetRange range, List<long[]> pieces) {
    this.range = range;
    starts = new int[range.end - range.first];
    List<Long> all = new ArrayList<>();
    long[] before = {};
    for (int i = 0; i < starts.length; i++) {
      long[] waits = ByCell.column(pieces, i, starts.length);
      Arrays.sort(waits);
      boolean isNew = !Arrays.equals(waits, before);
      starts[i] = isNew ? all.size() : starts[i - 1];
      if (isNew) {
        pack(TargetTime.of(range.cell, range.first + i, waits), all);
      }
      before = waits;
    }
    numbers = all.stream().mapToLong(number -> number).toArray();
  }

  private static void pack(TargetTime target, List<Long> to) {
    CellSummary time = target.time();
    Mean mean = time.mean();
    DoubleConsumer real = number -> to.add(Double.doubleToLongBits(number));
    Collections.addAll(to, time.runs(), time.solved(), mean.instant(), mean.looksBiased() ? 1L : 0);
    DoubleStream.of(mean.total(), time.waits().relativeVariance(), mean.relError(), mean.budget())
        .forEach(real);
    DoubleStream.of(time.ert().value(), time.ert().lo(), time.ert().hi(), time.meanLo())
        .forEach(real);
    Stream.of(time.q25(), time.median(), time.q75()).forEach(q -> to.add(q == null ? -1 : q));
    to.add(target.horizon());
  }

  /** They are not judged yet, and lack their standard deviations. */
  List<TargetTime> unpack() {
    return IntStream.range(0, starts.length).mapToObj(this::unpack).toList();
  }

  private TargetTime unpack(int index) {
    LongBuffer in = LongBuffer.wrap(numbers).position(starts[index]);
    long runs = in.get();
    long solved = in.get();
    long instant = in.get();
    boolean looksBiased = in.get() == 1;
    PooledWaits waits = new PooledWaits(runs, solved, real(in), real(in));
    Mean mean =
        new Mean(
            range.first + index,
            runs,
            runs - solved,
            instant,
            waits.total(),
            real(in),
            real(in),
            looksBiased,
            Double.NaN,
            0);
    Interval ert = new Interval(real(in), real(in), real(in));
    double meanLo = real(in);
    CellSummary time =
        new CellSummary(
            range.cell,
            waits,
            ert,
            null,
            time(in),
            time(in),
            time(in),
            null,
            meanLo,
            null,
            mean,
            Ruling.CLEAR,
            Double.NaN);
    return new TargetTime(Targets.of(range.cell).value(range.first + index), time, in.get());
  }

  private static double real(LongBuffer in) {
    return Double.longBitsToDouble(in.get());
  }

  private static @Nullable Long time(LongBuffer in) {
    long time = in.get();
    return time < 0 ? null : time;
  }
}
