package org.jumpsweep.theory;

/**
 * {@link Absorption} for states in a line, whose moves reach only so far. Each state is eliminated
 * as it is added, which keeps that band, so the work is linear in the states where it is narrow.
 */
final class BandedAbsorption {
  /** In bits: thousands of terms that are each so far below a sum change none of its digits. */
  private static final int NO_DIGIT = 64;

  private final int last;
  private final int band;

  /** From each state until the exit or a later state: the expected time, and the exit's chance. */
  private final WideRow times = new WideRow();

  private final WideRow exits = new WideRow();

  /** The chances of those later states, by {@link #at}. */
  private final WideRow rises = new WideRow();

  /** Likewise, the highest exponent of a rise to the same state, from there or from before. */
  private final double[] ceilings;

  /** By state, the end of the earlier ones that rise to it. An elitist chain has few. */
  private final int[] risesEnd;

  /** The same two for the moves of the next state, from the {@link #lowest} on. */
  private final double[] moveCeilings;

  private final int[] movesEnd;

  private int state;

  /** For the states from 0 to the last. Each must have a way to the exit. */
  BandedAbsorption(int last, int band) {
    this.last = last;
    this.band = band;
    ceilings = new double[(last + 1) * band];
    risesEnd = new int[last + 1];
    moveCeilings = new double[band];
    movesEnd = new int[band + 1];
    rises.reserve(ceilings.length);
  }

  private int at(int from, int to) {
    return (to + 1) * band + from - to;
  }

  /** The earliest state to which the next one can move. */
  int lowest() {
    return Math.max(0, state - band);
  }

  /** Adds the next state, as one that is the exit. */
  void addExit() {
    add(Wide.ZERO, Wide.ONE, new WideRow());
  }

  /** Adds the next state: a step's time, and moves from the {@link #lowest} on, which it spoils. */
  void addState(Wide time, WideRow moves) {
    int lowest = lowest();
    Wide exit = Wide.ZERO;
    double ceiling = Double.NEGATIVE_INFINITY;
    for (int to = lowest; to <= Math.min(last, state + band); to++) {
      moves.add(to - lowest, detours(to, moves));
      if (to < state) {
        Wide chance = moves.get(to - lowest);
        ceiling = Math.max(ceiling, chance.exponent());
        moveCeilings[to - lowest] = ceiling;
        movesEnd[to - lowest + 1] = chance.isZero() ? movesEnd[to - lowest] : to - lowest + 1;
        time = time.plus(chance.times(times.get(to)));
        exit = exit.plus(chance.times(exits.get(to)));
      }
    }
    add(time, exit, moves);
  }

  /**
   * The chance to come to a state by a rise from an earlier one. Near ones mostly decide it, so the
   * sum stops once the ceilings show that the rest changes no digit.
   */
  private Wide detours(int to, WideRow moves) {
    int lowest = lowest();
    Wide sum = Wide.ZERO;
    double exponent = moves.get(to - lowest).exponent();
    for (int move = movesEnd[Math.max(0, risesEnd[to] - lowest)] - 1;
        move >= Math.max(0, to - band - lowest);
        move = movesEnd[move] - 1) {
      int rise = at(lowest + move, to);
      if (moveCeilings[move] + ceilings[rise] <= exponent - NO_DIGIT) {
        break;
      }
      sum = sum.plus(rises.get(rise).times(moves.get(move)));
      exponent = Math.max(exponent, sum.exponent());
    }
    return sum;
  }

  private void add(Wide time, Wide exit, WideRow moves) {
    int highest = Math.min(last, state + band);
    Wide leaves = exit;
    for (int to = state + 1; to <= highest; to++) {
      leaves = leaves.plus(moves.get(to - lowest()));
    }
    times.add(state, time.over(leaves));
    exits.add(state, exit.over(leaves));
    for (int to = state + 1; to <= highest; to++) {
      Wide rise = moves.get(to - lowest()).over(leaves);
      int index = at(state, to);
      rises.add(index, rise);
      risesEnd[to] = rise.isZero() ? risesEnd[to] : state + 1;
      boolean isFirst = state == Math.max(0, to - band);
      ceilings[index] = isFirst ? rise.exponent() : Math.max(rise.exponent(), ceilings[index - 1]);
    }
    state++;
  }

  /** Each state's expected time until the exit, once all are added. To be called once. */
  WideRow solve() {
    for (int to = last; to > 0; to--) {
      for (int from = Math.max(0, to - band); from < to; from++) {
        times.add(from, rises.get(at(from, to)).times(times.get(to)));
      }
    }
    return times;
  }
}
