package org.jumpsweep.sweep.launch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.config.Config;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.Submission.DeployMode;
import org.jumpsweep.text.failure.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionTest {
  private static final SparkSettings NONE = new SparkSettings(Map.of(), Map.of(), Map.of());

  /** Its random seeds make some 12,000 characters once packed. */
  private static final Config LARGE =
      Config.parse(
          "{\"grid\": {\"n\": 9, \"k\": 2, \"mu\": 3, \"seed\": [%s]}}"
              .formatted(
                  new Random(1)
                      .ints(2000, 0, 1 << 30)
                      .distinct()
                      .mapToObj(Integer::toString)
                      .collect(joining(","))),
          "a.json");

  private static List<String> arguments(String script, DeployMode mode, SparkSettings settings)
      throws IOException {
    RunRequest request =
        new RunRequest("id", LARGE, "a.json", Optional.empty(), "out", "yarn", settings, List.of());
    Submission submission = new Submission(request, mode, "a.json", "job.jar");
    return submission.arguments(
        submission.jobArguments("out", new SparkSubmit(List.of(script)), Optional.empty()));
  }

  @Test
  void aCommandLineForWindowsStaysWithinWhatCmdTakes() throws IOException {
    assertThat(String.join(" ", arguments("spark-submit", DeployMode.CLUSTER, NONE)))
        .hasSizeGreaterThan(8191);
    assertThat(String.join(" ", arguments("spark-submit.cmd", DeployMode.CLIENT, NONE)))
        .hasSizeLessThan(8191)
        .endsWith("a.json");
    assertThatThrownBy(() -> arguments("spark-submit.cmd", DeployMode.CLUSTER, NONE))
        .hasMessageContaining("give its URL");
  }

  @Test
  void aPropertiesFileAddsToTheSitesSettingsAndStaysPrivate() throws IOException {
    SparkSettings settings =
        new SparkSettings(
            Map.of(
                "spark.yarn.queue",
                "site",
                "spark.jars",
                "site.jar",
                "spark.a",
                "site",
                "spark.hadoop.b",
                "site"),
            Map.of("spark.a", "secret"),
            Map.of());

    List<String> words = arguments("spark-submit", DeployMode.CLIENT, settings);

    Path file = Path.of(words.get(words.indexOf("--properties-file") + 1));
    assertThat(Files.readAllLines(file)).contains("spark.yarn.queue=site", "spark.a=secret");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(words).noneMatch(word -> word.contains("secret"));
    assertThat(settings.extend("spark.jars", "mine.jar")).isEqualTo("site.jar,mine.jar");
    assertThat(settings.all()).containsOnlyKeys("spark.a", "spark.hadoop.b");
  }

  @Test
  void settingsThatCannotBeWrittenAreNamed() {
    SparkSettings halfAPair = new SparkSettings(Map.of(), Map.of("spark.a", "\ud800"), Map.of());
    assertThatThrownBy(() -> arguments("spark-submit", DeployMode.CLIENT, halfAPair))
        .hasMessage("Cannot write the settings for spark-submit");
  }

  @Test
  void theOwnClustersUnreadableUrlIsNamed(@TempDir Path dir) throws IOException {
    Path url = Files.createDirectory(dir.resolve("url"));
    Files.createFile(dir.resolve("master.properties"));
    System.setProperty("jumpsweep.standalone", dir.toString());
    try {
      assertThatThrownBy(() -> NONE.withSecretOf("spark://127.0.0.1:7077"))
          .hasMessage("Cannot read " + url);
    } finally {
      System.clearProperty("jumpsweep.standalone");
    }
  }

  @Test
  void noWorkerStartsAFailingDriverAgain() throws IOException {
    SparkSettings supervised =
        new SparkSettings(Map.of(), Map.of(), Map.of("spark.driver.supervise", "true"));
    assertThat(arguments("spark-submit", DeployMode.CLUSTER, supervised))
        .contains("spark.driver.supervise=false")
        .doesNotContain("spark.driver.supervise=true");
  }

  @Test
  void aParcelLeavesNoTraceInTheResultsAndIsRefusedOnceChanged(@TempDir Path dir)
      throws IOException {
    Configuration hadoop = new Configuration();
    byte[] jar = {1, 2, 3};
    Parcel parcel = Parcel.send("id", jar, dir.resolve("new/a@b").toString(), hadoop);
    // A sweep into the next folder has the same plug-ins, and ends before this driver starts.
    Parcel.send("other", jar, dir.resolve("next").toString(), hadoop).discard(hadoop);
    assertThat(dir.resolve("new")).doesNotExist();
    assertThat(ResultsFolder.openOrNew(dir.toString(), hadoop).invocations()).isEmpty();
    assertThat(Parcel.parse(parcel.toString()).open(hadoop)).isEqualTo(jar);

    Files.write(dir.toFile().listFiles()[0].toPath(), new byte[] {4});
    assertThatThrownBy(() -> parcel.open(hadoop)).hasMessageContaining("missing or changed");
    parcel.discard(hadoop);
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void theSitesScriptAddsOnlyTheVariablesThatAreNeeded(@TempDir Path home) throws Exception {
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-env.sh"),
        "export AWS_SECRET_ACCESS_KEY=hush; TOKEN=hush; SPARK_DIST_CLASSPATH=/hadoop; JAVA_HOME=/jdk");
    // Spark's own script reads the file on this condition.
    Path script =
        Files.writeString(
            home.resolve("spark-submit"),
            """
            #!/bin/sh
            if [ -z "$SPARK_ENV_LOADED" ]; then set -a; . "$SPARK_HOME/conf/spark-env.sh"; fi
            env > "$1"
            """);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Path seen = home.resolve("what it saw");
    new SparkSubmit(List.of(script.toString()))
        .withoutSiteVariables()
        .run(
            List.of(seen.toString()),
            variables -> {
              variables.keySet().retainAll(List.of("PATH"));
              variables.put("SPARK_HOME", home.toString());
              variables.put("JDK_JAVA_OPTIONS", "-ea");
            },
            () -> {});
    assertThat(seen)
        .content()
        .contains("SPARK_DIST_CLASSPATH=/hadoop", "PATH=/jdk/bin:", "JDK_JAVA_OPTIONS=-ea")
        .doesNotContain("hush", "JAVA_HOME");
  }

  @Test
  void theDriversMemoryAndOptionsBecomeOptionsOfJava() {
    assertThat(
            SparkSubmit.javaOptions(
                Map.of(
                    "spark.driver.memory", "2g",
                    "spark.driver.defaultJavaOptions", "-Da=site",
                    "spark.driver.extraJavaOptions", "-Da='b c'  -ea")))
        .containsExactly("-Xmx2048m", "-Da=site", "-Da=b c", "-ea");
    assertThatThrownBy(() -> SparkSubmit.javaOptions(Map.of("spark.driver.memory", "1.5g")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("such as 700m");
  }
}
