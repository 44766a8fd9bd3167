package org.jumpsweep.analysis.fit;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.sweep.ledger.History;

/** Names algorithms by what a {@link Series} holds fixed, so that a name holds for every n. */
public final class NamesByRule {
  private final Map<Cell, Set<String>> byRule = new HashMap<>();

  /** For these cells, by the configs of these calls. */
  public NamesByRule(Set<Cell> cells, List<Invocation> calls) {
    new History(calls.stream().filter(call -> call.outcome() != Invocation.State.REFUSED).toList())
        .plans()
        .filter(plan -> cells.contains(plan.cell()))
        .forEach(plan -> plan.rules().forEach(rules -> add(plan.cell(), rules)));
  }

  private void add(Cell cell, Rules rules) {
    byRule.computeIfAbsent(cell, first -> new TreeSet<>()).add(name(cell, rules));
  }

  /** One for each rule that leads to the cell, such as {@code ga mu=ceil(4*ln(n)) chi=1 …}. */
  public Set<String> of(Cell cell) {
    return byRule.getOrDefault(cell, Set.of(name(cell, Rules.NONE)));
  }

  private static String name(Cell cell, Rules rules) {
    Map<Axis, String> fixed = Grouping.expressions(rules, cell);
    return Series.setting(Axis.ALGORITHM, Axis.N, fixed, cell)
        + Stream.of(Axis.MU, Axis.CHI, Axis.P_C, Axis.START)
            .map(axis -> " " + axis + "=" + Series.setting(axis, Axis.N, fixed, cell))
            .collect(joining());
  }
}
