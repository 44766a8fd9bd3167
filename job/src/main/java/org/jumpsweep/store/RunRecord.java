package org.jumpsweep.store;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSED;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
import static org.jumpsweep.store.parquet.StoredColumn.DIVERSE;
import static org.jumpsweep.store.parquet.StoredColumn.DOWN;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.EVENT;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;
import static org.jumpsweep.store.parquet.StoredColumn.FREQUENCY;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATION;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.LAMBDA;
import static org.jumpsweep.store.parquet.StoredColumn.LARGEST;
import static org.jumpsweep.store.parquet.StoredColumn.ON_PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.store.parquet.StoredColumn.SEED;
import static org.jumpsweep.store.parquet.StoredColumn.SIZE;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;
import static org.jumpsweep.store.parquet.StoredColumn.SPECIES;
import static org.jumpsweep.store.parquet.StoredColumn.TO_HALF;
import static org.jumpsweep.store.parquet.StoredColumn.UP;

import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Improvement;
import org.jumpsweep.kernel.Phases;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Transition;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/**
 * A run to publish: its row in the runs table and its recordings.
 *
 * @param seconds the time spent in the kernel
 */
public record RunRecord(
    Cell cell,
    long seed,
    long maxEvaluations,
    Probes probes,
    Run run,
    double seconds,
    int kernelVersion) {
  /** The sum of the {@link StoredRow#digest}s of its recordings' rows. */
  public int recordingsDigest() {
    int[] sum = {0};
    probes.kinds().forEach(probe -> record(probe, row -> sum[0] += row.digest()));
    return sum[0];
  }

  /** Passes on its row in the runs table, and then those of its recordings. */
  void forEachRow(Consumer<StoredRow> out) {
    out.accept(
        StoredRow.of(Table.RUNS, cell)
            .set(SEED, seed)
            .set(SOLVED, run.outcome().solved())
            .set(EVALUATIONS, run.outcome().evaluations())
            .set(PLATEAU, boxed(run.outcome().plateauEvaluations()))
            .set(BUDGET, maxEvaluations)
            .set(SECONDS, seconds)
            .set(KERNEL, kernelVersion));
    probes.kinds().forEach(probe -> record(probe, out));
  }

  private void record(Probe probe, Consumer<StoredRow> out) {
    StoredRow row = StoredRow.of(Table.of(probe), cell).set(SEED, seed);
    switch (probe) {
      case DIVERSITY -> {
        for (DiversitySample sample : run.diversity()) {
          row.set(ITERATION, sample.iteration());
          row.set(SPECIES, sample.species()).set(LARGEST, sample.largestSpecies());
          for (int d = 0; d < sample.frequencies().size(); d++) {
            out.accept(row.set(DISTANCE, 2 * d).set(FREQUENCY, sample.frequencies().get(d)));
          }
        }
      }
      case TRANSITIONS -> {
        for (Transition step : run.transitions()) {
          row.set(SIZE, step.size()).set(EVENT, step.event().label());
          out.accept(
              row.set(ITERATIONS, step.iterations()).set(UP, step.up()).set(DOWN, step.down()));
        }
      }
      case PHASES -> {
        for (Phases phases : run.phases().stream().toList()) {
          row.set(TO_HALF, boxed(phases.iterationsToHalf()))
              .set(DIVERSE, boxed(phases.iterationsDiverse()))
              .set(COLLAPSED, phases.collapsed())
              .set(ON_PLATEAU, phases.iterations());
        }
        out.accept(row.set(LAMBDA, probes.lambda()));
      }
      case PROGRESS -> {
        for (Improvement best : run.progress()) {
          out.accept(row.set(EVALUATIONS, best.evaluations()).set(FITNESS, best.fitness()));
        }
      }
    }
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
