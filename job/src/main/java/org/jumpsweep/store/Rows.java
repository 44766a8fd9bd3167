package org.jumpsweep.store;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Phases;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Transition;
import org.jumpsweep.store.parquet.Schemas;

/** Records as rows in the column order of {@link Schemas}, and back. */
final class Rows {
  private static final int CELL_COLUMNS = 6;

  private Rows() {}

  static @Nullable Object[] of(RunRecord record) {
    Outcome outcome = record.run().outcome();
    return row(
        record.cell(),
        record.seed(),
        outcome.solved(),
        outcome.evaluations(),
        boxed(outcome.plateauEvaluations()),
        record.maxEvaluations(),
        record.seconds(),
        record.kernelVersion());
  }

  static void recording(RunRecord record, Probe probe, Consumer<@Nullable Object[]> out) {
    Cell cell = record.cell();
    long seed = record.seed();
    switch (probe) {
      case DIVERSITY -> {
        for (DiversitySample sample : record.run().diversity()) {
          for (int d = 0; d < sample.frequencies().size(); d++) {
            out.accept(
                row(
                    cell,
                    seed,
                    sample.iteration(),
                    2 * d,
                    sample.frequencies().get(d),
                    sample.species(),
                    sample.largestSpecies()));
          }
        }
      }
      case TRANSITIONS -> {
        for (Transition t : record.run().transitions()) {
          out.accept(
              row(cell, seed, t.size(), t.event().label(), t.iterations(), t.up(), t.down()));
        }
      }
      case PHASES -> {
        Optional<Phases> phases = record.run().phases();
        out.accept(
            row(
                cell,
                seed,
                boxed(phases.map(Phases::iterationsToHalf).orElse(OptionalLong.empty())),
                boxed(phases.map(Phases::iterationsDiverse).orElse(OptionalLong.empty())),
                phases.map(Phases::collapsed).orElse(null),
                record.probes().lambda(),
                phases.map(Phases::iterations).orElse(null)));
      }
    }
  }

  static @Nullable Object[] of(EstimateRecord record) {
    Estimate estimate = record.estimate();
    return row(
        record.cell(),
        estimate.method().label(),
        boxed(estimate.log10Mean()),
        boxed(estimate.relError()),
        estimate.converged(),
        record.seconds(),
        estimate.steps(),
        record.targetRelError(),
        record.maxSteps());
  }

  static Cell cell(@Nullable Object[] row) {
    return new Cell(
        (Integer) at(row, 0),
        (Integer) at(row, 1),
        (Integer) at(row, 2),
        (Double) at(row, 3),
        (Double) at(row, 4),
        Start.of((String) at(row, 5)),
        org.jumpsweep.kernel.Variant.of((String) at(row, row.length - 1)));
  }

  /** The seed of a row of {@code runs} or of a recording. */
  static long seed(@Nullable Object[] row) {
    return (Long) at(row, CELL_COLUMNS);
  }

  static boolean solved(@Nullable Object[] row) {
    return (Boolean) at(row, 7);
  }

  static StoredRun storedRun(@Nullable Object[] row, Probes recorded, String file) {
    return new StoredRun(cell(row), seed(row), solved(row), (Long) at(row, 10), recorded, file);
  }

  static EstimateRecord estimate(@Nullable Object[] row) {
    Estimate estimate =
        new Estimate(
            Method.valueOf(((String) at(row, 6)).toUpperCase(Locale.ROOT)),
            unboxed(row[7]),
            unboxed(row[8]),
            (Boolean) at(row, 9),
            (Long) at(row, 11));
    return new EstimateRecord(
        cell(row), estimate, (Double) at(row, 10), (Double) at(row, 12), (Long) at(row, 13));
  }

  private static @Nullable Object[] row(Cell cell, @Nullable Object... rest) {
    @Nullable Object[] row = new Object[CELL_COLUMNS + rest.length + 1];
    row[row.length - 1] = cell.algorithm().label();
    row[0] = cell.n();
    row[1] = cell.k();
    row[2] = cell.mu();
    row[3] = cell.chi();
    row[4] = cell.pC();
    row[5] = cell.start().label();
    System.arraycopy(rest, 0, row, CELL_COLUMNS, rest.length);
    return row;
  }

  private static Object at(@Nullable Object[] row, int column) {
    return requireNonNull(row[column], "A required column is NULL");
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static OptionalDouble unboxed(@Nullable Object value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
  }
}
