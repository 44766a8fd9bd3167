package org.jumpsweep.stats.doubt;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.kernel.Trials;
import org.jumpsweep.stats.Log10;

/**
 * Judges every mean: a cell's, a target's, a phase's and a sampled estimate's. What the runs may
 * have missed must be small beside the mean's own standard error.
 *
 * <p>A trap adds a chance times a price to the mean. Among N runs a chance of about 1/N stays
 * unseen, so its price must be below about sd·√N, unless the chance is known to be less.
 */
public final class Judge {
  /** In standard errors: how far the cost that was never drawn may move the mean. */
  private static final double HARMLESS_UNSEEN = 1;

  /**
   * In standard errors: how far a trap that holds one of the runs may move the mean. One that holds
   * two is missed by 14 % of the samples, and their intervals must mostly cover even so.
   */
  private static final double HARMLESS_TRAP = 0.75;

  /** As a share of a mean whose runs all took the same time: what changes no printed digit. */
  private static final double INVISIBLE = 1e-3;

  /** Fewer runs have a wide interval, and get as much room as this many. */
  static final double LEAST_RUNS = 25;

  /** A mean with its rank, and the ruling so far. */
  private static final class Case {
    final Mean mean;
    final int rank;
    final double log10StartsBelow;
    Ruling ruling = Ruling.CLEAR;

    Case(Mean mean, int rank, double log10StartsBelow) {
      this.mean = mean;
      this.rank = rank;
      this.log10StartsBelow = log10StartsBelow;
    }
  }

  private final Question question;
  private final Cell cell;
  private final Prices.Account account;

  /** It makes no trial that might take it beyond {@code limit} evaluations in all. */
  public Judge(Question question, long limit, Heartbeat heartbeat) {
    this.question = question;
    cell = question.cell();
    account = new Prices.Account(limit, heartbeat);
  }

  /** It depends on the question alone. A failure of a built-in algorithm is thrown. */
  public static Judgement of(Question question) {
    return new Judge(question, Long.MAX_VALUE, Heartbeat.NONE).judgement();
  }

  /** To be asked once. */
  public Judgement judgement() {
    try {
      return new Judgement(rulings(), null);
    } catch (RuntimeException | LinkageError failure) {
      // A plug-in's stored runs must still open.
      if (!Algorithms.isPlugin(cell.algorithm().name()) || account.isInBeat) {
        throw failure;
      }
      return Judgement.untried(
          question,
          "The cause: %s. Once that is mended, repeat `jumpsweep report`."
              .formatted(failure.getMessage()));
    }
  }

  /** Whether the limit left a doubt that further runs might have cleared. */
  public boolean metItsLimit() {
    return account.metLimit;
  }

  /** The evaluations of its trials. */
  public long spent() {
    return account.spent;
  }

  private List<Ruling> rulings() {
    Knowledge known = Knowledge.of(cell);
    Landscape landscape = Landscape.of(cell);
    Starts starts = new Starts(cell);
    List<Case> cases = new ArrayList<>();
    for (int i = question.means().size() - 1; i >= 0; i--) {
      Mean mean = question.means().get(i);
      int rank =
          switch (mean.target()) {
            case Mean.OPTIMUM -> landscape.bestRank();
            case Mean.PHASE -> 0;
            default -> Targets.of(cell).rank(mean.target());
          };
      cases.add(0, new Case(mean, rank, starts.log10AtMost(rank - 1)));
    }
    cases.forEach(one -> one.ruling = byFigures(one.mean, known));
    // Means within a factor of 2 share their trials, which are made for the highest target.
    Map<Integer, List<Case>> groups =
        cases.stream()
            .filter(one -> one.ruling == Ruling.CLEAR && one.mean.solved() > 0)
            .filter(one -> one.mean.target() != Mean.PHASE)
            .filter(one -> one.log10StartsBelow > Double.NEGATIVE_INFINITY)
            .collect(groupingBy(one -> Math.getExponent(one.mean.value()), TreeMap::new, toList()));
    for (List<Case> group : groups.values()) {
      Case top = group.get(group.size() - 1);
      Cell cutOff = Trials.cutOff(cell, top.rank);
      double share = unseenShare(cutOff, top.mean, top.mean.total());
      group.stream()
          .filter(one -> !isHarmless(share, one))
          .forEach(one -> one.ruling = Ruling.DRAWN_COST);
      judgeTraps(group, Landscape.of(cutOff), known, starts);
    }
    return cases.stream().map(one -> one.ruling).toList();
  }

  /** Whether the budget may bias the mean. */
  public static boolean isCensored(Mean mean, Knowledge known) {
    return mean.looksBiased() && !isMemoryless(mean, known);
  }

  private static Ruling byFigures(Mean mean, Knowledge known) {
    if (isCensored(mean, known)) {
      return Ruling.CENSORED;
    }
    // If all runs are instant, the law of the start and the price of a step tell the rest.
    boolean isPriced = mean.target() != Mean.PHASE && mean.instant() == mean.runs();
    return mean.restsOnFew() && !isPriced ? Ruling.FEW : Ruling.CLEAR;
  }

  /**
   * Where the wait on the plateau is memoryless, the bias comes from the climbs and the last
   * iterations of unsolved runs, and from runs solved in the climb, which say nothing of that wait.
   * It must be below half a standard error.
   */
  private static boolean isMemoryless(Mean mean, Knowledge known) {
    double bias =
        mean.unsolved() * (mean.climb() + known.memory()) / mean.total()
            + (double) mean.solvedClimbing() / Math.max(1, mean.solved());
    return bias < 0.5 / Math.sqrt(mean.solved() + 1.0);
  }

  /** Whether a cell's drawn cost stays in doubt even with runs of so many evaluations in all. */
  public static boolean hidesDrawnCost(Cell cell, Mean mean, double evaluations) {
    double errorThen = mean.relError() * Math.sqrt(mean.total() / evaluations);
    return unseenShare(cell, mean, evaluations) > HARMLESS_UNSEEN * errorThen;
  }

  private static double unseenShare(Cell cell, Mean mean, double evaluations) {
    return Knowledge.of(cell)
        .unseenCostShare(evaluations / mean.value(), evaluations, mean.budget());
  }

  private static boolean isHarmless(double unseenShare, Case one) {
    return one.mean.relError() > 0
        ? unseenShare <= HARMLESS_UNSEEN * one.mean.relError()
        : unseenShare * Log10.value(one.log10StartsBelow) <= INVISIBLE * (1 - unseenShare);
  }

  /** The fittest first, and so each before its lower repetitions. A preset has them in order. */
  private IntStream traps(Landscape cutOff, Knowledge known) {
    // No island falls below its start either.
    boolean neverFalls = known.isElitist() || !Algorithms.isPlugin(cell.algorithm().name());
    IntStream traps =
        cutOff.traps(neverFalls && cell.start() == Start.PLATEAU ? cutOff.rank(cell.k()) : 0);
    return cell.function().isExpression()
        ? traps.boxed().sorted(comparingInt(zeros -> -cutOff.rank(zeros))).mapToInt(zeros -> zeros)
        : traps;
  }

  private void judgeTraps(List<Case> group, Landscape cutOff, Knowledge known, Starts starts) {
    Case top = group.get(group.size() - 1);
    Prices prices = new Prices(cell, top.rank, top.mean, account);
    for (var traps = traps(cutOff, known).iterator(); traps.hasNext(); ) {
      if (group.stream().noneMatch(one -> one.ruling == Ruling.CLEAR)) {
        return;
      }
      int zeros = traps.nextInt();
      int rank = cutOff.rank(zeros);
      // The last step to the highest target stands for those to the lower ones. There may be none,
      // so any trap does where the runs have made no step of their own.
      boolean isLastStep = cutOff.reaches(top.rank, zeros - 1, zeros + 1);
      Map<Case, Double> allowed = new HashMap<>();
      for (Case one : group) {
        if (one.rank > rank) {
          double log10Chance = known.isElitist() ? starts.log10AtMost(rank) : one.log10StartsBelow;
          allowed.put(one, log10Harmless(one.mean, log10Chance, known));
        } else if (isLastStep || one.mean.relError() == 0) {
          Mean scale = one.mean.relError() == 0 ? one.mean : top.mean;
          allowed.put(one, log10Harmless(scale, one.log10StartsBelow, known));
        }
      }
      charge(allowed, (cheap, dear) -> prices.log10OfTrap(zeros, cheap, dear));
    }
    for (int zeros : starts.onOtherSlopes()) {
      Map<Case, Double> allowed = new HashMap<>();
      group.stream()
          .filter(one -> one.rank > cutOff.rank(zeros))
          .forEach(one -> allowed.put(one, log10Harmless(one.mean, one.log10StartsBelow, known)));
      charge(allowed, (cheap, dear) -> prices.log10OfDetour(zeros, dear));
    }
  }

  /** Doubts the means that allow less than a price, which is asked for between their extremes. */
  private static void charge(Map<Case, Double> allowed, DoubleBinaryOperator log10Price) {
    allowed.keySet().removeIf(one -> one.ruling != Ruling.CLEAR);
    if (!allowed.isEmpty()) {
      double price =
          log10Price.applyAsDouble(
              Collections.min(allowed.values()), Collections.max(allowed.values()));
      allowed.forEach((one, most) -> one.ruling = price <= most ? Ruling.CLEAR : Ruling.TRAP);
    }
  }

  /** log10 of the price at which a trap with at most this chance leaves the interval as it is. */
  private static double log10Harmless(Mean mean, double log10Chance, Knowledge known) {
    double runs = Math.max((double) mean.runs(), LEAST_RUNS);
    double shift = mean.spread() > 0 ? HARMLESS_TRAP * mean.spread() / Math.sqrt(runs) : INVISIBLE;
    // An unsolved run may be in the trap.
    double suspects = Double.isFinite(known.memory()) ? 1 : 1 + mean.unsolved();
    return Log10.of(shift * mean.value()) - Math.min(log10Chance, Log10.of(suspects / runs));
  }
}
