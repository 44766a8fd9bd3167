package org.jumpsweep.store;

import static org.jumpsweep.store.parquet.StoredColumn.APPROACH;
import static org.jumpsweep.store.parquet.StoredColumn.APPROACH_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.APPROACH_RUNS;
import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSE;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSED;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSE_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.CONVERGED;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
import static org.jumpsweep.store.parquet.StoredColumn.DIVERSE;
import static org.jumpsweep.store.parquet.StoredColumn.DOWN;
import static org.jumpsweep.store.parquet.StoredColumn.ESTIMATOR;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.EVENT;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;
import static org.jumpsweep.store.parquet.StoredColumn.FREQUENCY;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATION;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.LAMBDA;
import static org.jumpsweep.store.parquet.StoredColumn.LARGEST;
import static org.jumpsweep.store.parquet.StoredColumn.LOG10_MEAN;
import static org.jumpsweep.store.parquet.StoredColumn.LOG10_REST;
import static org.jumpsweep.store.parquet.StoredColumn.MAX_STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.METHOD;
import static org.jumpsweep.store.parquet.StoredColumn.ON_PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.REL_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.REST_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.REST_METHOD;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.store.parquet.StoredColumn.SEED;
import static org.jumpsweep.store.parquet.StoredColumn.SIZE;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;
import static org.jumpsweep.store.parquet.StoredColumn.SPECIES;
import static org.jumpsweep.store.parquet.StoredColumn.STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.TARGET;
import static org.jumpsweep.store.parquet.StoredColumn.TO_HALF;
import static org.jumpsweep.store.parquet.StoredColumn.UP;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Improvement;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Transition;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.PartScan.Stretch;

/** Records as rows of the stored tables, and back. */
final class Rows {
  private Rows() {}

  static StoredRow of(RunRecord record) {
    Outcome outcome = record.run().outcome();
    return StoredRow.of(Table.RUNS, record.cell())
        .set(SEED, record.seed())
        .set(SOLVED, outcome.solved())
        .set(EVALUATIONS, outcome.evaluations())
        .set(PLATEAU, boxed(outcome.plateauEvaluations()))
        .set(BUDGET, record.maxEvaluations())
        .set(SECONDS, record.seconds())
        .set(KERNEL, record.kernelVersion());
  }

  static void recording(RunRecord record, Probe probe, Consumer<StoredRow> out) {
    StoredRow row = StoredRow.of(Table.of(probe), record.cell()).set(SEED, record.seed());
    switch (probe) {
      case DIVERSITY -> {
        for (DiversitySample sample : record.run().diversity()) {
          row.set(ITERATION, sample.iteration())
              .set(SPECIES, sample.species())
              .set(LARGEST, sample.largestSpecies());
          for (int d = 0; d < sample.frequencies().size(); d++) {
            out.accept(row.set(DISTANCE, 2 * d).set(FREQUENCY, sample.frequencies().get(d)));
          }
        }
      }
      case TRANSITIONS -> {
        for (Transition transition : record.run().transitions()) {
          out.accept(
              row.set(SIZE, transition.size())
                  .set(EVENT, transition.event().label())
                  .set(ITERATIONS, transition.iterations())
                  .set(UP, transition.up())
                  .set(DOWN, transition.down()));
        }
      }
      case PHASES -> {
        record
            .run()
            .phases()
            .ifPresent(
                phases ->
                    row.set(TO_HALF, boxed(phases.iterationsToHalf()))
                        .set(DIVERSE, boxed(phases.iterationsDiverse()))
                        .set(COLLAPSED, phases.collapsed())
                        .set(ON_PLATEAU, phases.iterations()));
        out.accept(row.set(LAMBDA, record.probes().lambda()));
      }
      case PROGRESS -> {
        for (Improvement best : record.run().progress()) {
          out.accept(row.set(EVALUATIONS, best.evaluations()).set(FITNESS, best.fitness()));
        }
      }
    }
  }

  static StoredRow of(EstimateRecord record) {
    Estimate estimate = record.estimate();
    StoredRow row =
        StoredRow.of(Table.ESTIMATES, record.cell())
            .set(METHOD, estimate.method().label())
            .set(CONVERGED, estimate.converged())
            .set(SECONDS, record.seconds())
            .set(STEPS, estimate.steps())
            .set(TARGET, record.targetRelError())
            .set(MAX_STEPS, record.maxSteps())

            // Format 1 had no such column, and its rows stay as they read.
            .set(ESTIMATOR, estimate.version() == 1 ? null : estimate.version());
    estimate.log10Mean().ifPresent(value -> row.set(LOG10_MEAN, value));
    estimate.relError().ifPresent(value -> row.set(REL_ERROR, value));
    estimate
        .parts()
        .ifPresent(
            parts ->
                row.set(APPROACH, parts.approachMean())
                    .set(APPROACH_ERROR, parts.approachRelError())
                    .set(APPROACH_RUNS, parts.approachRuns())
                    .set(COLLAPSE, parts.collapseChance())
                    .set(COLLAPSE_ERROR, parts.collapseError())
                    .set(LOG10_REST, parts.log10Rest())
                    .set(REST_ERROR, parts.restRelError())
                    .set(REST_METHOD, parts.restMethod().label()));
    return row;
  }

  static StoredRun storedRun(Stretch stretch, long seed, Probes recorded) {

    return new StoredRun(
        stretch.cell(),
        seed,
        stretch.solved(),
        stretch.budget(),
        recorded,
        stretch.part().runs.name());
  }

  static EstimateRecord estimate(StoredRow row) {
    Estimate estimate =
        new Estimate(
            method(row.get(METHOD)),
            unboxed(row.find(LOG10_MEAN)),
            unboxed(row.find(REL_ERROR)),
            row.get(CONVERGED),
            row.get(STEPS),
            row.find(REST_METHOD).map(present -> renewalParts(row)),
            row.find(ESTIMATOR).orElse(1));
    return new EstimateRecord(
        row.cell(), estimate, row.get(SECONDS), row.get(TARGET), row.get(MAX_STEPS));
  }

  private static RenewalParts renewalParts(StoredRow row) {
    return new RenewalParts(
        row.get(APPROACH),
        row.get(APPROACH_ERROR),
        row.get(APPROACH_RUNS),
        row.get(COLLAPSE),
        row.get(COLLAPSE_ERROR),
        row.get(LOG10_REST),
        row.get(REST_ERROR),
        method(row.get(REST_METHOD)));
  }

  static Method method(String label) {
    return Method.valueOf(label.toUpperCase(Locale.ROOT));
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  private static OptionalDouble unboxed(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
