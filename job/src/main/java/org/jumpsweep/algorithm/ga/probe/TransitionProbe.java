package org.jumpsweep.algorithm.ga.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.Species;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Transition;
import org.jumpsweep.kernel.sampler.Binomial;

/** Counts iterations, and changes of the largest species, by its size and by event. */
final class TransitionProbe {
  private static final List<Event> EVENTS = List.of(Event.values());

  private final int mu;
  private final double pC;
  private final boolean isAlgorithm1;
  private final RandomStream random;
  private final Population population;
  private final Species species;
  private final LongConsumer worked;
  private final long[] iterations;
  private final long[] up;
  private final long[] down;

  /** By size: skipped iterations within the largest species, whose events are drawn at the end. */
  private final long[] withinMajority;

  private Event event = Event.MUTATION;

  TransitionProbe(
      Cell cell, long seed, Population population, Species species, LongConsumer worked) {
    this.population = population;
    this.species = species;
    this.worked = worked;
    random = RandomStream.forProbes(cell, seed);
    mu = cell.mu();
    pC = cell.pC();
    isAlgorithm1 = cell.isAlgorithm1();
    iterations = new long[(mu + 1) * EVENTS.size()];
    withinMajority = new long[mu + 1];
    up = new long[iterations.length];
    down = new long[iterations.length];
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into these arrays; it is never stored.
  private static int index(int size, Event event) {
    return size * EVENTS.size() + event.ordinal();
  }

  private Event eventOf(int parent, int mate) {
    if (mate == Population.NO_MATE) {
      return Event.MUTATION;
    }
    return population.hammingDistance(parent, mate) <= 2 ? Event.NEAR : Event.FAR;
  }

  void chose(int parent, int mate) {
    event = eventOf(parent, mate);
  }

  void evaluated() {
    iterations[index(species.sizeAt(0), event)]++;
  }

  /**
   * Notes how a largest species changes, before an individual leaves one species and the offspring
   * joins one. Algorithm 1 is as likely to remove from one largest species as from another, but a
   * tie rule is not, so there the choice of which to follow must be a fair one.
   */
  void changing(int left, int joined) {
    int size = species.sizeAt(0);
    int followed = species.at(isAlgorithm1 ? 0 : random.nextInt(species.atLeast(size)));
    up[index(size, event)] += joined == followed && left != followed ? 1 : 0;
    down[index(size, event)] += left == followed && joined != followed ? 1 : 0;
  }

  /**
   * Whether an engine skips an iteration is independent of its parents, so they may be drawn here,
   * afterwards, from the probes' own stream.
   */
  void skipped(long count, Recorder.SkippedParents parents) {
    int size = species.sizeAt(0);
    if (size == mu || parents == Recorder.SkippedParents.MAJORITY) {
      withinMajority[size] += count;
    } else if (count > (long) mu * mu) {
      splitByEvent(size, count, nearShare());
    } else {
      for (long i = 0; i < count; i++) {
        int mate = random.nextDouble() < pC ? random.nextInt(mu) : Population.NO_MATE;
        iterations[index(size, eventOf(random.nextInt(mu), mate))]++;
        worked.accept(population.cost());
      }
    }
  }

  private double nearShare() {
    long near = mu;
    for (int x = 0; x < mu; x++) {
      for (int y = 0; y < x; y++) {
        near += eventOf(x, y) == Event.NEAR ? 2 : 0;
      }
      worked.accept((long) x * population.cost());
    }
    return (double) near / mu / mu;
  }

  private void splitByEvent(int size, long count, double nearShare) {
    long crossovers = Binomial.draw(count, pC, random);
    long near = Binomial.draw(crossovers, nearShare, random);
    iterations[index(size, Event.NEAR)] += near;
    iterations[index(size, Event.FAR)] += crossovers - near;
    iterations[index(size, Event.MUTATION)] += count - crossovers;
  }

  List<Transition> finish() {
    List<Transition> transitions = new ArrayList<>();
    for (int size = 1; size <= mu; size++) {
      splitByEvent(size, withinMajority[size], 1);
      withinMajority[size] = 0;
      for (Event kind : EVENTS) {
        int i = index(size, kind);
        if (iterations[i] > 0) {
          transitions.add(new Transition(size, kind, iterations[i], up[i], down[i]));
        }
      }
    }
    return transitions;
  }
}
