package org.jumpsweep.kernel;

import org.openjdk.jmh.annotations.Benchmark;

/** The kernel, bare and with a probe, and the plain loop. */
public class KernelBenchmark {
  private static final Probes DIVERSITY = Probes.of(Probe.DIVERSITY);
  private static final Probes PROGRESS = Probes.of(Probe.PROGRESS);

  @Benchmark
  public void kernel(Workload work, Workload.Count count) {
    count.evaluations += Kernel.run(work.cell, ++work.seed, work.budget).evaluations();
  }

  @Benchmark
  public Run recorded(Workload work, Workload.Count count) {
    Run run = Kernel.run(work.cell, ++work.seed, work.budget, DIVERSITY, Heartbeat.NONE);
    count.evaluations += run.outcome().evaluations();
    return run;
  }

  @Benchmark
  public Run progress(Workload work, Workload.Count count) {
    Run run = Kernel.run(work.cell, ++work.seed, work.budget, PROGRESS, Heartbeat.NONE);
    count.evaluations += run.outcome().evaluations();
    return run;
  }

  @Benchmark
  public void plain(Workload work, Workload.Count count) {
    // A climb is played out in full, since its early evaluations cost the most.
    long budget = work.cell.start() == Start.UNIFORM ? work.budget : work.budgetFor(1e10);
    count.evaluations += work.plain().run(++work.seed, budget);
  }
}
