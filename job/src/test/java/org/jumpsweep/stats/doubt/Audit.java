package org.jumpsweep.stats.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimates;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.stats.doubt.Pool.Source;
import org.jumpsweep.stats.doubt.Pool.Truth;
import org.jumpsweep.stats.doubt.RandomCells.Kind;

/**
 * Measures the doubt rules on cells that nobody chose; {@code bench/doubt} runs it in full, and
 * bench/doubt.md has the method. It leaves out {@code against_exact}, which knows the answer.
 */
public final class Audit {
  private static final int SAMPLES_PER_CELL = 12;
  private static final int TARGETS_PER_CELL = 3;

  /** A pool that gives the truth is at least this many times as large as a sample. */
  private static final int POOL_PER_SAMPLE = 20;

  enum Of {
    RUNS,
    TARGETS,
    ESTIMATES
  }

  /**
   * A mean with a solved run, and what the rules made of it.
   *
   * @param sound whether all its runs were solved, and such samples mostly cover
   * @param trialRuns the evaluations of its question's trials, in mean runs of the cell
   */
  record Judged(
      Cell cell,
      Kind kind,
      Of of,
      int target,
      Truth truth,
      long runs,
      Interval mean,
      double meanLo,
      boolean sound,
      Ruling ruling,
      double trialRuns) {
    boolean covers() {
      return truth.isCoveredBy(mean);
    }

    boolean isFarOff() {
      return !truth.isWithin(mean, 2);
    }

    boolean trusted() {
      return ruling == Ruling.CLEAR;
    }

    boolean doubted() {
      return !trusted();
    }
  }

  private final Pool pool;
  private final Kind kind;
  private final SplittableRandom random;
  private final int optimum;
  private final Map<Integer, Truth> truths = new TreeMap<>();
  private final List<Judged> judged = new ArrayList<>();

  private Audit(Pool pool, Kind kind, SplittableRandom random) {
    this.pool = pool;
    this.kind = kind;
    this.random = random;
    optimum = Targets.of(pool.cell).size() - 1;
  }

  /**
   * The arguments are the seed, the number of cells for each algorithm on each kind of function,
   * and the algorithms' names if not all.
   */
  public static void main(String[] args) {
    List<Algorithm> algorithms =
        args.length == 2
            ? List.copyOf(Algorithms.all())
            : Stream.of(args).skip(2).map(Audit::named).toList();
    AuditTables.print(judge(algorithms, Long.parseLong(args[0]), Integer.parseInt(args[1]), 2e8));
  }

  private static Algorithm named(String name) {
    return Algorithms.find(name)
        .orElseThrow(() -> new IllegalArgumentException("there is no algorithm " + name));
  }

  /** Draws so many cells of each sort, whose pools take about so many nanoseconds at most. */
  static List<Judged> judge(List<Algorithm> algorithms, long seed, int cells, double allowance) {
    List<Kind> kinds = List.of(Kind.values());
    SplittableRandom root = new SplittableRandom(seed);
    List<SplittableRandom> randoms =
        Stream.generate(root::split)
            .limit((long) cells * algorithms.size() * kinds.size())
            .toList();
    return IntStream.range(0, randoms.size())
        .parallel()
        .mapToObj(
            i ->
                judge(
                    algorithms.get(i / kinds.size() % algorithms.size()),
                    kinds.get(i % kinds.size()),
                    randoms.get(i),
                    allowance))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Judged> judge(
      Algorithm algorithm, Kind kind, SplittableRandom random, double allowance) {
    Optional<Pool> drawn = Optional.empty();
    while (drawn.isEmpty()) {
      drawn = Pool.of(RandomCells.draw(algorithm, kind, random), allowance);
    }
    return judge(drawn.get(), kind, random);
  }

  static List<Judged> judge(Pool pool, Kind kind, SplittableRandom random) {
    return new Audit(pool, kind, random).judgeCell();
  }

  private List<Judged> judgeCell() {
    // The targets below the first of these would all be right, and flatter the rules.
    int lowest = pool.lastInstantTarget();
    if (lowest < optimum) {
      random
          .ints(TARGETS_PER_CELL, lowest, optimum)
          .forEach(target -> truths.computeIfAbsent(target, pool::truth));
      truths.values().removeIf(Truth::restsOnFew);
    }
    Truth truth = pool.truth(optimum);
    int mostRuns = pool.size() / (truth.source() == Source.POOL ? POOL_PER_SAMPLE : 4);
    for (int i = 0; i < SAMPLES_PER_CELL; i++) {
      double budget =
          i % 2 == 0 ? pool.longestRun : pool.median() * RandomCells.real(0.05, 50, random);
      judgeSample(
          Sample.of(
              pool.cell,
              random.longs(RandomCells.whole(10, mostRuns, random)),
              Math.max(1, Math.min(pool.longestRun, (long) budget))),
          truth);
    }
    // An error of a tenth takes about 150 runs.
    if (mostRuns >= 150 && Double.isFinite(truth.mean())) {
      judgeEstimate(truth);
    }
    return judged;
  }

  private void judgeSample(Sample sample, Truth truth) {
    CellSample whole = sample.whole();
    double perRun = whole.runtimes().sums().total() / sample.runs().size();
    Judge judge = new Judge(new Question(pool.cell, whole.mean()), Long.MAX_VALUE, Heartbeat.NONE);
    Ruling ruling = judge.judgement().rulings().get(0);
    note(Of.RUNS, optimum, truth, whole.runtimes(), ruling, judge.spent() / perRun);
    Judge ofTargets = new Judge(sample.aboutTargets(), Long.MAX_VALUE, Heartbeat.NONE);
    List<Ruling> rulings = ofTargets.judgement().rulings();
    truths.forEach(
        (target, its) -> {
          if (its.source() != Source.POOL
              || sample.runs().size() <= pool.size() / POOL_PER_SAMPLE) {
            note(
                Of.TARGETS,
                target,
                its,
                sample.waits(target),
                rulings.get(target),
                ofTargets.spent() / perRun);
          }
        });
  }

  private void note(Of of, int target, Truth truth, WaitProfile waits, Ruling ruling, double cost) {
    WaitingTimes sums = waits.sums();
    if (sums.finished() > 0) {
      boolean sound = sums.finished() == sums.count() && truth.isSound((int) sums.count(), random);
      judged.add(
          new Judged(
              pool.cell,
              kind,
              of,
              target,
              truth,
              sums.count(),
              sums.ert(),
              waits.meanLo(),
              sound,
              ruling,
              cost));
    }
  }

  private void judgeEstimate(Truth truth) {
    double limit = Math.min(1e18, 2 * pool.size() * Math.min(truth.mean(), 10 * pool.median()));
    Estimate estimate =
        Estimates.of(pool.cell, new EstimateRequest(Method.SAMPLING, 0.1, (long) limit));
    if (estimate.log10Mean().isPresent()) {
      double halfWidth = Interval.Z * estimate.relError().orElse(0.1) / StrictMath.log(10);
      Interval mean = Interval.around(estimate.log10Mean().getAsDouble(), halfWidth).pow10();
      Ruling ruling = estimate.converged() ? Ruling.CLEAR : Ruling.TRAP;
      judged.add(
          new Judged(
              pool.cell,
              kind,
              Of.ESTIMATES,
              optimum,
              truth,
              0,
              mean,
              0,
              truth.isSound(150, random),
              ruling,
              0));
    }
  }
}
