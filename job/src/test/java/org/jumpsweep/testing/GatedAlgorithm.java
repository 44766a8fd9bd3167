package org.jumpsweep.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/** A plug-in whose runs last, at no cost, until the test lets them end. */
public final class GatedAlgorithm implements Algorithm {
  /** The variable that names the folder through which the test and the runs speak. */
  public static final String GATE = "TEST_GATE";

  /** A class path with this plug-in and nothing else, as two folders. */
  public static String classPath(Path dir) throws IOException {
    Path services = Files.createDirectories(dir.resolve("services/META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), GatedAlgorithm.class.getName());
    String file = GatedAlgorithm.class.getName().replace('.', '/') + ".class";
    Path copy = dir.resolve("classes").resolve(file);
    Files.createDirectories(copy.getParent());
    Files.copy(Command.TEST_CLASSES.resolve(file), copy);
    return dir.resolve("services") + File.pathSeparator + dir.resolve("classes");
  }

  /** Lets all runs from this seed on end, which is 1 or 2. */
  public static void open(Path gate, int fromSeed) throws IOException {
    Files.createFile(gate.resolve("open-" + fromSeed));
  }

  /** How many of the processes that have begun a run are alive. */
  public static long workers(Path gate) {
    return Stream.of(gate.toFile().list())
        .filter(name -> name.matches("\\d+"))
        .flatMap(name -> ProcessHandle.of(Long.parseLong(name)).stream())
        .filter(process -> process.info().command().isPresent())
        .count();
  }

  @Override
  public String name() {
    return "gated";
  }

  @Override
  public List<Axis> parameters() {
    return List.of();
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Path gate = Path.of(System.getenv(GATE));
    try {
      Files.writeString(gate.resolve(Long.toString(ProcessHandle.current().pid())), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (!Files.exists(gate.resolve("open-1"))
        && (seed == 1 || !Files.exists(gate.resolve("open-2")))) {
      heartbeat.beat(1);
      LockSupport.parkNanos(50_000_000);
    }
    return new Run(
        new Outcome(true, seed, OptionalLong.of(seed)),
        List.of(),
        List.of(),
        Optional.empty(),
        List.of());
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return 1;
  }
}
