package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import java.util.List;
import org.jumpsweep.kernel.Cell;

/**
 * A cell's runtime distribution.
 *
 * @param cell the cell
 * @param percentiles Kaplan and Meier's, from the 1st to the 99th or the last one reached
 */
public record Distribution(Cell cell, List<Long> percentiles) implements Serializable {}
