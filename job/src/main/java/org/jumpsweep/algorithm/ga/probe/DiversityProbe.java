package org.jumpsweep.algorithm.ga.probe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.DiversitySample;

/**
 * Samples the population at the multiples of a stride, and at the end. Whenever the samples get too
 * many, the stride doubles and every other one is dropped.
 */
final class DiversityProbe {
  /** The most samples on the stride; a long run ends with at least half as many. */
  private static final int CAPACITY = 256;

  /** Up to this μk, populations are kept as they are, and only the final samples are counted. */
  private static final long DEFER_UP_TO = 1 << 15;

  private final Cell cell;
  private final Population population;
  private final Census census;

  /** At index i, the population after i strides. */
  private final List<Frame> frames = new ArrayList<>();

  private long stride = 1;
  private long nextSample;

  /** One state of the population, which may stand for many samples. */
  private final class Frame {
    private Supplier<int[]> zeros = population.snapshot();
    private @Nullable DiversitySample counted;

    DiversitySample at(long iteration) {
      if (counted == null) {
        counted = census.take(zeros.get());
        zeros = () -> new int[0];
      }
      return new DiversitySample(
          iteration, counted.frequencies(), counted.species(), counted.largestSpecies());
    }
  }

  DiversityProbe(Cell cell, Population population, LongConsumer worked) {
    this.cell = cell;
    this.population = population;
    census = new Census(cell, worked);
  }

  /** The population has not changed since the last call, and stays until this iteration. */
  void unchangedBefore(long iteration) {
    if (iteration > nextSample) {
      sampleBefore(iteration);
    }
  }

  private void sampleBefore(long iteration) {
    while ((iteration - 1) / stride >= CAPACITY) {
      int kept = (frames.size() + 1) / 2;
      for (int i = 0; i < kept; i++) {
        frames.set(i, frames.get(2 * i));
      }
      frames.subList(kept, frames.size()).clear();
      stride *= 2;
    }
    long due = (iteration - 1) / stride + 1;
    if (frames.size() < due) {
      Frame frame = new Frame();
      if ((long) cell.mu() * cell.k() > DEFER_UP_TO) {
        frame.at(iteration);
      }
      frames.addAll(Collections.nCopies((int) due - frames.size(), frame));
    }
    nextSample = due * stride;
  }

  List<DiversitySample> finish(long iterations) {
    List<DiversitySample> samples = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      samples.add(frames.get(i).at(i * stride));
    }
    samples.add(new Frame().at(iterations));
    return samples;
  }

  static long memoryBytes(Cell cell) {
    long zeros = (long) cell.mu() * cell.k();
    long frozen = zeros <= DEFER_UP_TO ? Integer.BYTES * zeros : 0;
    return CAPACITY * (frozen + 24L * cell.k() + 200) + Census.memoryBytes(cell);
  }
}
