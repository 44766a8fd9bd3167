package org.jumpsweep.cli;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.config.Config;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.print.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run without Spark, printed as its row of {@code runs}. */
@Command(name = "simulate", description = "Make one run, without Spark: replays a row of runs.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SimulateCommand implements Runnable {
  private static final List<String> COLUMNS =
      List.of(
          "n",
          "k",
          "mu",
          "chi",
          "p_c",
          "start",
          "seed",
          "solved",
          "evaluations",
          "plateau_evaluations",
          "max_evaluations",
          "seconds",
          "kernel_version");

  @Spec private CommandSpec spec;

  @Option(
      names = "--n",
      paramLabel = "N",
      required = true,
      converter = Converters.WholeInt.class,
      description = "The length of a bit string.")
  private int n;

  @Option(
      names = "--k",
      paramLabel = "K",
      required = true,
      converter = Converters.WholeInt.class,
      description = "The gap size.")
  private int k;

  @Option(
      names = "--mu",
      paramLabel = "M",
      required = true,
      converter = Converters.WholeInt.class,
      description = "The population size.")
  private int mu;

  @Option(
      names = "--chi",
      paramLabel = "X",
      converter = Converters.Rate.class,
      description = "Each bit flips with chance X/N. Default: 1.")
  private double chi = 1;

  @Option(
      names = {"--p-c", "--p_c"},
      paramLabel = "P",
      converter = Converters.Rate.class,
      description = "The crossover rate. Default: 1.")
  private double pC = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      required = true,
      converter = Converters.WholeLong.class,
      description = "Any 64-bit integer.")
  private long seed;

  @Option(
      names = "--start",
      paramLabel = "uniform|plateau",
      converter = Converters.StartLabel.class,
      description = "The initial population. Default: uniform.")
  private Start start = Start.UNIFORM;

  @Option(
      names = {"--max-evaluations", "--max_evaluations"},
      paramLabel = "B",
      converter = Converters.WholeLong.class,
      description = "The budget. Default: 1e9.")
  private long maxEvaluations = Config.DEFAULT_MAX_EVALUATIONS;

  @Mixin private FormatOption format;

  @Override
  public void run() {
    Cell cell = cell();
    if (maxEvaluations < 1 || maxEvaluations > Kernel.MAX_EVALUATIONS) {
      throw new BadInputException(
          "--max-evaluations must be from 1 to 9e18, not " + maxEvaluations);
    }
    requireMemory(cell);
    long began = System.nanoTime();
    Outcome outcome = Kernel.run(cell, seed, maxEvaluations);
    long microseconds = (System.nanoTime() - began) / 1000;
    RowPrinter printer = format.value.open(COLUMNS, spec.commandLine().getOut());
    printer.print(
        Arrays.asList(
            n,
            k,
            mu,
            cell.chi(),
            cell.pC(),
            start.label(),
            seed,
            outcome.solved(),
            outcome.evaluations(),
            outcome.plateauEvaluations().isPresent()
                ? outcome.plateauEvaluations().getAsLong()
                : null,
            maxEvaluations,
            microseconds / 1e6,
            Kernel.VERSION));
    printer.finish();
  }

  private Cell cell() {
    try {
      return new Cell(n, k, mu, chi, pC, start);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static void requireMemory(Cell cell) {
    long needed = Kernel.memoryBytes(cell, Probes.NONE) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (needed > heap) {
      throw new BadInputException(
          "a run of %s needs %s MB and the heap has %s MB; set JUMPSWEEP_JAVA_OPTS=-Xmx%sg"
              .formatted(cell, needed, heap, needed * 5 / 4 / 1024 + 1));
    }
  }
}
