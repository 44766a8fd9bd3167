package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.kernel.Improvement;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Phases;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Transition;
import org.jumpsweep.store.RunRecord;

/** A run as bytes, on its way from a task to the driver and while it waits to be published. */
final class RunCodec {
  /** No count is negative. */
  private static final long UNKNOWN = -1;

  private static final List<Event> EVENTS = List.of(Event.values());

  private RunCodec() {}

  static void write(DataOutputStream out, long seed, double seconds, Run run) throws IOException {
    out.writeLong(seed);
    out.writeDouble(seconds);
    out.writeBoolean(run.outcome().solved());
    out.writeLong(run.outcome().evaluations());
    out.writeLong(run.outcome().plateauEvaluations().orElse(UNKNOWN));
    out.writeInt(run.diversity().size());
    for (DiversitySample sample : run.diversity()) {
      out.writeLong(sample.iteration());
      out.writeInt(sample.frequencies().size());
      for (double frequency : sample.frequencies()) {
        out.writeDouble(frequency);
      }
      out.writeInt(sample.species());
      out.writeInt(sample.largestSpecies());
    }
    out.writeInt(run.transitions().size());
    for (Transition transition : run.transitions()) {
      out.writeInt(transition.size());
      out.writeByte(EVENTS.indexOf(transition.event()));
      out.writeLong(transition.iterations());
      out.writeLong(transition.up());
      out.writeLong(transition.down());
    }
    out.writeBoolean(run.phases().isPresent());
    if (run.phases().isPresent()) {
      Phases phases = run.phases().get();
      out.writeLong(phases.iterations());
      out.writeLong(phases.iterationsToHalf().orElse(UNKNOWN));
      out.writeLong(phases.iterationsDiverse().orElse(UNKNOWN));
      out.writeBoolean(phases.collapsed());
    }
    out.writeInt(run.progress().size());
    for (Improvement best : run.progress()) {
      out.writeLong(best.evaluations());
      out.writeDouble(best.fitness());
    }
  }

  static Stream<RunRecord> read(Batch.Output made, Units.OfRuns runs) {
    ByteBuffer in = ByteBuffer.wrap(made.bytes);
    return Stream.generate(() -> read(in, runs)).limit(made.units);
  }

  private static RunRecord read(ByteBuffer in, Units.OfRuns runs) {
    long seed = in.getLong();
    double seconds = in.getDouble();
    Run run =
        new Run(
            new Outcome(in.get() != 0, in.getLong(), optional(in)),
            list(
                in,
                () ->
                    new DiversitySample(
                        in.getLong(), list(in, in::getDouble), in.getInt(), in.getInt())),
            list(
                in,
                () ->
                    new Transition(
                        in.getInt(),
                        EVENTS.get(in.get()),
                        in.getLong(),
                        in.getLong(),
                        in.getLong())),
            in.get() == 0
                ? Optional.empty()
                : Optional.of(new Phases(in.getLong(), optional(in), optional(in), in.get() != 0)),
            list(in, () -> new Improvement(in.getLong(), in.getDouble())));
    return new RunRecord(
        runs.cell(), seed, runs.budget(), runs.probes(), run, seconds, Kernel.VERSION);
  }

  private static <T> List<T> list(ByteBuffer in, Supplier<T> element) {
    int size = in.getInt();
    return size == 0 ? List.of() : Stream.generate(element).limit(size).toList();
  }

  private static OptionalLong optional(ByteBuffer in) {
    long value = in.getLong();
    return value == UNKNOWN ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
