package org.jumpsweep.kernel;

import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.plain.PlainLoop;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs of one cell, seed after seed, each until the optimum or the budget. */
@State(Scope.Thread)
public class Workload {
  /**
   * "start n k mu chi p_c budget", and then, if it is not the usual one, the algorithm and the
   * function.
   */
  @Param("plateau 100 5 20 1 1 1e9")
  public String spec = "";

  Cell cell = new Cell(1, 1, 2, 1, 1, Start.UNIFORM);
  long budget;
  long seed;
  private @Nullable PlainLoop plain;

  /** JMH reports this as a rate, which is what the benchmarks compare. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Count {
    public long evaluations;

    @Setup(Level.Iteration)
    public void reset() {
      evaluations = 0;
    }
  }

  @Setup
  public void parse() {
    cell = cellOf(spec);
    budget = (long) Double.parseDouble(spec.split(" ", -1)[6]);
  }

  PlainLoop plain() {
    if (plain == null) {
      plain = PlainLoop.of(cell);
    }
    return plain;
  }

  /**
   * The kernel's runs of a spec, from seed to evaluations, in types that any class loader knows.
   */
  public static LongUnaryOperator kernelRuns(String spec) {
    Workload work = new Workload();
    work.spec = spec;
    work.parse();
    return seed -> Kernel.run(work.cell, seed, work.budget).evaluations();
  }

  static String specOf(Cell cell, long budget) {
    return Stream.of(Axis.START, Axis.N, Axis.K, Axis.MU, Axis.CHI, Axis.P_C)
            .map(axis -> axis.text(cell))
            .collect(Collectors.joining(" "))
        + " %s %s %s".formatted(budget, cell.algorithm().label(), cell.function().label());
  }

  static Cell cellOf(String spec) {
    String[] words = spec.split(" ", -1);
    int n = Integer.parseInt(words[1]);
    int k = Integer.parseInt(words[2]);
    int mu = Integer.parseInt(words[3]);
    double chi = Double.parseDouble(words[4]);
    double pC = Double.parseDouble(words[5]);
    Variant algorithm = words.length > 7 ? Variant.of(words[7]) : Variant.ALGORITHM_1;
    Objective function = words.length > 8 ? Objective.of(words[8]) : Objective.JUMP;
    return new Cell(n, k, mu, chi, pC, Start.of(words[0]), algorithm, function);
  }

  /** For a baseline whose cost per evaluation hardly changes in a run: a budget it can afford. */
  long budgetFor(double bitsPerRun) {
    return Math.min(budget, cell.mu() + (long) (bitsPerRun / (cell.n() + 2000)));
  }
}
