package org.jumpsweep.estimate.chunks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jumpsweep.estimate.chunks.Round.Chunk;

/**
 * The chunks of one experiment so far, and the round that they leave room for.
 *
 * <p>A round's chunks share the steps that are left, so together they cannot overspend. One that
 * meets its limit is made again from the same seed with a larger one: leaving it out would leave
 * the short ones, and bias the result.
 */
public final class Repeats {
  private static final int FIRST_ROUND = 8;
  private static final int LARGEST_ROUND = 4096;

  /** An error from fewer chunks is itself too uncertain. */
  public static final int LEAST_CHUNKS = 32;

  /** A round aims at this multiple of the chunks needed, which keeps the looks at the data few. */
  private static final double OVERSHOOT = 1.2;

  /** A new chunk may take this many times the mean steps. */
  private static final double ROOM = 4;

  private final Experiment experiment;

  /** By index, the latest attempt. */
  private final List<Chunk> chunks = new ArrayList<>();

  private long steps;
  private double longest;

  public Repeats(Experiment experiment) {
    this.experiment = experiment;
  }

  public int count() {
    return chunks.size();
  }

  /** All steps spent, those of attempts that were cut off too. */
  public long steps() {
    return steps;
  }

  /** The results in order of index; empty if one is cut off, or there are fewer than two. */
  public Optional<List<double[]>> results() {
    List<double[]> results = chunks.stream().flatMap(chunk -> chunk.result().stream()).toList();
    return results.size() < Math.max(2, count()) ? Optional.empty() : Optional.of(results);
  }

  /** How many chunks it takes to reach an error, if those so far give this mean. */
  public double needed(PooledMean mean, double relError) {
    return Math.max(LEAST_CHUNKS, mean.chunksNeeded(count(), relError));
  }

  /** The next round on the way to {@code needed} results; empty if there or out of steps. */
  public Optional<Round> towards(double needed, long stepsLeft) {
    List<Chunk> cutOff = chunks.stream().filter(chunk -> chunk.result().isEmpty()).toList();
    List<Integer> indices =
        cutOff.isEmpty() ? further(needed, stepsLeft) : again(cutOff, stepsLeft);
    return indices.isEmpty()
        ? Optional.empty()
        : Optional.of(new Round(experiment, indices, stepsLeft / indices.size(), this::add));
  }

  private List<Integer> further(double needed, long stepsLeft) {
    int done = count();
    double aim = done < LEAST_CHUNKS ? LEAST_CHUNKS : Math.min(4.0 * done, OVERSHOOT * needed);
    double wanted = done == 0 ? FIRST_ROUND : Math.min(LARGEST_ROUND, Math.ceil(aim) - done);
    // Some steps are held back to finish a chunk that is cut off.
    double affordable =
        done == 0 ? (double) stepsLeft : (stepsLeft - 2 * longest) / (ROOM * steps / done);
    int more = needed > done ? (int) Math.max(0, Math.min(wanted, affordable)) : 0;
    return IntStream.range(done, done + more).boxed().toList();
  }

  /** As many as can have twice the steps that did not suffice. */
  private List<Integer> again(List<Chunk> cutOff, long stepsLeft) {
    long failed = cutOff.stream().mapToLong(Chunk::steps).max().orElseThrow();
    long affordable = Math.max(0, stepsLeft / 2 / Math.max(1, failed));
    return cutOff.stream().limit(affordable).map(Chunk::index).toList();
  }

  private void add(Chunk chunk) {
    if (chunk.index() < count()) {
      chunks.set(chunk.index(), chunk);
    } else {
      chunks.add(chunk);
    }
    steps += chunk.steps();
    longest = Math.max(longest, (double) chunk.steps());
  }
}
