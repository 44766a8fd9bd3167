package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.SamplePlugin;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.text.failure.Failures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in in other processes, as a source file and as a jar. */
class PluginIT {
  private static final String ONE_EXECUTOR = "--conf=spark.cores.max=1";

  @TempDir static Path state;
  private static TestCluster cluster;

  @TempDir Path dir;

  @BeforeAll
  static void start() throws IOException {
    cluster = TestCluster.ofEmbeddedSpark(state);
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static void tool(String name, Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  /** A jar of the sample, and a config that names no file. */
  private Path jarAndConfig() throws IOException {
    String config = Files.readString(SamplePlugin.config(dir, 100));
    Cli.config(dir, config.replaceFirst("\"plugins\".*", ""));
    Path classes = dir.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), "OnePlusLambdaEa");
    Path source = dir.resolve(SamplePlugin.FILE);
    Path jar = dir.resolve("plugin.jar");
    tool("javac", "-encoding", "UTF-8", "-cp", TestCluster.JOB_JAR, "-d", classes, source);
    tool("jar", "cf", jar, "-C", classes, ".");
    return jar;
  }

  @Test
  void aJarRunsAlikeEverywhereAndItsFolderOpensWithoutIt() throws IOException {
    Path jar = jarAndConfig();
    Path config = dir.resolve("sweep.json");
    Path local = dir.resolve("local");
    Path remote = dir.resolve("remote");
    Command.of(Command.LAUNCHER, "run", config, "--out", local)
        .with("JUMPSWEEP_CLASSPATH", jar)
        .expect(0);
    StoredRows.copy(local, remote);
    cluster
        .run(config, remote, ONE_EXECUTOR, "--remake=one_plus_lambda")
        .with("JUMPSWEEP_CLASSPATH", jar)
        .expect(0);
    assertThat(remote.resolve("remade")).isNotEmptyDirectory();
    assertThat(StoredRows.of(remote)).isEqualTo(StoredRows.of(local));
    assertThat(StoredRows.of(remote).get(Table.RUNS)).hasSize(200);

    assertThat(Cli.refusal("plan", config)).contains("one_plus_lambda", "JUMPSWEEP_CLASSPATH");
    assertThat(Cli.ok("status", remote)).contains("holds 200 runs (200 solved");
    String solved = "SELECT count(*) FROM runs WHERE solved AND algorithm = '%s'";
    assertThat(Cli.ok("sql", remote, solved.formatted("one_plus_lambda(f=1.5,lambda=4)")))
        .contains("100");
    Files.delete(remote.resolve("report.html"));
    String summary = Files.readString(remote.resolve("summary.txt"));
    assertThat(summary).contains("one_plus_lambda(f=1.5,lambda=4)");
    assertThat(Cli.ok("report", remote)).startsWith(summary);
    assertThat(remote.resolve("report.html"))
        .content()
        .contains("the plug-in <code>one_plus_lambda");
  }

  @Test
  void aSourceFileReachesADriverInTheCluster() throws IOException {
    Path config = SamplePlugin.config(dir, 20);
    cluster.run(config, dir.resolve("out"), ONE_EXECUTOR, "--deploy-mode=cluster").expect(0);
    assertThat(dir).isDirectoryNotContaining("glob:**.jar");
    Cli.assertUndisturbed(dir.resolve("out"), config);
  }

  @Test
  void anExceptionOnAnExecutorNamesItsCellSeedAndLine() throws IOException {
    Path config = SamplePlugin.config(dir, 1);
    SamplePlugin.save(dir, "parent.clone();", "new boolean[-mutants];");
    assertThat(cluster.run(config, dir.resolve("out"), ONE_EXECUTOR).expect(Failures.FAILED).err())
        .contains("n=10 k=2", "seed 1", "NegativeArraySizeException", "OnePlusLambdaEa.java:31")
        .doesNotContain("\tat ");
  }

  @Test
  void aJavaWithoutACompilerIsBadInput() throws IOException {
    String err =
        Command.of(Command.LAUNCHER, "plan", SamplePlugin.config(dir, 1))
            .with("JUMPSWEEP_JAVA_OPTS", "--limit-modules=java.se")
            .expect(Failures.BAD_INPUT)
            .err();
    assertThat(err).contains(SamplePlugin.FILE, "no compiler", "JAVA_HOME").doesNotContain("\tat ");
  }

  @Test
  void simulateTakesTheWordsOfEachAlgorithmThatHasAParameter() throws IOException {
    Path source =
        SamplePlugin.save(dir, "LAMBDA, F)", "LAMBDA, F, Axis.word(\"ties\", \"newest\"))");
    String words = "simulate --n 8 --k 2 --seed 1 --algorithm one_plus_lambda --ties newest";
    assertThat(
            Command.of(Command.LAUNCHER, List.of(words.split(" ")), "--plugin", source)
                .expect(0)
                .out())
        .contains("one_plus_lambda(ties=newest)");
  }

  @Test
  void aJarWithoutItsServiceFileIsToldOfIt() throws IOException {
    Path jar = dir.resolve("bare.jar");
    jarAndConfig();
    tool("jar", "cf", jar, "-C", dir.resolve("classes"), "OnePlusLambdaEa.class");
    String err =
        Command.of(Command.LAUNCHER, "plan", dir.resolve("sweep.json"))
            .with("JUMPSWEEP_CLASSPATH", jar)
            .expect(Failures.BAD_INPUT)
            .err();
    assertThat(err)
        .contains("META-INF/services/" + Algorithm.class.getName())
        .doesNotContain("must be on JUMPSWEEP_CLASSPATH");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"runs\": 1", "\"estimate\": true"})
  void thePilotStopsAtALoopWithoutEvaluations(String work) throws IOException {
    Path config = SamplePlugin.config(dir, 1);
    Cli.config(dir, Files.readString(config).replace("\"runs\": 1", work));
    SamplePlugin.save(dir, "i < mutants;", "i > mutants;");
    String err =
        Command.of(Command.LAUNCHER, "plan", config, "--pilot").expect(Failures.FAILED).err();
    assertThat(err).contains("stuck in the cell n=10 k=2", "OnePlusLambdaEa.java:");
  }

  @Test
  void aServiceFileThatNamesNoClassIsBadInput() throws IOException {
    Path services = Files.createDirectories(dir.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), "my.Missing");
    String err =
        Command.of(Command.LAUNCHER, "plan", Command.ROOT.resolve("configs/quickstart.json"))
            .with("JUMPSWEEP_CLASSPATH", dir)
            .expect(Failures.BAD_INPUT)
            .err();
    assertThat(err).contains("my.Missing not found").hasLineCount(1);
  }
}
