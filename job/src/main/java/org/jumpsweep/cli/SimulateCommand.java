package org.jumpsweep.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.text.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run without Spark. */
@Command(name = "simulate", description = "Make one run, without Spark: replays a row of runs.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SimulateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--n", required = true)
  private int n;

  @Option(names = "--k", required = true)
  private int k;

  @Option(names = "--mu", required = true)
  private int mu;

  @Option(names = "--chi")
  private double chi = 1;

  @Option(names = "--p-c")
  private double pC = 1;

  @Option(names = "--seed", required = true)
  private long seed;

  @Option(names = "--start")
  private Start start = Start.UNIFORM;

  @Option(names = "--max-evaluations")
  private BigDecimal budget = new BigDecimal("1e9");

  @Override
  public void run() {
    Cell cell;
    try {
      cell = new Cell(n, k, mu, chi, pC, start);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    Outcome outcome = Kernel.run(cell, seed, budget.longValueExact());
    spec.commandLine().getOut().print(Csv.line(List.of("solved", "evaluations")));
    spec.commandLine()
        .getOut()
        .print(Csv.line(Arrays.asList(outcome.solved(), outcome.evaluations())));
  }
}
