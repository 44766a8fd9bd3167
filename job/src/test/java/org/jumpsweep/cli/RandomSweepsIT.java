package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.kernel.TestPlugins.Climber;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random mixes of all that a config can say, up to the report. {@code -Dsweeps=N} tries more. */
@ExtendWith(TestPlugins.class)
class RandomSweepsIT {
  private static final Climber[] PLUGINS = {
    new Climber("bare"),
    new Climber(
        "ruled",
        Axis.CHI.withDefault("k / 2"),
        Axis.whole("depth", 1, 99).withDefault("n"),
        Axis.real("step_size", 0, 99).withDefault("2 * k").shownAs("σ_1", "a 100% <step>")),
    new Climber(
        "wordy",
        Axis.MU.atLeast(1).withDefault("1"),
        Axis.word("style", "plain", "with_care").withDefault("plain"),
        Axis.whole("depth", 1, 99).optional(),
        Axis.real("mean", 0, 1).withDefault("0.5"),
        Axis.real("beta", 0, 9).withDefault("2"))
  };

  /** Each algorithm with the keys that it needs, and then those that it may have. */
  private static final List<List<String>> ALGORITHMS =
      List.of(
          List.of("ga", "'mu': [2, 'k + 2']", "'p_c': [0, 0.5]", "'ties': ['uniform', 'hamming']"),
          List.of("ga", "'mu': [2, 3, 5]", "'chi': [1, 2]", "'beta': 1.5"),
          List.of("ea", "", "'chi': [1, 2]", "'beta': [1.5, 2]"),
          List.of("ollga", "'chi': 2, 'offspring': [2, 'n / 2'], 'bias': 0.5"),
          List.of("heavy_ollga", "'beta': 1.5, 'offspring': 8, 'offspring_beta': [2, 3]"),
          List.of("bare", ""),
          List.of("ruled", "", "'depth': [1, 'k']", "'step_size': [0, 0.25]"),
          List.of(
              "wordy", "", "'style': ['plain', 'with_care']", "'depth': [2, 3]", "'mu': [1, 4]"));

  private static final List<String> MODELS =
      List.of(
          "'square': 'n^2'",
          "'sum': ['n * ln(n)', '4^k']",
          "'deep': 'depth * n'",
          "'wide': ['offspring', 'mu * n']",
          "'tail': ['n^beta']");

  @TempDir Path dir;
  private Random random;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("sweeps", 10));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyValidConfigReachesItsReport(int seed) throws IOException {
    TestPlugins.use(PLUGINS);
    // Random's first numbers are alike for neighbouring seeds.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    String text = config();
    Path out = dir.resolve("out");

    Printed printed = Cli.call("run", Cli.config(dir, text), "--out", out);

    assertThat(printed.code()).as("%s%n%s", text, printed.err()).isZero();
    assertThat(StoredRows.query(out, Table.RUNS, "SELECT count(*) FROM t"))
        .containsExactly(Long.toString(Config.parse(text, "a.json").runCount()));
    assertReadable(out, text);
    compile(out.resolve("tables"));
    if (seed % 3 == 0) {
      TestPlugins.use();
      Cli.ok("report", out);
      assertReadable(out, text);
    }
  }

  private static void assertReadable(Path out, String config) throws IOException {
    for (String file : List.of("summary.txt", "report.html", "tables/runtime.tex")) {
      assertThat(Files.readString(out.resolve(file)).lines())
          .as("%s of %s", file, config)
          .isNotEmpty()
          .noneMatch(
              line -> line.matches(".*\\b(NaN|null|Infinity|Optional|could not be drawn)\\b.*"));
    }
  }

  private static void compile(Path tables) throws IOException {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pdflatex")))) {
      Files.writeString(
          tables.resolve("paper.tex"),
          "\\documentclass{article}\\usepackage{booktabs}\\begin{document}.\\input{runtime}\\input{compact}\\end{document}");
      Command.of("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper")
          .in(tables)
          .expect(0);
    }
  }

  private String config() {
    String grids =
        Stream.generate(this::grid).limit(1 + random.nextInt(3)).collect(Collectors.joining(",\n"));
    UnaryOperator<String> withModels =
        models ->
            "{'name': '50%% & μ_1', 'models': {%s}, 'grid': [%n%s]}"
                .formatted(models, grids)
                .replace('\'', '"');
    // A model is refused if no cell has the parameters that it names.
    List<String> models = new ArrayList<>(some(MODELS));
    models.removeIf(
        model -> catchThrowable(() -> Config.parse(withModels.apply(model), "a")) != null);
    return withModels.apply(String.join(", ", models));
  }

  private String grid() {
    List<List<String>> chosen = new ArrayList<>(ALGORITHMS);
    Collections.shuffle(chosen, random);
    chosen = chosen.subList(0, 1 + random.nextInt(3));
    List<String> names = chosen.stream().map(each -> "'" + each.get(0) + "'").distinct().toList();
    List<String> keys = new ArrayList<>();
    chosen.forEach(each -> keys.addAll(List.of(each.get(1).split(", (?='\\w+':)"))));
    chosen.forEach(each -> keys.addAll(some(each.subList(2, each.size()))));
    keys.add("'algorithm': " + names);
    keys.add(pick("'n': 8", "'n': [6, 8]", "'n': [6, 8, 10, 12]"));
    keys.add(pick("'k': 2", "'k': [1, 2]", "'k': [1, 2, 3]"));
    keys.add(pick("", "'start': 'plateau'", "'start': ['uniform', 'plateau']"));
    keys.add(pick("'runs': 1", "'runs': 6", "'runs': 30"));
    keys.add("'max_evaluations': " + pick("1", "40", "'n^k'", "1e5", "1e5"));
    String function =
        pick(
            "",
            "'function': ['jump', 'hurdle', 'max(ones, zeros)']",
            "'function': '-abs(zeros - k) * if(n < 99 && k > 0, 1, 2)'",
            "'width': [1, 'k']",
            "'function': ['plateau', 'cliff', 'onemax']");
    keys.add(function);
    List<String> recordings = new ArrayList<>(List.of("'progress'"));
    if (names.contains("'ga'") && (function.contains("jump") || !function.contains("function"))) {
      recordings.addAll(List.of("'diversity'", "'transitions'", "'phases'"));
    }
    keys.add("'record': " + some(recordings));
    keys.add(pick("", "", "'estimate': {'rel_error': 0.2, 'max_steps': 1e5}"));
    return keys.stream()
        .filter(key -> !key.isEmpty())
        .collect(
            Collectors.toMap(
                key -> key.split(":", 2)[0],
                key -> key,
                (first, later) -> first,
                LinkedHashMap::new))
        .values()
        .stream()
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private List<String> some(List<String> options) {
    return options.stream().filter(option -> random.nextBoolean()).toList();
  }
}
