package org.jumpsweep.stats.doubt;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Improvement;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Targets;

/** Runs of a cell with their progress, and the questions that an analysis would ask of them. */
record Sample(Cell cell, List<Run> runs) {
  static final Probes PROGRESS = Probes.of(Probe.PROGRESS);

  static Sample of(Cell cell, LongStream seeds, long budget) {
    return new Sample(
        cell,
        seeds.mapToObj(seed -> Kernel.run(cell, seed, budget, PROGRESS, Heartbeat.NONE)).toList());
  }

  /** The seeds from 1 on. */
  static Sample of(Cell cell, int runs, long budget) {
    return of(cell, LongStream.rangeClosed(1, runs), budget);
  }

  CellSample whole() {
    CellSample sample = new CellSample();
    runs.forEach(run -> sample.add(run.outcome(), 1));
    return sample;
  }

  Ruling ruling() {
    return Judge.of(new Question(cell, whole().mean())).rulings().get(0);
  }

  /** Each run's time to a target, negated if it never got there. */
  long[] times(int target) {
    double fitness = Targets.of(cell).value(target);
    return runs.stream().mapToLong(run -> time(run, fitness)).toArray();
  }

  private static long time(Run run, double fitness) {
    for (Improvement row : run.progress()) {
      if (row.fitness() >= fitness) {
        return row.evaluations();
      }
    }
    return -run.outcome().evaluations();
  }

  WaitProfile waits(int target) {
    WaitProfile waits = new WaitProfile();
    LongStream.of(times(target))
        .forEach(time -> waits.add(Math.abs(time), time > 0 ? 1 : 0, time > 0 ? 0 : 1));
    return waits;
  }

  /** About all but the optimum. */
  Question aboutTargets() {
    return new Question(
        cell,
        IntStream.range(0, Targets.of(cell).size() - 1)
            .mapToObj(target -> Mean.of(target, waits(target)))
            .toList());
  }
}
