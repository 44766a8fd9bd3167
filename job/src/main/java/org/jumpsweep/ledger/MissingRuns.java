package org.jumpsweep.ledger;

import java.util.BitSet;
import org.jumpsweep.config.seeds.SeedRange;

/**
 * Runs of one cell that are to be made with the same settings.
 *
 * @param skipped the indexes of the seeds that are not among them
 */
public record MissingRuns(RunSettings settings, SeedRange seeds, BitSet skipped) {}
