package org.jumpsweep.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The expected times to leave a set of states, by the elimination of Grassmann, Taksar and Heyman.
 * The chance to move on from a state is the sum of its ways out, never one minus the chance to
 * stay. So nothing is subtracted, and a chance of 10^-30 keeps all its digits.
 */
final class Absorption<S> {
  private static final int TIME = 0;
  private static final int EXIT = 1;
  private static final int FIRST_STATE = 2;

  /** By their numbers. In each, a step takes one unit of time. */
  final List<S> states = new ArrayList<>();

  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<WideRow> rows = new ArrayList<>();

  /** The state's number. One that is new joins the set. */
  int number(S state) {
    int number = numbers.computeIfAbsent(state, any -> states.size());
    if (number == states.size()) {
      states.add(state);
      rows.add(new WideRow());
      rows.get(number).add(TIME, Wide.ONE);
    }
    return number;
  }

  void addMove(int from, int to, Wide chance) {
    rows.get(from).add(FIRST_STATE + to, chance);
  }

  /** A way out of the set, after which {@code remaining} more time is expected. */
  void addExit(int from, Wide chance, Wide remaining) {
    rows.get(from).add(EXIT, chance);
    rows.get(from).add(TIME, chance.times(remaining));
  }

  /** Each state's expected time; empty if some state has no way out. It uses up the rows. */
  List<Wide> solve(Runnable step) {
    Wide[] leaving = new Wide[rows.size()];
    for (int last = rows.size() - 1; last >= 0; last--) {
      WideRow eliminated = rows.get(last);
      int column = FIRST_STATE + last;
      leaving[last] = Wide.ZERO;
      for (int way = EXIT; way < column; way++) {
        leaving[last] = leaving[last].plus(eliminated.get(way));
      }
      if (leaving[last].isZero()) {
        return List.of();
      }
      for (WideRow row : rows.subList(0, last)) {
        if (!row.get(column).isZero()) {
          row.addMultiple(row.get(column).over(leaving[last]), eliminated, column);
          step.run();
        }
      }
    }
    List<Wide> times = new ArrayList<>();
    for (WideRow row : rows) {
      Wide time = row.get(TIME);
      for (int to = 0; to < times.size(); to++) {
        time = time.plus(row.get(FIRST_STATE + to).times(times.get(to)));
      }
      times.add(time.over(leaving[times.size()]));
    }
    return times;
  }
}
