package org.jumpsweep.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Predicate;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Start;

/**
 * Measures the doubt rules on real runs; {@code bench/doubt} runs it in full.
 *
 * <p>Each cell gets a pool of runs without a budget, whose mean is taken as the truth. A run under
 * a budget is the same run cut off, so samples from the pool stand for sweeps with any budget. A
 * cell with a budget and a number of runs is sound if its plain interval covers the truth in at
 * least 90 % of 200 samples.
 */
public final class CoverageStudy {
  private static final int[] RUNS = {30, 100, 300};

  /** The shares of the runs that the budgets let finish. */
  private static final double[] SOLVED_SHARES = {0.2, 0.5, 0.9, 0.99, 1};

  private static final int SAMPLES = 200;
  private static final int LEAST_POOL = 1500;
  private static final int LARGEST_POOL = 40_000;

  /** One sample, and what the rules made of it. */
  record Judged(boolean sound, boolean covers, boolean doubted, boolean meanLoHolds) {}

  private final List<Judged> judged = new ArrayList<>();
  private final long evaluationsPerPool;
  private final int judgedPerSetting;

  CoverageStudy(long evaluationsPerPool, int judgedPerSetting) {
    this.evaluationsPerPool = evaluationsPerPool;
    this.judgedPerSetting = judgedPerSetting;
  }

  public static void main(String[] args) {
    List<Cell> cells = new ArrayList<>();
    for (int mu : new int[] {7, 22, 55, 80, 130, 200, 380}) {
      for (double chi : new double[] {0.3, 0.55, 1, 2}) {
        cells.add(new Cell(80, 2, mu, chi, 1, Start.UNIFORM));
        cells.add(new Cell(32, 3, mu, chi, 1, Start.UNIFORM));
      }
    }
    for (int mu : new int[] {14, 48, 130}) {
      cells.add(new Cell(250, 3, 2 * mu, 1, 1, Start.UNIFORM));
      cells.add(new Cell(50, 4, mu, 1.5, 1, Start.UNIFORM));
      cells.add(new Cell(45, 3, mu, 1, 0.3, Start.UNIFORM));
      cells.add(new Cell(70, 3, mu, 1, 1, Start.PLATEAU));
      cells.add(new Cell(25, 3, mu, 1, 0, Start.UNIFORM));
      cells.add(new Cell(25, 3, mu, 1, 0, Start.PLATEAU));
    }
    List<Judged> all = cells.parallelStream().flatMap(cell -> inFull(cell).stream()).toList();
    System.out.printf(
        "%s cells under %s budgets each: %s%n", cells.size(), SOLVED_SHARES.length, describe(all));
  }

  private static List<Judged> inFull(Cell cell) {
    CoverageStudy study = new CoverageStudy(60_000_000, 6);
    study.add(cell);
    System.out.println(cell + ": " + describe(study.judged));
    return study.judged;
  }

  private static String describe(List<Judged> samples) {
    return String.format(
        Locale.ROOT,
        "%d samples; all cover %.1f %%, undoubted cover %.1f %%, sound doubted %.1f %%, mean_lo holds %.1f %%",
        samples.size(),
        100 * share(samples, s -> true, Judged::covers),
        100 * share(samples, s -> !s.doubted, Judged::covers),
        100 * share(samples, Judged::sound, Judged::doubted),
        100 * share(samples, s -> true, Judged::meanLoHolds));
  }

  static double share(List<Judged> samples, Predicate<Judged> among, Predicate<Judged> counted) {
    return (double) samples.stream().filter(among.and(counted)).count()
        / samples.stream().filter(among).count();
  }

  List<Judged> judged() {
    return judged;
  }

  void add(Cell cell) {
    List<Outcome> pool = new ArrayList<>();
    long spent = 0;
    while (pool.size() < LEAST_POOL || (spent < evaluationsPerPool && pool.size() < LARGEST_POOL)) {
      // The trials have the first seeds.
      Outcome outcome = Kernel.run(cell, 3_000_000 + pool.size(), Kernel.MAX_EVALUATIONS);
      pool.add(outcome);
      spent += outcome.evaluations();
    }
    double truth = (double) spent / pool.size();
    long[] times = pool.stream().mapToLong(Outcome::evaluations).sorted().toArray();
    Random random = new Random(spent);
    for (double solvedShare : SOLVED_SHARES) {
      long budget = times[(int) (solvedShare * (times.length - 1))];
      for (int runs : RUNS) {
        List<CellSample> samples = new ArrayList<>();
        while (samples.size() < SAMPLES) {
          CellSample sample = new CellSample(cell);
          random.ints(runs, 0, pool.size()).forEach(i -> sample.add(cut(pool.get(i), budget), 1));
          samples.add(sample);
        }
        judge(samples, truth);
      }
    }
  }

  private void judge(List<CellSample> samples, double truth) {
    Predicate<CellSample> covers = sample -> sample.runtimes().sums().ert().contains(truth);
    boolean sound = samples.stream().filter(covers).count() >= 0.9 * SAMPLES;
    for (CellSample sample : samples.subList(0, judgedPerSetting)) {
      boolean doubted =
          sample.isBiasedByCensoring()
              || sample.trial().filter(trial -> trial.findsRareTail(Heartbeat.NONE)).isPresent();
      judged.add(
          new Judged(sound, covers.test(sample), doubted, sample.runtimes().meanLo() <= truth));
    }
  }

  private static Outcome cut(Outcome whole, long budget) {
    OptionalLong climb = whole.plateauEvaluations();
    return whole.evaluations() <= budget
        ? whole
        : new Outcome(false, budget, climb.orElseThrow() <= budget ? climb : OptionalLong.empty());
  }
}
