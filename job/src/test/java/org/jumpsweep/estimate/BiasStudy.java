package org.jumpsweep.estimate;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.estimate.levels.Resolution;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.stats.Log10;

/**
 * Measures cells from the plateau with a fixed number of chunks, for {@code bench/estimates}. No
 * rule for stopping looks at the data, and milestoning shows its fine and its coarse value, with no
 * term for the bias in their errors. The method {@code auto} instead makes the product's estimate.
 */
public final class BiasStudy {
  private BiasStudy() {}

  /**
   * Each argument is "n k mu chi p_c method size chunks". The size of a chunk of {@code sampling}
   * is its number of runs. With {@code auto}, the error asked for follows in place of both.
   */
  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    for (String line : args) {
      String[] words = line.strip().split(" +", -1);

      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      String measured = measure(words);
      System.out.printf(
          "%-46s %s  (%.0f s)%n",
          line,
          measured,
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e9);
    }
  }

  private static String measure(String[] words) {
    Cell cell = Cells.parse(String.join(" ", List.of(words).subList(0, 5)) + " plateau");
    if (words[5].equals("auto")) {
      Estimate made = Estimates.of(cell, Method.AUTO, Double.parseDouble(words[6]));
      return "%s by %s, %s after %.2g steps"
          .formatted(
              text(made.log10Mean().orElse(Double.NaN), made.relError().orElse(Double.NaN)),
              made.method().label(),
              made.converged() ? "converged" : "not converged",
              (double) made.steps());
    }
    int size = Integer.parseInt(words[6]);
    int chunks = Integer.parseInt(words[7]);
    Splitting splitting = new Splitting(cell, size);
    Milestoning milestoning = new Milestoning(cell, Resolution.of(cell, size));
    return switch (words[5]) {
      case "sampling" -> text(PooledMean.ofRatio(repeat(new DirectRuns(cell, size), chunks)));
      case "splitting" -> text(splitting.pool(repeat(splitting, chunks)));
      case "milestoning" -> {
        List<double[]> made = repeat(milestoning, chunks);
        yield text(milestoning.solve(made, Milestoning.FINE).plus(cell.mu()))
            + ", coarse "
            + text(milestoning.solve(made, Milestoning.COARSE).plus(cell.mu()));
      }
      default -> throw new IllegalArgumentException("no method " + words[5]);
    };
  }

  private static String text(PooledMean mean) {
    return text(mean.log10Value(), mean.relError());
  }

  private static String text(double log10, double relError) {
    return "%.4g +- %.2f %%".formatted(Log10.value(log10), 100 * relError);
  }

  private static List<double[]> repeat(Experiment experiment, int times) {
    return IntStream.range(0, times)
        .mapToObj(
            i -> experiment.perform(Experiment.firstSeed(i), new Work(1L << 60, Heartbeat.NONE)))
        .toList();
  }
}
