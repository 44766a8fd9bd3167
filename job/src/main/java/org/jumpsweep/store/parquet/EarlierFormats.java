package org.jumpsweep.store.parquet;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Axis;

/** The columns that files of earlier formats lack, and what they read as. */
public final class EarlierFormats {
  /** Where one is absent, it has its default. */
  public static final List<Axis> ADDED_AXES = List.of(Axis.ALGORITHM, Axis.FUNCTION);

  /** Where they are absent, they are NULL. */
  static final List<StoredColumn<?>> ADDED_TO_ESTIMATES =
      List.of(
          StoredColumn.APPROACH,
          StoredColumn.APPROACH_ERROR,
          StoredColumn.APPROACH_RUNS,
          StoredColumn.COLLAPSE,
          StoredColumn.COLLAPSE_ERROR,
          StoredColumn.LOG10_REST,
          StoredColumn.REST_ERROR,
          StoredColumn.REST_METHOD,
          StoredColumn.ESTIMATOR);

  private EarlierFormats() {}

  static boolean mayLack(String column) {
    return Stream.concat(
            ADDED_AXES.stream().map(Axis::name),
            ADDED_TO_ESTIMATES.stream().map(StoredColumn::name))
        .anyMatch(column::equals);
  }
}
