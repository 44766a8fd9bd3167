package org.jumpsweep.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Improvement;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.ProgressLog;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;

/**
 * An algorithm bit by bit, as docs/algorithms.md defines it: the yardstick for the fast one. It
 * says itself what its best is and when it is on the plateau. An instance makes one run.
 */
public abstract class LiteralAlgorithm implements PlainAlgorithm {

  /** The evaluations after which the best had some rank, and the least fit individual another. */
  private record Moment(long evaluations, int best, int least) {}

  private final List<Moment> moments = new ArrayList<>();

  @Override
  public String name() {
    return "literal";
  }

  @Override
  public List<Axis> parameters() {
    return List.of();
  }

  /** Notes the ranks of the best and of the least fit individual, as they are now. */
  protected final void note(Evaluator jump, int best, int least) {
    Moment last = moments.isEmpty() ? new Moment(0, -1, -1) : moments.get(moments.size() - 1);
    if (best != last.best || least != last.least) {
      moments.add(new Moment(jump.evaluations(), best, least));
    }
  }

  /** The run with every best, noted without a {@link ProgressLog}. */
  public final Run watched(Cell cell, long seed, long budget) {
    Outcome seen = run(cell, seed, budget, Probes.NONE, Heartbeat.NONE).outcome();
    Landscape landscape = Landscape.of(cell);
    Map<Integer, Double> values = new HashMap<>();
    IntStream.rangeClosed(0, cell.n())
        .forEach(z -> values.put(landscape.rank(z), landscape.value(z)));
    LongStream onPlateau =
        moments.stream()
            .filter(moment -> moment.least >= landscape.rank(cell.k()))
            .mapToLong(Moment::evaluations);
    LongStream solved = seen.solved() ? LongStream.of(seen.evaluations()) : LongStream.empty();
    return withBests(
        new Outcome(
            seen.solved(), seen.evaluations(), LongStream.concat(onPlateau, solved).findFirst()),
        moments.stream().map(at -> new Improvement(at.evaluations, values.get(at.best))).toList());
  }

  /** The bests are those before the last evaluation, in which a literal run is stopped. */
  public static Run withBests(Outcome outcome, List<Improvement> bests) {
    return new Run(outcome, List.of(), List.of(), Optional.empty(), bests);
  }

  protected static boolean[] flipEach(boolean[] x, double chance, RandomStream random) {
    boolean[] y = x.clone();
    for (int i = 0; i < y.length; i++) {
      y[i] ^= random.nextDouble() < chance;
    }
    return y;
  }

  protected static boolean[] flipExactly(boolean[] x, int flips, RandomStream random) {
    boolean[] y = x.clone();
    for (int done = 0; done < flips; ) {
      int i = random.nextInt(x.length);
      done += y[i] == x[i] ? 1 : 0;
      y[i] = !x[i];
    }
    return y;
  }
}
