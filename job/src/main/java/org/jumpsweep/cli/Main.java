package org.jumpsweep.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jumpsweep.kernel.PluginException;
import org.jumpsweep.sweep.launch.Masters;
import org.jumpsweep.sweep.launch.Parcel;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.launch.Submission.DeployMode;
import org.jumpsweep.sweep.launch.UserJars;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;
import org.jumpsweep.text.print.OutputWatch;
import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code jumpsweep} command, and the main class for {@code spark-submit}. */
@Command(
    name = "jumpsweep",
    description =
        "Runtime sweeps of the (mu+1) genetic algorithm and its rivals, on Jump and other functions, on Apache Spark.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          PlanCommand.class,
          SqlCommand.class,
          StatusCommand.class,
          ReportCommand.class,
          MergeCommand.class,
          ExportCommand.class,
          SimulateCommand.class,
          WarmCommand.class);

  private final SourcePlugins plugins = new SourcePlugins();

  private Main() {}

  /** Where a command loads the source files that its user names. */
  static SourcePlugins plugins(CommandSpec command) {
    return ((Main) command.root().userObject()).plugins;
  }

  /** Runs one command. The exit code is 0 when done, 2 for bad input and 1 for other failures. */
  public static void main(String[] args) {
    // Libraries format numbers and fold letter case by the default locale.
    Locale.setDefault(Locale.US);
    boolean isLaunched = System.getProperty("jumpsweep.jar") != null;

    PrintWriter err = new OutputWatch(new FileOutputStream(FileDescriptor.err)).writer();
    if (!Masters.isSubmitted()) {
      for (String entry : UserJars.unusable(UserJars.CLASS_PATH)) {
        err.println(
            "Warning: JUMPSWEEP_CLASSPATH names %s, which is neither a jar nor a folder."
                .formatted(Terminal.printable(entry)));
      }
    }
    int code = execute(new OutputWatch(new FileOutputStream(FileDescriptor.out)), err, args);
    if (code == 0 && Sessions.wasEmbedded()) {
      WarmCommand.inBackgroundIfWanted(err);
    }
    // YARN takes any call of System.exit in a driver for a failure.
    if (code != 0 || isLaunched) {
      System.exit(code);
    }
  }

  /** Runs one command, which fails if its results cannot be written. */
  static int execute(OutputWatch out, PrintWriter err, String... args) {
    int code = execute(out.writer(), err, args);
    Optional<String> loss = out.loss();
    loss.ifPresent(
        cause ->
            err.println("jumpsweep: cannot write to stdout, so the output is cut short: " + cause));
    return code == 0 && loss.isPresent() ? Failures.FAILED : code;
  }

  /** Runs one command, with results to {@code out} and messages to {@code err}. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    try (main.plugins) {
      return commandLine(main, args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .registerConverter(Parcel.class, Parcel::parse)
          .registerConverter(long.class, Converters::wholeLong)
          .registerConverter(Format.class, text -> Converters.constant(text, Format.values()))
          .registerConverter(
              DeployMode.class, text -> Converters.constant(text, DeployMode.values()))
          .setParameterExceptionHandler((e, given) -> usage(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> report(e, err))
          .execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's options takes time, so the others are left out if one is named. */
  private static CommandLine commandLine(Main main, String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(c -> args.length > 0 && args[0].equals(c.getAnnotation(Command.class).name()))
            .toList();
    CommandLine line = new CommandLine(main);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /** Reports a wrong command line. */
  private static int usage(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return Failures.BAD_INPUT;
    }
    err.println("jumpsweep: " + Terminal.printableLines(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Failures.BAD_INPUT;
  }

  /** A plug-in's failure says all in its own message, whatever it is wrapped in. */
  private static int report(Exception failure, PrintWriter err) {
    PluginException plugin = ExceptionUtils.throwableOfType(failure, PluginException.class);
    if (plugin == null) {
      return Failures.report(failure, err);
    }
    String message = String.valueOf(plugin.getMessage());
    return Failures.report(
        plugin.isInRun() ? new IllegalStateException(message) : new BadInputException(message),
        err);
  }
}
