package org.jumpsweep.kernel;

import java.util.List;
import java.util.Locale;
import org.jumpsweep.theory.ExactRuntime;

/** Times exact expected runtimes near the largest sizes at which they are offered. */
final class ExactTimes {
  private static final List<String> CELLS =
      List.of(
          "uniform 1000000 2 1 1 0 - ea",
          "uniform 1000000 2 1 40 0 - ea",
          "uniform 1000000 4 1 1 0 - ea hurdle",
          "uniform 1000 2 1 500 0 - ea(beta=1.5) if(zeros==0,1,0)",
          "uniform 1000000 1 1 1 0 - rls onemax",
          "uniform 1000 5 1 1 0 - sd_ea(reliability=1e12)",
          "uniform 1000 20 1 1 0 - sd_rls(reliability=1e12) hurdle");

  private ExactTimes() {}

  static void print() {
    for (String spec : CELLS) {
      Cell cell = Workload.cellOf(spec);
      long start = System.nanoTime();
      double log10 = ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(Locale.ROOT, "%s: 10^%.3f in %.2f s%n", cell, log10, seconds);
    }
  }
}
