package org.jumpsweep.config;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/**
 * All that a config asks of one cell, over all its grids.
 *
 * @param cell the cell
 * @param runs sets that share no seed: a run named twice has the larger budget and all its probes
 * @param goals the precisions asked for. Then the sets have only the first round, and share their
 *     budget and probes with all later ones.
 * @param estimate the estimate asked for, if any
 * @param rules each way in which the config arrives at this cell's runs
 * @param estimateRules the same for its estimate
 */
public record CellPlan(
    Cell cell,
    List<RunSet> runs,
    List<Goal> goals,
    Optional<EstimateRequest> estimate,
    List<Rules> rules,
    List<Rules> estimateRules) {

  /**
   * How a cell got its values. A rule is the canonical text of an expression over the earlier axes,
   * such as {@code ceil(4*ln(n))}.
   */
  public record Rules(Map<Axis, String> expressions) implements Serializable {
    /** The rules of a cell whose values are all plain. */
    public static final Rules NONE = new Rules(Map.of());

    /** The expression that gave the cell's value on this axis; empty for a plain value. */
    public Optional<String> of(Axis axis) {
      return Optional.ofNullable(expressions.get(axis));
    }
  }
}
