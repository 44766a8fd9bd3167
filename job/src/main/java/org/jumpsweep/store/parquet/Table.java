package org.jumpsweep.store.parquet;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.parquet.schema.MessageType;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.text.Labelled;

/** The tables of a results folder, each a folder of Parquet files and a view in SQL. */
public enum Table implements Labelled {
  RUNS,
  DIVERSITY,
  TRANSITIONS,
  PHASES,
  PROGRESS,
  /** The last of the stored tables. */
  ESTIMATES,
  CELLS,
  FITS,
  SERIES,
  LEMMAS,
  PHASE_TIMES,
  PHASE_FITS,
  COMPARISONS,
  TERMS,
  TARGETS;

  private static final Map<Table, MessageType> SCHEMAS = new ConcurrentHashMap<>();

  /** The columns of a stored table. */
  public MessageType schema() {
    return SCHEMAS.computeIfAbsent(this, table -> StoredColumn.schema(StoredColumn.of(table)));
  }

  /** Whether the table is computed from the others, and so can be rebuilt at any time. */
  public boolean isDerived() {
    return compareTo(ESTIMATES) > 0;
  }

  /** Whether it holds runs or their recordings. */
  public boolean isOfParts() {
    return !isDerived() && this != ESTIMATES;
  }

  public static Table of(Probe probe) {
    return valueOf(probe.name());
  }
}
