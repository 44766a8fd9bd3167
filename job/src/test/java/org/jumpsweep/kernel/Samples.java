package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The two statistical checks of the algorithms' tests. Seeds are always 1, 2, 3 and so on. */
public final class Samples {
  /** A {@link #meanScore} beyond this is a false alarm with a chance of about 7e-6. */
  public static final double MEAN_LIMIT = 4.5;

  /** A {@link #smirnovScore} beyond this is a false alarm with a chance of at most 1e-5. */
  public static final double SMIRNOV_LIMIT = Math.sqrt(-Math.log(1e-5 / 2) / 2);

  private Samples() {}

  public static <T> List<T> of(int runs, LongFunction<T> run) {
    return LongStream.rangeClosed(1, runs).parallel().mapToObj(run).toList();
  }

  /** Standard errors between a mean and a known one, on a log scale, which removes most skew. */
  public static <T> double meanScore(
      List<T> runs, ToDoubleFunction<T> value, double mean, double error) {
    SummaryStatistics sample = new SummaryStatistics();
    runs.forEach(run -> sample.addValue(value.applyAsDouble(run)));
    double own = sample.getStandardDeviation() / sample.getMean() / Math.sqrt(runs.size());
    double gap = Math.abs(Math.log(sample.getMean() / mean));
    return gap < 1e-12 ? 0 : gap / Math.hypot(own, error / mean);
  }

  /** The scaled two-sample Kolmogorov-Smirnov statistic. Ties only make it more cautious. */
  public static <T> double smirnovScore(List<T> first, List<T> second, ToDoubleFunction<T> value) {
    double[] a = first.stream().mapToDouble(value).sorted().toArray();
    double[] b = second.stream().mapToDouble(value).toArray();
    Arrays.sort(b);
    double widest = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      double at = Math.min(a[i], b[j]);
      while (i < a.length && a[i] == at) {
        i++;
      }
      while (j < b.length && b[j] == at) {
        j++;
      }
      widest = Math.max(widest, Math.abs((double) i / a.length - (double) j / b.length));
    }
    return widest * Math.sqrt((double) a.length * b.length / (a.length + b.length));
  }
}
