package org.jumpsweep.sweep;

import java.util.OptionalDouble;
import org.jumpsweep.kernel.Cell;

/**
 * A run that has been under way for long.
 *
 * @param seconds for how long
 * @param worstSeconds how long its whole budget takes; empty for a run on another machine
 */
public record LongRun(
    Cell cell, long seed, double seconds, long budget, OptionalDouble worstSeconds) {}
