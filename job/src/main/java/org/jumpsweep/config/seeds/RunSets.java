package org.jumpsweep.config.seeds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;

/** Makes run sets disjoint, in one pass from the lowest seed to the highest. */
public final class RunSets {
  private static final Comparator<RunSet> BY_FIRST_SEED =
      (a, b) -> Long.compare(a.seeds().first(), b.seeds().first());

  private final Place place;
  private final Queue<RunSet> waiting = new PriorityQueue<>(BY_FIRST_SEED);

  // Disjoint sets: those that a waiting set could still meet, and those wholly below all waiting.
  private final List<RunSet> open = new ArrayList<>();
  private final List<RunSet> closed = new ArrayList<>();

  private RunSets(Place place) {
    this.place = place;
  }

  /** The same runs, each once, with the largest budget and all the probes asked of it. */
  public static List<RunSet> disjoint(Collection<RunSet> sets, Place place) throws Fault {
    place.charge(Price.RUN_SET, sets.size());
    if (sets.size() <= 1) {
      return List.copyOf(sets);
    }
    RunSets pass = new RunSets(place);
    pass.waiting.addAll(sets);
    while (!pass.waiting.isEmpty()) {
      pass.take(pass.waiting.remove());
    }
    return pass.joined();
  }

  /** The same seeds, all with the largest budget and all the probes asked of any. */
  public static List<RunSet> levelled(List<RunSet> sets) throws Fault {
    RunSet most = sets.get(0);
    for (RunSet set : sets) {
      most = both(most, set);
    }
    return sets.stream().map(RunSet::seeds).map(most::with).toList();
  }

  private static RunSet both(RunSet set, RunSet further) throws Fault {
    Probes a = set.probes();
    Probes b = further.probes();
    if (a.has(Probe.PHASES) && b.has(Probe.PHASES) && a.lambda() != b.lambda()) {
      throw new Fault(
          "a run is to record phases with both lambda %s and %s; use one lambda, or other seeds"
              .formatted(Cell.plain(a.lambda()), Cell.plain(b.lambda())));
    }
    return set.atLeast(further.maxEvaluations(), b);
  }

  private void take(RunSet next) throws Fault {
    place.charge(Price.STEP, open.size());
    open.removeIf(set -> set.seeds().last() < next.seeds().first() && closed.add(set));
    for (int i = 0; i < open.size(); i++) {
      RunSet other = open.get(i);
      place.charge(Price.CONGRUENCE, other.seeds().interleaves(next.seeds()) ? 1 : 0);
      Optional<SeedRange> shared = other.seeds().shared(next.seeds());
      if (shared.isPresent()) {
        RunSet both = both(other, next);
        if (!both.equals(other)) {
          open.set(i, both.with(shared.get()));
          open.addAll(without(other, shared.get()));
        }
        waiting.addAll(without(next, shared.get()));
        return;
      }
    }
    open.add(next);
  }

  private List<RunSet> without(RunSet set, SeedRange part) {
    List<SeedRange> rest = set.seeds().without(part);
    place.charge(Price.RUN_SET, rest.size());
    return rest.stream().map(set::with).toList();
  }

  private List<RunSet> joined() {
    closed.addAll(open);
    closed.sort(BY_FIRST_SEED);
    Deque<RunSet> result = new ArrayDeque<>(closed.subList(0, 1));
    for (RunSet next : closed.subList(1, closed.size())) {
      RunSet last = result.getLast();
      Optional<SeedRange> both = last.seeds().joined(next.seeds());
      boolean joins = both.isPresent() && last.with(next.seeds()).equals(next);
      result.add(joins ? result.removeLast().with(both.get()) : next);
    }
    return List.copyOf(result);
  }
}
