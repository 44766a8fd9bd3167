package org.jumpsweep.theory;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jumpsweep.algorithm.rls.LocalOptima;
import org.jumpsweep.algorithm.rls.Rls;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;
import org.jumpsweep.kernel.OneParentAlgorithm;
import org.jumpsweep.kernel.OneParentRule;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The Markov chain of a {@link OneParentAlgorithm} on the number of zeros. Its fitness may fall, so
 * unlike an {@link ElitistChain} it cannot go from the fittest state down, and keeps every move.
 */
final class OneParentChain {
  /** The chances that may be held, and the nanoseconds that they may take. */
  private static final double MOST_HELD = 5e6;

  private static final double MAX_SIZE = 1.2e10;

  /** No product of chances may leave a {@link Wide}'s range. */
  static final double LEAST_LOG10 = -7e10;

  /** In log10: below this time from every state, a chance that a double loses changes no digit. */
  private static final double UNDERFLOW_COUNTS = 290;

  private final Cell cell;
  private final Landscape landscape;
  private final OneParentRule rule;
  private final Acceptances acceptances;

  /** The most by which an iteration changes the zeros. */
  private final int reach;

  /** The numbers of zeros that a run can reach. */
  private final BitSet states = new BitSet();

  private OneParentChain(Cell cell, OneParentAlgorithm algorithm) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    rule = OneParentRule.of(algorithm, cell);
    acceptances = new Acceptances(cell, rule);
    reach = rule.mutation() instanceof Flipping exactly ? exactly.bits() : cell.n();
  }

  static Optional<ExactRuntime> runtime(Cell cell, OneParentAlgorithm algorithm) {
    // Local search can be told to be stuck at any n.
    if (algorithm instanceof Rls && new LocalOptima(cell).mayHoldARun()) {
      return ExactRuntime.stuck(
          "no single flip leaves a local optimum", "Leave the cell out, or use sd_rls");
    }
    OneParentChain chain = new OneParentChain(cell, algorithm);
    if (!chain.findStates()) {
      return Optional.empty();
    } else if (chain.rule.mutation() instanceof Flipping && chain.mayBeStuck()) {
      chain.acceptances.requireNoUnderflow();
      return ExactRuntime.stuck(
          "from some point that a run can reach, every way to an optimum has a step that is never made or whose acceptance is 0",
          "Leave the cell out, or accept more");
    }
    return ExactRuntime.solved(chain.size(chain.span()), chain::solve);
  }

  /** From the first state to the last. */
  private int span() {
    return states.length() - 1 - states.nextSetBit(0);
  }

  /** A move costs more where more bits flip, since its sums have more terms that count. */
  private double size(double span) {
    double band = Math.min(span, reach);
    double sums = 6 * Math.min(band - 1, 300);
    if (rule.mutation() instanceof Bitwise each) {
      sums = 60 * Math.sqrt(span * Math.min(0.5, each.rate()));
    } else if (rule.mutation() instanceof HeavyTailed) {
      sums = span;
    }
    return span * (200 + band * ((rule.offspring() == 1 ? 200 : 550) + sums));
  }

  private boolean fits(double span) {
    double log10Rarest =
        rule.mutation() instanceof Bitwise each
            ? Log10.of(Math.min(each.rate(), 1 - each.rate()))
            : -Log10.of(cell.n());
    return span * (2 + Math.min(span, reach)) <= MOST_HELD
        && size(span) <= MAX_SIZE
        && span * reach * rule.offspring() * log10Rarest >= LEAST_LOG10;
  }

  /** False if they are too many. */
  private boolean findStates() {
    if (cell.start() == Start.UNIFORM || !(rule.mutation() instanceof Flipping)) {
      states.set(0, fits(cell.n()) ? cell.n() + 1 : 0);
      return fits(cell.n());
    }
    states.set(cell.k());
    return spread(states, this::leadsTo);
  }

  private boolean mayBeStuck() {
    BitSet ending = new BitSet();
    states.stream().filter(landscape::isOptimum).forEach(ending::set);
    spread(ending, (to, from) -> states.get(from) && leadsTo(from, to));
    return !ending.equals(states);
  }

  /** However many mutants there are, all may be alike. */
  private boolean leadsTo(int from, int to) {
    return !landscape.isOptimum(from) && acceptances.isPositive(from, to);
  }

  /** Adds all that flipping the bits links to these states. It gives up where no chain fits. */
  private boolean spread(BitSet found, BiPredicate<Integer, Integer> isLinked) {
    Deque<Integer> open = found.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
    for (int fewest = found.nextSetBit(0), checked = -1; !open.isEmpty(); ) {
      int span = found.length() - 1 - fewest;
      if (span > checked && !fits(span)) {
        return false;
      }
      checked = span;
      int zeros = open.remove();
      for (int gained = Math.max(0, reach - (cell.n() - zeros));
          gained <= Math.min(reach, zeros);
          gained++) {
        int next = zeros + reach - 2 * gained;
        if (!found.get(next) && isLinked.test(zeros, next)) {
          found.set(next);
          open.add(next);
          fewest = Math.min(fewest, next);
        }
      }
    }
    return true;
  }

  private Solution solve(Heartbeat heartbeat) {
    ParentMoves moves = new ParentMoves(cell, rule, acceptances, reach);
    int first = states.nextSetBit(0);
    int span = span();
    int band = Math.min(span, reach);
    BandedAbsorption absorption = new BandedAbsorption(span, band);
    for (int zeros = first; zeros <= first + span; zeros++) {
      if (states.get(zeros) && !landscape.isOptimum(zeros)) {
        WideRow row = new WideRow();
        row.reserve(Math.min(span, 2 * band) + 1);
        int lowest = first + absorption.lowest();
        absorption.addState(moves.from(zeros, row, lowest), row);
      } else {
        absorption.addExit();
      }
      if ((zeros - first) * band % 4096 < band) {
        heartbeat.beat(2L * band * (zeros - first));
      }
    }
    WideRow times = absorption.solve();
    IntFunction<Wide> timeFrom = zeros -> times.get(zeros - first);
    // A state that seems out of reach may be a trap.
    if (states.cardinality() <= cell.n()
        || states.stream().anyMatch(zeros -> timeFrom.apply(zeros).log10() > UNDERFLOW_COUNTS)) {
      acceptances.requireNoUnderflow();
    }
    return Solution.fromStart(cell, timeFrom, 2L * band * span);
  }
}
