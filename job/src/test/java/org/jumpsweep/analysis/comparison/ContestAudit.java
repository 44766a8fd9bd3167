package org.jumpsweep.analysis.comparison;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.stats.doubt.WaitProfile;

/**
 * How often the {@link Standings} of equal cells claim a difference, and how often they find a true
 * one, for {@code bench/contests}. No trial for a rare tail shields them here.
 */
public final class ContestAudit {
  /** From almost constant runtimes to those far more spread than exponential ones. */
  private static final List<String> CELLS =
      List.of(
          "50 3 1 2.95 0 plateau ea",
          "200 1 1 1 0 uniform rls onemax",
          "2 1 1 1 0 uniform rls onemax",
          "12 2 1 3 1 plateau ollga(bias=0.25,offspring=300)",
          "12 2 4 1 1 uniform",
          "20 2 40 0.4 0.3 uniform",
          "24 3 20 3 1 uniform ga(ties=hamming)",
          "20 3 45 0 0 uniform cga",
          "30 2 3 1 1 uniform islands",
          "30 3 1 1 0 uniform sd_rls(reliability=810000)",
          "24 3 1 1 0 uniform ea(beta=1.5) hurdle",
          "20 4 1 1 0 uniform ea cliff",
          "30 2 1 4 1 uniform ollga(bias=0.25,offspring=4)");

  private static final int POOL = 4000;
  private static final long LONGEST_RUN = 10_000_000_000L;

  /** The share of the runs that a budget lets finish. */
  private static final double[] FINISHING = {1, 0.95, 0.6};

  /** The runs of each cell; 0 stands for a random number from 3 to 300. */
  private static final int[] RUNS = {3, 5, 10, 30, 100, 300, 0};

  private static final int[] SIZES = {2, 3, 10, 50};

  private final Cell cell;
  private final long[] sorted;
  private final SplittableRandom random;

  /** Samples drawn from one pool of real runs, with replacement, share one distribution. */
  ContestAudit(String cell, long seed) {
    this.cell = Cells.parse(cell);
    random = new SplittableRandom(seed + cell.hashCode());
    sorted =
        LongStream.generate(random::nextLong)
            .limit(POOL)
            .map(each -> Kernel.run(this.cell, each, LONGEST_RUN).evaluations())
            .sorted()
            .toArray();
  }

  /** A cell whose runs are so many times as long as the pool's, under the pool's budget. */
  CellSummary sample(int runs, double finishing, double factor) {
    long budget = finishing == 1 ? Long.MAX_VALUE : sorted[(int) (finishing * POOL)];
    int count = runs > 0 ? runs : (int) (3 * Math.pow(100, random.nextDouble()));
    WaitProfile waits = new WaitProfile();
    for (int i = 0; i < count; i++) {
      long time = Math.round(factor * sorted[random.nextInt(POOL)]);
      waits.add(Math.min(time, budget), time <= budget ? 1 : 0, time <= budget ? 0 : 1);
    }
    return CellSummary.of(cell, waits);
  }

  List<CellSummary> samples(int count, int runs, double finishing) {
    return IntStream.range(0, count).mapToObj(i -> sample(runs, finishing, 1)).toList();
  }

  /** Takes a seed, and the samples of each kind, which are dealt into contests of each size. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    int count = Integer.parseInt(args[1]);
    Map<String, IntSummaryStatistics> shares = new LinkedHashMap<>();
    for (String cell : CELLS) {
      ContestAudit audit = new ContestAudit(cell, Long.parseLong(args[0]));
      for (int runs : RUNS) {
        for (double finishing : FINISHING) {
          List<CellSummary> all = audit.samples(count, runs, finishing);
          String budget = finishing == 1 ? "no budget" : "a budget";
          for (int size : SIZES) {
            for (int from = 0; from + size <= count; from += size) {
              List<CellSummary> contest = all.subList(from, from + size);
              int claims = new Standings(contest).areLevel(contest) ? 0 : 1;
              for (String group :
                  List.of(
                      "claims: all",
                      "claims: %2d cells".formatted(size),
                      "claims: %2d cells of %3d runs, %s".formatted(size, runs, budget),
                      "claims: a share %s finishes".formatted(finishing),
                      "claims: of %s, %s".formatted(cell, budget))) {
                shares.computeIfAbsent(group, unused -> new IntSummaryStatistics()).accept(claims);
              }
            }
          }
        }
      }
    }
    ContestAudit exponential = new ContestAudit(CELLS.get(0), Long.parseLong(args[0]));
    for (int size : SIZES) {
      for (int[] runsAndFactor : new int[][] {{100, 2}, {30, 3}, {10, 10}, {5, 100}}) {
        shares.put(
            "found: among %2d cells of %3d runs, one that takes %s times as long"
                .formatted(size, runsAndFactor[0], runsAndFactor[1]),
            exponential.found(200, size, runsAndFactor[0], runsAndFactor[1]));
      }
    }
    shares.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            one ->
                System.out.printf(
                    "%5.1f %% of %6d  %s%n",
                    100 * one.getValue().getAverage(), one.getValue().getCount(), one.getKey()));
  }

  /** For each contest, 1 if its one slower cell is shown slower than another. */
  IntSummaryStatistics found(int contests, int size, int runs, double factor) {
    IntSummaryStatistics found = new IntSummaryStatistics();
    for (int i = 0; i < contests; i++) {
      List<CellSummary> contest = new ArrayList<>(samples(size - 1, runs, 1));
      CellSummary slow = sample(runs, 1, factor);
      contest.add(slow);
      found.accept(new Standings(contest).isBeaten(slow, contest) ? 1 : 0);
    }
    return found;
  }
}
