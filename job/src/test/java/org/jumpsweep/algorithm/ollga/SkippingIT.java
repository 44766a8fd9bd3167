package org.jumpsweep.algorithm.ollga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the (1+(λ,λ)) GAs skip failures. A false alarm has a chance below 10^-4. */
public class SkippingIT {
  /** A run that begins to skip after so many failed iterations, whatever would be fastest. */
  public static Run run(Cell cell, long seed, long budget, long patience) {
    Parent parent = new Parent(cell, seed, budget, Probes.of(Probe.PROGRESS), Heartbeat.NONE);
    Tuning tuning = Tuning.OF_CELL.of(cell);
    Iterations iterations = new Iterations(parent, tuning);
    while (parent.isSearching()) {
      iterations.improve(patience, tuning.lastHopefulSetting(parent));
    }
    return parent.result();
  }

  /** The cost of many failures at once, against the mean and variance of one proposal's. */
  @ParameterizedTest
  @CsvSource({"64, 100, 1.5, 1000000000000", "4096, 8191, 2, 5000", "8, 15, 0, 3"})
  void skippedProposalsCostWhatTheyWouldOneByOne(int first, int last, double exponent, long count) {
    double mean = 0;
    double square = 0;
    for (int offspring = first; offspring <= last; offspring++) {
      double chance = Math.pow((double) first / offspring, exponent) / first;
      mean += chance * 2 * offspring;
      square += chance * 4.0 * offspring * offspring;
    }
    double expected = count * mean;
    double variance = count * (square - mean * mean);
    int samples = 300;
    List<Double> errors =
        Samples.of(
            samples,
            seed -> {
              Cell cell = Cells.parse("9 3 1 1 0 plateau ea");
              Parent parent =
                  new Parent(cell, seed, Kernel.MAX_EVALUATIONS, Probes.NONE, Heartbeat.NONE);
              new OffspringBlock(first, first, last, exponent).spendOn(count, parent);
              return (parent.result().outcome().evaluations() - 1 - expected) / Math.sqrt(variance);
            });
    assertThat(Math.abs(errors.stream().mapToDouble(error -> error).sum()) / Math.sqrt(samples))
        .isLessThan(Samples.MEAN_LIMIT);
    assertThat(Samples.meanScore(errors, error -> error * error, 1, 0))
        .isLessThan(Samples.MEAN_LIMIT);
  }
}
