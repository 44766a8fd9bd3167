package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.text.failure.Failures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, compiled against the built jar. The tests' own JVM does not have it. */
class PluginIT {
  private static final Path EXAMPLE = Command.ROOT.resolve("examples/plugin");
  private static final Path CONFIG = EXAMPLE.resolve("sweep.json");
  private static final Path SOURCE =
      EXAMPLE.resolve("src/main/java/org/jumpsweep/example/OnePlusLambdaEa.java");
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

  /** A jar of this source, with the example's service file. */
  private Path jarOf(Path source) {
    Path classes = dir.resolve("classes");
    Path jar = dir.resolve("plugin.jar");
    tool("javac", "-encoding", "UTF-8", "-cp", TestCluster.JOB_JAR, "-d", classes, source);
    tool("jar", "cf", jar, "-C", classes, ".", "-C", EXAMPLE.resolve("src/main/resources"), ".");
    return jar;
  }

  @Test
  void theExampleRunsAlikeEverywhereAndItsFolderOpensWithoutIt() throws IOException {
    Path jar = jarOf(SOURCE);
    Path local = dir.resolve("local");
    Path remote = dir.resolve("remote");
    Command.of(Command.LAUNCHER, "run", CONFIG, "--out", local)
        .with("JUMPSWEEP_CLASSPATH", jar)
        .expect(0);
    StoredRows.copy(local, remote);
    cluster
        .run(CONFIG, remote, ONE_EXECUTOR, "--remake=one_plus_lambda")
        .with("JUMPSWEEP_CLASSPATH", jar)
        .expect(0);
    assertThat(remote.resolve("remade")).isNotEmptyDirectory();
    assertThat(StoredRows.of(remote)).isEqualTo(StoredRows.of(local));
    assertThat(StoredRows.of(remote).get(Table.RUNS)).hasSize(1200);

    assertThat(Cli.refusal("plan", CONFIG)).contains("one_plus_lambda", "JUMPSWEEP_CLASSPATH");
    assertThat(Cli.ok("status", remote)).contains("holds 1,200 runs (1,200 solved");
    String solved = "SELECT count(*) FROM runs WHERE solved AND algorithm = '%s'";
    assertThat(Cli.ok("sql", remote, solved.formatted("one_plus_lambda(mutants=50)")))
        .contains("400");
    Files.delete(remote.resolve("report.html"));
    assertThat(remote.resolve("summary.txt"))
        .content()
        .containsPattern("algorithm=one_plus_lambda\\(mutants=50\\) +4 ");
    String summary = Files.readString(remote.resolve("summary.txt"));
    assertThat(Cli.ok("report", remote)).startsWith(summary);
    assertThat(remote.resolve("report.html"))
        .content()
        .contains("the plug-in <code>one_plus_lambda");
  }

  @Test
  void anExceptionOnAnExecutorNamesItsCellAndSeed() throws IOException {
    String faulty = Files.readString(SOURCE).replace("parent.clone();", "new boolean[-mutants];");
    Path jar = jarOf(Files.writeString(dir.resolve(SOURCE.getFileName()), faulty));
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 30, \"k\": 2, \"algorithm\": \"one_plus_lambda\", \"seed\": 42}}");
    String err =
        cluster
            .run(config, dir.resolve("out"), ONE_EXECUTOR)
            .with("JUMPSWEEP_CLASSPATH", jar)
            .expect(Failures.FAILED)
            .err();
    assertThat(err)
        .contains("n=30 k=2", "seed 42", "NegativeArraySizeException", "OnePlusLambdaEa.java:")
        .doesNotContain("\tat ");
  }

  @Test
  void simulateTakesTheWordsOfEachAlgorithmThatHasAParameter() throws IOException {
    String withTies =
        Files.readString(SOURCE)
            .replace("CHI, MUTANTS)", "CHI, MUTANTS, Axis.word(\"ties\", \"newest\"))");
    Path jar = jarOf(Files.writeString(dir.resolve(SOURCE.getFileName()), withTies));
    String words = "simulate --n 8 --k 2 --seed 1 --algorithm one_plus_lambda --ties newest";
    Object[] command =
        Stream.concat(Stream.of(Command.LAUNCHER), Stream.of(words.split(" "))).toArray();
    assertThat(Command.of(command).with("JUMPSWEEP_CLASSPATH", jar).expect(0).out())
        .contains("one_plus_lambda(ties=newest)");
  }

  @Test
  void aJarWithoutItsServiceFileIsToldOfIt() throws IOException {
    Path jar = dir.resolve("bare.jar");
    tool("jar", "cf", jar, "-C", EXAMPLE, "sweep.json");
    String err =
        Command.of(Command.LAUNCHER, "plan", CONFIG)
            .with("JUMPSWEEP_CLASSPATH", jar)
            .expect(Failures.BAD_INPUT)
            .err();
    assertThat(err)
        .contains("META-INF/services/" + Algorithm.class.getName())
        .doesNotContain("must be on JUMPSWEEP_CLASSPATH");
  }

  @Test
  void thePilotStopsAtALoopWithoutEvaluations() throws IOException {
    String faulty = Files.readString(SOURCE).replace("i < mutants;", "i > mutants;");
    Path jar = jarOf(Files.writeString(dir.resolve(SOURCE.getFileName()), faulty));
    String err =
        Command.of(Command.LAUNCHER, "plan", CONFIG, "--pilot")
            .with("JUMPSWEEP_CLASSPATH", jar)
            .expect(Failures.FAILED)
            .err();
    assertThat(err).contains("stuck in the cell n=10 k=2", "OnePlusLambdaEa.java:");
  }

  @Test
  void aServiceFileThatNamesNoClassIsBadInput() throws IOException {
    Path services = Files.createDirectories(dir.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), "my.Missing");
    String err =
        Command.of(Command.LAUNCHER, "plan", CONFIG)
            .with("JUMPSWEEP_CLASSPATH", dir)
            .expect(Failures.BAD_INPUT)
            .err();
    assertThat(err).contains("my.Missing not found").hasLineCount(1);
  }
}
