package org.jumpsweep.estimate;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.theory.Log10;

/**
 * Measures cells from the plateau with a fixed number of chunks, for {@code bench/estimates}. No
 * rule for stopping looks at the data, and milestoning's error has no allowance for its bias.
 */
public final class BiasStudy {
  private BiasStudy() {}

  /**
   * Each argument is "n k mu chi p_c method size chunks". The size of a chunk of {@code sampling}
   * is its number of runs.
   */
  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    for (String line : args) {
      String[] words = line.strip().split(" +", -1);
      Replicate replicate = replicate(words);
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      List<double[]> chunks = new ArrayList<>();
      for (int i = 0; i < Integer.parseInt(words[7]); i++) {
        chunks.add(replicate.measure(i, new Work(1L << 60, Heartbeat.NONE)).orElseThrow());
      }
      PooledMean mean = replicate.pool(chunks);
      System.out.printf(
          "%-46s %.4g +- %.2f %%  (%.0f s)%n",
          line,
          Log10.value(mean.log10Value()),
          100 * mean.relError(),
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e9);
    }
  }

  private static Replicate replicate(String[] words) {
    Cell cell =
        new Cell(
            Integer.parseInt(words[0]),
            Integer.parseInt(words[1]),
            Integer.parseInt(words[2]),
            Double.parseDouble(words[3]),
            Double.parseDouble(words[4]),
            Start.PLATEAU);
    int size = Integer.parseInt(words[6]);
    return switch (words[5]) {
      case "sampling" -> new DirectRuns(cell, size);
      case "splitting" -> new Splitting(cell, size);
      case "milestoning" -> new Milestoning(cell, size, 0);
      default -> throw new IllegalArgumentException("no method " + words[5]);
    };
  }
}
