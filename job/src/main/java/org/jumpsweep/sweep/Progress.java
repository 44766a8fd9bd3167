package org.jumpsweep.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.jumpsweep.kernel.Cell;

/**
 * How far a sweep is. Runs and estimates that were stored before it began count as done.
 *
 * @param openCells those that may get more seeds than the total has so far
 * @param seconds since the first task was sent
 * @param evaluations made in this sweep
 * @param kernelSeconds spent in this sweep's finished runs and chunks, over all slots
 * @param slots how many tasks run at once
 * @param secondsLeft empty until a cost is known
 * @param mayTakeLonger whether a cell has yet to finish a run, or there may be more rounds
 * @param longRuns for how many seconds each long run has been under way
 * @param trouble what holds the cluster up, in a few words; empty if nothing does
 */
public record Progress(
    long runsDone,
    long runsTotal,
    List<Cell> openCells,
    long estimatesDone,
    long estimatesTotal,
    double seconds,
    double evaluations,
    double kernelSeconds,
    int slots,
    OptionalDouble secondsLeft,
    boolean mayTakeLonger,
    List<Double> longRuns,
    String trouble) {}
