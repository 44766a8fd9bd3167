package org.jumpsweep.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.jumpsweep.text.Numbers.counted;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.estimate.Estimators.NotCoveredException;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.sweep.pilot.Pilot;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.print.RowPrinter;
import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a config, and shows its cells as a table with what {@code run} would do in each. */
@Command(name = "plan", description = "Check a config and list its cells and runs, without Spark.")
final class PlanCommand extends Subcommand implements Runnable {
  private static final int USUAL_ROWS = 200;
  private static final int ROWS_AT_EACH_END = 10;
  private static final int REFUSALS_SHOWN = 10;
  private static final int VALUES_SHOWN = 8;
  private static final int SETS_SHOWN = 4;

  @Parameters(paramLabel = "CONFIG", description = "The sweep's JSON file.")
  private Path file;

  @Option(
      names = "--pilot",
      description = "Estimate core-hours and memory from a few seconds of pilot runs.")
  private boolean pilot;

  @Option(names = "--all", description = "List every cell, however many there are.")
  private boolean all;

  @Override
  public void run() {
    Config config = ConfigSource.read(file, Main.plugins(spec));
    requireEstimators(config);
    List<CellPlan> plans = config.cells();
    long estimates = plans.stream().filter(plan -> plan.estimate().isPresent()).count();
    Map<String, Function<CellPlan, Object>> columns = columns(plans);
    PrintWriter out = out();
    out.println(Terminal.printable(config.name()));
    out.print(counted(plans.size(), "cell") + (columns.containsKey("then") ? ", at least " : ", "));
    out.print(counted(config.runCount(), "run"));
    out.printf("%s%n%n", estimates > 0 ? ", " + counted(estimates, "estimate") : "");
    // Of very many cells only the axes and both ends are shown.
    int hidden = all || plans.size() <= USUAL_ROWS ? 0 : plans.size() - 2 * ROWS_AT_EACH_END;
    if (hidden > 0) {
      Axis.OF_CELL.stream()
          .filter(axis -> columns.containsKey(axis.name()))
          .forEach(axis -> printValues(axis, plans));
      out.println();
    }
    RowPrinter table = Format.TABLE.open(List.copyOf(columns.keySet()), out);
    for (int row = 0; row < plans.size(); row++) {
      if (row == ROWS_AT_EACH_END && hidden > 0) {
        table.print(Collections.nCopies(columns.size(), "..."));
        row += hidden;
      }
      CellPlan plan = plans.get(row);
      table.print(columns.values().stream().map(column -> column.apply(plan)).toList());
    }
    table.finish();
    if (hidden > 0) {
      out.printf("%n%s between these are not shown; --all lists them.%n", counted(hidden, "cell"));
    }
    if (columns.containsKey(Axis.FUNCTION.name())) {
      FunctionListing.print(plans, all, out);
    }
    config.notes().forEach(err()::println);
    if (pilot) {
      out.println();
      out.flush();
      new Pilot(plans, Pilot.SECONDS).print(out);
    }
  }

  /** Refuses a config that asks for an estimate which no method covers. */
  static void requireEstimators(Config config) {
    List<String> refusals = new ArrayList<>();
    for (CellPlan plan : config.cells()) {
      try {
        plan.estimate().ifPresent(request -> Estimators.choose(plan.cell(), request));
      } catch (NotCoveredException e) {
        refusals.add(
            refusals.size() < REFUSALS_SHOWN ? String.valueOf(e.getMessage()) : "and more.");
        if (refusals.size() > REFUSALS_SHOWN) {
          break;
        }
      }
    }
    if (!refusals.isEmpty()) {
      throw new BadInputException(String.join("\n  ", refusals));
    }
  }

  private static Map<String, Function<CellPlan, Object>> columns(List<CellPlan> plans) {
    Map<String, Function<CellPlan, Object>> columns = new LinkedHashMap<>();
    for (Axis axis : Axis.OF_CELL) {
      // The algorithm and the function are left out if all cells have the paper's.
      boolean isOptional = axis.equals(Axis.ALGORITHM) || axis.equals(Axis.FUNCTION);
      if (!isOptional || !plans.stream().map(CellPlan::cell).allMatch(axis::goesWithoutSaying)) {
        boolean isWhole = axis.kind() == Axis.Kind.WHOLE;
        columns.put(
            axis.name(),
            plan -> isWhole ? requireNonNull(axis.value(plan.cell())) : axis.text(plan.cell()));
      }
    }
    if (plans.stream().anyMatch(plan -> !plan.runs().isEmpty())) {
      columns.put("runs", plan -> plan.runs().stream().mapToLong(set -> set.seeds().count()).sum());
      columns.put("seeds", plan -> some(plan.runs().stream().map(set -> seeds(set.seeds()))));
      columns.put("max_evaluations", plan -> some(plan.runs().stream().map(PlanCommand::budget)));
    }
    if (plans.stream().anyMatch(plan -> !plan.goals().isEmpty())) {
      columns.put("then", plan -> some(plan.goals().stream().map(goal -> goal(goal, plan.cell()))));
    }
    // Very many cells may share one long list of sets.
    Set<List<RunSet>> lists = Collections.newSetFromMap(new IdentityHashMap<>());
    plans.forEach(plan -> lists.add(plan.runs()));
    if (lists.stream().flatMap(List::stream).anyMatch(set -> !set.probes().kinds().isEmpty())) {
      columns.put("record", plan -> some(plan.runs().stream().map(set -> probes(set.probes()))));
    }
    if (plans.stream().anyMatch(plan -> plan.estimate().isPresent())) {
      columns.put("estimate", plan -> some(plan.estimate().stream().map(its -> method(plan, its))));
    }
    return columns;
  }

  private void printValues(Axis axis, List<CellPlan> plans) {
    Stream<Cell> cells = plans.stream().map(CellPlan::cell);
    if (axis.kind() != Axis.Kind.WORD) {
      List<String> values =
          cells.mapToDouble(axis::number).distinct().sorted().mapToObj(Cell::plain).toList();
      int count = values.size();
      String range = " from " + values.get(0) + " to " + values.get(count - 1);
      out()
          .printf(
              "%-4s %s%n",
              axis,
              count <= VALUES_SHOWN ? String.join(", ", values) : counted(count, "value") + range);
    } else if (axis.words().isEmpty()) {
      out().println(axis + " " + some(cells.map(axis::text)));
    }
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

  private static String method(CellPlan plan, EstimateRequest request) {
    return Estimators.choose(plan.cell(), request).method().label();
  }
}
