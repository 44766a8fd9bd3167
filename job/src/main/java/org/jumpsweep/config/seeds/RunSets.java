package org.jumpsweep.config.seeds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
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
      most = both(most, set, set.seeds());
    }
    RunSet settings = most;
    return sets.stream().map(set -> like(settings, set.seeds())).toList();
  }

  private static RunSet both(RunSet a, RunSet b, SeedRange seeds) throws Fault {
    return new RunSet(
        seeds, Math.max(a.maxEvaluations(), b.maxEvaluations()), union(a.probes(), b.probes()));
  }

  private void take(RunSet next) throws Fault {
    place.charge(Price.STEP, open.size());
    int kept = 0;
    for (int i = 0; i < open.size(); i++) {
      RunSet set = open.get(i);
      if (Progressions.last(set.seeds()) < next.seeds().first()) {
        closed.add(set);
      } else {
        open.set(kept++, set);
      }
    }
    open.subList(kept, open.size()).clear();
    for (int i = 0; i < open.size(); i++) {
      RunSet other = open.get(i);
      if (Progressions.interleave(other.seeds(), next.seeds())) {
        place.charge(Price.CONGRUENCE, 1);
      }
      Optional<SeedRange> shared = Progressions.shared(other.seeds(), next.seeds());
      if (shared.isPresent()) {
        RunSet both = both(other, next, shared.get());
        if (!alike(both, other)) {
          open.set(i, both);
          open.addAll(without(other, shared.get()));
        }
        waiting.addAll(without(next, shared.get()));
        return;
      }
    }
    open.add(next);
  }

  private List<RunSet> without(RunSet set, SeedRange part) {
    List<SeedRange> rest = Progressions.without(set.seeds(), part);
    place.charge(Price.RUN_SET, rest.size());
    return rest.stream().map(seeds -> like(set, seeds)).toList();
  }

  private List<RunSet> joined() {
    closed.addAll(open);
    closed.sort(BY_FIRST_SEED);
    List<RunSet> result = new ArrayList<>();
    RunSet current = closed.get(0);
    for (RunSet next : closed.subList(1, closed.size())) {
      Optional<SeedRange> both = Progressions.joined(current.seeds(), next.seeds());
      if (both.isPresent() && alike(current, next)) {
        current = like(current, both.get());
      } else {
        result.add(current);
        current = next;
      }
    }
    result.add(current);
    return List.copyOf(result);
  }

  private static RunSet like(RunSet set, SeedRange seeds) {
    return new RunSet(seeds, set.maxEvaluations(), set.probes());
  }

  private static boolean alike(RunSet a, RunSet b) {
    return a.maxEvaluations() == b.maxEvaluations() && a.probes().equals(b.probes());
  }

  private static Probes union(Probes a, Probes b) throws Fault {
    if (a.equals(b)) {
      return a;
    }
    if (a.has(Probe.PHASES) && b.has(Probe.PHASES) && a.lambda() != b.lambda()) {
      throw new Fault(
          "a run is to record phases with both lambda %s and %s; use one lambda, or other seeds"
              .formatted(Cell.plain(a.lambda()), Cell.plain(b.lambda())));
    }
    Set<Probe> kinds = EnumSet.noneOf(Probe.class);
    kinds.addAll(a.kinds());
    kinds.addAll(b.kinds());
    return new Probes(kinds, a.has(Probe.PHASES) ? a.lambda() : b.lambda());
  }
}
