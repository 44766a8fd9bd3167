package org.jumpsweep.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.estimate.Estimators.NotCoveredException;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.print.RowPrinter;
import org.jumpsweep.text.print.RowPrinter.Format;

/** A config's cells as a table, with the method for each estimate. */
final class PlanListing {
  private static final int USUAL_ROWS = 200;

  private static final int ROWS_AT_EACH_END = 10;
  private static final int REFUSALS_SHOWN = 10;
  private static final int VALUES_SHOWN = 8;
  private static final int SETS_SHOWN = 4;

  private final Config config;
  private final boolean listsAll;
  private final Map<String, Function<CellPlan, Object>> columns = new LinkedHashMap<>();
  private int estimates;
  private boolean records;
  private boolean hasGoals;

  /** The algorithm and the function, unless some cell has another than the paper's. */
  private final Set<Axis> unsaid = new HashSet<>(List.of(Axis.ALGORITHM, Axis.FUNCTION));

  /** Refuses a config that asks for an estimate which no method covers. */
  PlanListing(Config config, boolean listsAll) {
    this.config = config;
    this.listsAll = listsAll;
    survey();
    chooseColumns();
  }

  private void survey() {
    List<String> refusals = new ArrayList<>();
    List<RunSet> seen = List.of();
    for (CellPlan plan : config.cells()) {
      unsaid.removeIf(axis -> !axis.goesWithoutSaying(plan.cell()));
      hasGoals |= !plan.goals().isEmpty();
      if (!records && !plan.runs().equals(seen)) {
        seen = plan.runs();
        records = seen.stream().anyMatch(set -> !set.probes().kinds().isEmpty());
      }
      if (plan.estimate().isPresent()) {
        estimates++;
        try {
          Estimators.choose(plan.cell(), plan.estimate().get());
        } catch (NotCoveredException e) {
          if (refusals.size() == REFUSALS_SHOWN) {
            refusals.add("and more.");
            break;
          }
          refusals.add(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!refusals.isEmpty()) {
      throw new BadInputException(String.join("\n  ", refusals));
    }
  }

  private void chooseColumns() {
    for (Axis axis : Axis.OF_CELL) {
      if (!unsaid.contains(axis)) {
        columns.put(
            axis.name(),
            plan ->
                axis.kind() == Axis.Kind.WHOLE
                    ? Objects.requireNonNull(axis.value(plan.cell()))
                    : axis.text(plan.cell()));
      }
    }
    if (config.runCount() > 0) {
      columns.put("runs", plan -> plan.runs().stream().mapToLong(set -> set.seeds().count()).sum());
      columns.put("seeds", plan -> some(plan.runs().stream().map(set -> seeds(set.seeds()))));
      columns.put("max_evaluations", plan -> some(plan.runs().stream().map(PlanListing::budget)));
    }
    if (hasGoals) {
      columns.put("then", plan -> some(plan.goals().stream().map(goal -> goal(goal, plan.cell()))));
    }
    if (records) {
      columns.put("record", plan -> some(plan.runs().stream().map(set -> probes(set.probes()))));
    }
    if (estimates > 0) {
      columns.put("estimate", PlanListing::estimate);
    }
  }

  /** Of very many cells it prints only the axes and both ends, unless all are asked for. */
  void print(PrintWriter out) {
    int cells = config.cellCount();
    out.println(Terminal.printable(config.name()));
    out.print(
        Numbers.counted(cells, "cell")
            + (hasGoals ? ", at least " : ", ")
            + Numbers.counted(config.runCount(), "run"));
    out.println(estimates > 0 ? ", " + Numbers.counted(estimates, "estimate") : "");
    out.println();
    boolean shortened = !listsAll && cells > USUAL_ROWS;
    if (shortened) {
      printAxes(out);
    }
    RowPrinter table = Format.TABLE.open(List.copyOf(columns.keySet()), out);
    int index = 0;
    for (CellPlan plan : config.cells()) {
      if (!shortened || index < ROWS_AT_EACH_END || index >= cells - ROWS_AT_EACH_END) {
        table.print(columns.values().stream().map(column -> column.apply(plan)).toList());
      } else if (index == ROWS_AT_EACH_END) {
        table.print(Collections.nCopies(columns.size(), "..."));
      }
      index++;
    }
    table.finish();
    if (shortened) {
      out.println();
      out.println(
          Numbers.counted(cells - 2L * ROWS_AT_EACH_END, "cell")
              + " between these are not shown; --all lists them.");
    }
    if (!unsaid.contains(Axis.FUNCTION)) {
      FunctionListing.print(config, listsAll, out);
    }
  }

  private void printAxes(PrintWriter out) {
    for (Axis axis : Axis.OF_CELL) {
      Stream<Cell> cells =
          StreamSupport.stream(config.cells().spliterator(), false).map(CellPlan::cell);
      if (axis.kind() != Axis.Kind.WORD) {
        out.println("%-4s %s".formatted(axis, values(cells.mapToDouble(axis::number))));
      } else if (axis.words().isEmpty() && !unsaid.contains(axis)) {
        out.println(axis + " " + some(cells.map(axis::text)));
      }
    }
    out.println();
  }

  private static String values(DoubleStream all) {
    double[] values = all.distinct().sorted().toArray();
    int count = values.length;
    return count <= VALUES_SHOWN
        ? DoubleStream.of(values).mapToObj(Cell::plain).collect(joining(", "))
        : "%s from %s to %s"
            .formatted(
                Numbers.counted(count, "value"),
                Cell.plain(values[0]),
                Cell.plain(values[count - 1]));
  }

  private static String some(Stream<String> texts) {
    List<String> first = texts.distinct().limit(SETS_SHOWN + 1).toList();
    if (first.size() > SETS_SHOWN) {
      return String.join(", ", first.subList(0, SETS_SHOWN)) + ", ...";
    }
    return first.isEmpty() ? "-" : String.join(", ", first);
  }

  private static String seeds(SeedRange seeds) {
    if (seeds.count() <= 2) {
      return LongStream.range(0, seeds.count())
          .mapToObj(i -> Long.toString(seeds.get(i)))
          .collect(joining(", "));
    }
    String step = seeds.step() == 1 ? "" : " step " + seeds.step();
    return seeds.first() + ".." + seeds.get(seeds.count() - 1) + step;
  }

  private static String goal(Goal goal, Cell cell) {
    return "to ±%s %% or %s runs%s"
        .formatted(
            Amounts.digits(100 * goal.precision, 3),
            Numbers.grouped(goal.max),
            goal.entrants(cell) > 1 ? " in a race of " + goal.entrants(cell) : "");
  }

  private static String budget(RunSet set) {
    String digits = Long.toString(set.maxEvaluations());
    return digits.matches("\\d0{6,}") ? digits.charAt(0) + "e" + (digits.length() - 1) : digits;
  }

  private static String probes(Probes probes) {
    return probes.kinds().isEmpty()
        ? "-"
        : probes.kinds().stream().sorted().map(Probe::label).collect(joining("+"));
  }

  private static String estimate(CellPlan plan) {
    return plan.estimate()
        .map(request -> Estimators.choose(plan.cell(), request).method().label())
        .orElse("-");
  }
}
