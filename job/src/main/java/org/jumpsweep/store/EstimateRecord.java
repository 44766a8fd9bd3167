package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.KnownFault;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredRow;

/**
 * A row of the estimates table.
 *
 * @param seconds the time spent in all its chunks
 * @param targetRelError the relative standard error that was asked for
 * @param maxSteps the work limit that applied
 * @param unmet later requests that gave a worse result, each with the method that it used
 * @param met the other methods that have reached the same target, and so are not asked for again
 */
public record EstimateRecord(
    Cell cell,
    Estimate estimate,
    double seconds,
    double targetRelError,
    long maxSteps,
    List<EstimateRequest> unmet,
    Set<Method> met) {

  /** Of two records of one cell, the better is the greater. */
  static final Comparator<EstimateRecord> WORTH =
      Comparator.comparing((EstimateRecord record) -> record.estimate.log10Mean().isPresent())
          .thenComparing(record -> !record.isOutdated())
          .thenComparing(record -> record.estimate.converged())
          .thenComparing(EstimateRecord::estimate, EstimateRecord::comparePrecision);

  public EstimateRecord(
      Cell cell, Estimate estimate, double seconds, double targetRelError, long maxSteps) {
    this(cell, estimate, seconds, targetRelError, maxSteps, List.of(), Set.of());
  }

  /** Whether its estimator is known to mislead, so that it must be made again. */
  public boolean isOutdated() {
    return KnownFault.of(cell, estimate).isPresent();
  }

  /** The requests that are known not to converge: its own if it did not, and the unmet ones. */
  public List<EstimateRequest> failures() {
    EstimateRequest own = new EstimateRequest(estimate.method(), targetRelError, maxSteps);
    return estimate.converged() || isOutdated() ? unmet : ListUtils.union(unmet, List.of(own));
  }

  /** The better of this and a later record of its cell, with what the other has tried. */
  EstimateRecord followedBy(EstimateRecord later) {
    boolean stays = !later.estimate.converged() && WORTH.compare(this, later) > 0;
    return stays ? knowing(later) : later.knowing(this);
  }

  /** The same, knowing also what another record of its cell has tried. */
  EstimateRecord knowing(EstimateRecord other) {
    List<EstimateRequest> all = new ArrayList<>(other.failures());
    all.removeAll(failures());
    all.addAll(0, unmet);
    Set<Method> methods = new HashSet<>(met);
    if (other.targetRelError == targetRelError) {
      methods.addAll(other.met);
      if (other.estimate.converged() && !other.isOutdated()) {
        methods.add(other.estimate.method());
      }
      methods.remove(estimate.method());
    }
    return having(List.copyOf(all), Set.copyOf(methods));
  }

  /** More work by one method counts even with a larger error or none: it has seen more. */
  private static int comparePrecision(Estimate one, Estimate other) {
    if (one.log10Mean().isEmpty()) {
      return 0;
    }
    return !one.converged() && one.method() == other.method()
        ? Long.compare(one.steps(), other.steps())
        : Double.compare(
            other.relError().orElse(Double.POSITIVE_INFINITY),
            one.relError().orElse(Double.POSITIVE_INFINITY));
  }

  EstimateRecord having(List<EstimateRequest> requests, Set<Method> methods) {
    return new EstimateRecord(cell, estimate, seconds, targetRelError, maxSteps, requests, methods);
  }

  /** A row of the table, without what else was tried. */
  public static EstimateRecord of(StoredRow row) {
    return EstimateFile.record(row);
  }
}
