package org.jumpsweep.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.Defaults;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.PluginException;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.print.RowPrinter;
import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** One run without Spark, printed as its row of {@code runs}. */
@Command(
    name = "simulate",
    description = "Make one run, without Spark: replays a row of runs.",
    preprocessor = SimulateCommand.AxisOptions.class)
final class SimulateCommand extends Subcommand implements Runnable {
  private static final int AFTER_AXES = 1000;

  @Option(
      names = "--seed",
      order = AFTER_AXES,
      paramLabel = "S",
      required = true,
      description = "Any 64-bit integer.")
  private long seed;

  @Option(
      names = {"--max-evaluations", "--max_evaluations"},
      order = AFTER_AXES + 1,
      paramLabel = "B",
      description = "The budget. Default: 1e9.")
  private long maxEvaluations = Config.DEFAULT_MAX_EVALUATIONS;

  @Option(
      names = "--format",
      order = AFTER_AXES + 2,
      paramLabel = "table|csv|json",
      description = "Default: table.")
  private Format format = Format.TABLE;

  @Mixin
  @SuppressWarnings("UnusedVariable") // It is read before the other options are known.
  private PluginOption sources;

  /** Adds an option for each axis. No other command then has to load the plug-ins to start. */
  static final class AxisOptions implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature has the Stack.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
      PluginOption early = new PluginOption();
      List<String> words = new ArrayList<>(args);
      Collections.reverse(words);
      try {
        new CommandLine(early)
            .setExpandAtFiles(false)
            .setUnmatchedArgumentsAllowed(true)
            .parseArgs(words.toArray(String[]::new));
        early.load(command);
        for (Axis axis : Keys.axes()) {
          // A parameter that is named like another option can still be given in the label.
          if (command.findOption(axis.name()) == null) {
            command.addOption(option(axis).order(command.options().size()).build());
          }
        }
      } catch (BadInputException | PluginException | ParameterException e) {
        throw new ParameterException(command.commandLine(), e.getMessage(), e);
      }
      return false;
    }

    private static OptionSpec.Builder option(Axis axis) {
      String name = "--" + axis.name();
      return OptionSpec.builder(
              Stream.of(name.replace('_', '-'), name, "--" + axis.symbol())
                  .filter(each -> each.replace('-', '_').equalsIgnoreCase(name.replace('-', '_')))
                  .distinct()
                  .toArray(String[]::new))
          .type(Object.class)
          .userObject(axis)
          .paramLabel(axis.kind().name())
          .description(describe(axis).replace("%", "%%"))
          .converters(
              text ->
                  switch (axis.kind()) {
                    case WHOLE -> Converters.wholeInt(text);
                    case REAL -> Converters.decimal(text).doubleValue();
                    case WORD -> word(axis, text);
                  });
    }

    private static String word(Axis axis, String text) {
      // A plug-in may have other words for a parameter that it shares with another algorithm.
      List<String> words =
          Stream.concat(
                  Stream.of(axis),
                  Algorithms.all().stream().flatMap(each -> each.parameters().stream()))
              .filter(axis::equals)
              .flatMap(each -> each.words().stream())
              .distinct()
              .toList();
      return words.isEmpty() ? text : Converters.word(text, words);
    }

    private static String describe(Axis axis) {
      String values =
          axis.equals(Axis.ALGORITHM)
              ? "as in the column, such as 'ea(beta=1.5)'"
              : axis.equals(Axis.FUNCTION)
                  ? String.join(", ", Objective.PRESETS) + ", or an expression"
                  : axis.range();
      return "The %s, %s.%s"
          .formatted(
              axis.title(),
              values,
              axis.defaultValue().map(value -> " Default: " + value + ".").orElse(""));
    }
  }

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
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    Axis.OF_CELL.forEach(axis -> row.put(axis.name(), axis.value(cell)));
    row.put("seed", seed);
    row.put("solved", outcome.solved());
    OptionalLong plateau = outcome.plateauEvaluations();
    row.put("evaluations", outcome.evaluations());
    row.put("plateau_evaluations", plateau.isPresent() ? plateau.getAsLong() : null);
    row.put("max_evaluations", maxEvaluations);
    row.put("seconds", microseconds / 1e6);
    row.put("kernel_version", Kernel.VERSION);
    // As in the table, these columns come last.
    Stream.of(Axis.ALGORITHM, Axis.FUNCTION)
        .map(Axis::name)
        .forEach(name -> row.put(name, row.remove(name)));
    RowPrinter printer = format.open(List.copyOf(row.keySet()), out());
    printer.print(new ArrayList<>(row.values()));
    printer.finish();
  }

  private Cell cell() {
    Map<Axis, Object> given = new LinkedHashMap<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.userObject() instanceof Axis axis) {
        given.put(axis, option.getValue());
      }
    }
    try {
      return Defaults.complete(given);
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
