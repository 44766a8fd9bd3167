package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.testing.SamplePlugin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in that is one source file beside its config. */
class SourcePluginsTest {
  @TempDir Path dir;
  private Path config;

  @BeforeEach
  void save() throws IOException {
    config = SamplePlugin.config(dir, 3);
  }

  @Test
  void planCompilesItForThatCommandAlone() throws IOException {
    Files.writeString(
        dir.resolve(SamplePlugin.FILE), "\uFEFF" + SamplePlugin.text().replace("\n", "\r\n"));
    assertThat(Cli.ok("plan", config))
        .contains("2 cells, 6 runs", "one_plus_lambda(f=1.5,lambda=4)");
    assertThat(Algorithms.find("one_plus_lambda")).isEmpty();
  }

  @Test
  void simulateTakesItsParameters() {
    String words = "simulate --n 9 --k 2 --seed 1 --lambda 3 --F 2 --plugin=%s --algorithm ";
    String command = words.formatted(dir.resolve(SamplePlugin.FILE));
    assertThat(Cli.ok((Object[]) (command + "one_plus_lambda").split(" ")))
        .contains("one_plus_lambda(f=2,lambda=3)");
    assertThat(Cli.refusal((Object[]) (command + "ea").split(" "))).contains("ea has no parameter");
    assertThat(Cli.refusal("simulate", "--plugin", "No.java")).contains("no file No.java");
  }

  @Test
  void lambdaIsItsParameterOnlyInItsGrid() throws IOException {
    Cli.config(
        dir,
        """
        {"plugins": "OnePlusLambdaEa.java", "lambda": 0.6, "record": ["phases"], "grid": [
          {"n": 10, "k": 2, "mu": 2, "runs": 1, "lambda": 0.9},
          {"n": 11, "k": 2, "mu": 2, "runs": 1, "lambda": "n - 3", "algorithm": ["ga", "one_plus_lambda"]},
          {"n": 12, "k": 2, "runs": 1, "algorithm": "one_plus_lambda", "F": "2 * lambda", "where": "F > 1"}]}""");
    try (SourcePlugins plugins = new SourcePlugins()) {
      assertThat(ConfigSource.read(config, plugins).cells())
          .extracting(it -> it.cell().algorithm() + " " + it.runs().get(0).probes().lambda())
          .containsExactlyInAnyOrder(
              "ga 0.9", "ga 0.6", "one_plus_lambda(lambda=8) 0.75", "one_plus_lambda(f=2) 0.75");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parent.clone()     | parent.copy()   | OnePlusLambdaEa.java:31: error: cannot find symbol",
        "public final class | final class     | make its class public",
        "\"one_plus_lambda\" | \"ea\"          | its name ea is taken"
      })
  void aFaultInItIsBadInput(String piece, String fault, String message) throws IOException {
    SamplePlugin.save(dir, piece, fault);
    assertThat(Cli.refusal("run", config, "--out", dir.resolve("out"))).contains(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"Other.java\"                                      | Other.java; check the path",
        "\"mine.jar\"                                        | column 14: plugins: \"mine.jar\" is no source",
        "\"OnePlusLambdaEa.java\", \"b/OnePlusLambdaEa.java\" | rename one",
        "\"Cell.java\"                                       | is on the class path too"
      })
  void aWrongListOfFilesIsBadInput(String files, String message) throws IOException {
    SamplePlugin.save(Files.createDirectory(dir.resolve("b")), "", "");
    Files.writeString(dir.resolve("Cell.java"), "package org.jumpsweep.kernel; class Cell {}");
    Cli.config(dir, "{\"plugins\": [" + files + "]}");
    assertThat(Cli.refusal("plan", config)).contains(message);
  }
}
