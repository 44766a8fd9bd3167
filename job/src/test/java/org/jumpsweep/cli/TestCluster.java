package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.SparkHome;

/** A cluster from {@code submit/standalone}, with a SPARK_HOME that has a spark-submit. */
final class TestCluster implements AutoCloseable {
  static final Path JOB_JAR = Command.ROOT.resolve("job/target/jumpsweep-job.jar");

  private static final List<String> DAEMONS = List.of("master", "worker-1", "worker-2");

  private final Path dir;
  final Path home;
  final String url;

  private TestCluster(Path dir, Path jars, String scala) throws IOException {
    this.dir = dir;
    home = SparkHome.create(dir.resolve("spark"), jars, scala, "");
    url = standalone("start").out().strip();
    assertThat(url).matches("spark://127\\.0\\.0\\.1:\\d+");
  }

  static TestCluster ofEmbeddedSpark(Path dir) throws IOException {
    return new TestCluster(dir, Command.ROOT.resolve("job/target/spark/jars"), "2.13");
  }

  static TestCluster of(Path dir, String spark, String scala) throws IOException {
    Path jars =
        SparkHome.fetch(
            "spark",
            "spark-" + spark,
            "-Dspark.version=" + spark,
            "-Dscala.binary.version=" + scala);
    return new TestCluster(dir, jars, scala);
  }

  private Printed standalone(String verb) throws IOException {
    return Command.of(Command.ROOT.resolve("submit/standalone"), verb)
        .withoutVariables()
        .with("SPARK_HOME", home)
        .with("STANDALONE_DIR", dir)
        .expect(0);
  }

  /** {@code jumpsweep run} on this cluster, through embedded Spark unless SPARK_HOME is added. */
  Command run(Path config, Object out, Object... more) {
    return Command.of(Command.LAUNCHER, "run", config, "--out", out, "--master", url, List.of(more))
        .withoutVariables()
        .with("STANDALONE_DIR", dir);
  }

  /** The job jar under plain spark-submit. */
  Command submit(String deployMode, Object config, Object out, String... options) {
    List<String> all = new ArrayList<>(List.of("--properties-file", secretFile().toString()));
    all.addAll(List.of(options));
    return submitWith(deployMode, config, out, all);
  }

  private Path secretFile() {
    return dir.resolve("master.properties");
  }

  private Command submitWith(String deployMode, Object config, Object out, List<String> options) {
    List<String> settings =
        new ArrayList<>(List.of("--conf", "spark.standalone.submit.waitAppCompletion=true"));
    Sessions.ON_LOOPBACK.forEach(
        (key, value) -> settings.addAll(List.of("--conf", key + "=" + value)));
    return Command.of(
            home.resolve("bin/spark-submit"),
            "--master",
            url,
            "--deploy-mode",
            deployMode,
            settings,
            options,
            "--class",
            Main.class.getName(),
            JOB_JAR,
            "run",
            config,
            "--out",
            out)
        .with("SPARK_LOCAL_IP", Sessions.LOOPBACK)
        .with("SPARK_LOCAL_HOSTNAME", Sessions.LOOPBACK);
  }

  /** Spark's own client is turned away without the secret, and the web pages tell nothing. */
  void assertClosed(Path config) throws IOException {
    Path out = dir.resolve("unwanted");
    assertThat(submitWith("cluster", config, out, List.of()).expect(1).err())
        .contains("Expected SaslMessage");
    for (String name : DAEMONS) {
      String log = Files.readString(dir.resolve(name + ".log"));
      Matcher page = Pattern.compile("started at (http://\\S+)").matcher(log);
      assertThat(page.find()).as(log).isTrue();
      var request =
          (HttpURLConnection) URI.create(page.group(1) + "/json/").toURL().openConnection();
      assertThat(request.getResponseCode()).isIn(414, 431);
    }
    assertThat(Files.getPosixFilePermissions(secretFile()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  /** No command line of the cluster, or of this submission, shows the secret. */
  void assertSecretHidden(Command sweep) throws IOException {
    Properties settings = new Properties();
    settings.load(new StringReader(Files.readString(secretFile())));
    String secret = settings.getProperty("spark.authenticate.secret");
    assertThat(secret).hasSize(64);
    String ids =
        Stream.concat(processes().stream(), sweep.handle().descendants())
            .map(process -> Long.toString(process.pid()))
            .collect(joining(","));
    assertThat(Command.of("ps", "-ww", "-o", "args=", "-p", ids).expect(0).out())
        .contains("SparkSubmit", "CoarseGrainedExecutorBackend")
        .doesNotContain(secret);
  }

  /** The workers' child with this main class, such as "DriverWrapper". It needs Linux. */
  Optional<Path> procFolderOf(String mainClass) {
    try {
      for (ProcessHandle process : processes()) {
        Path folder = Path.of("/proc/" + process.pid());
        if (Files.readString(folder.resolve("cmdline"), ISO_8859_1).contains(mainClass)) {
          return Optional.of(folder);
        }
      }
      return Optional.empty();
    } catch (IOException endedMeanwhile) {
      return Optional.empty();
    }
  }

  /** "master", "worker-1" or "worker-2". */
  Optional<ProcessHandle> daemon(String name) throws IOException {
    return ProcessHandle.of(
        Long.parseLong(Files.readString(dir.resolve(name + ".pid")).split(" ", -1)[0]));
  }

  /** The daemons that live, and what they have started. */
  List<ProcessHandle> processes() throws IOException {
    List<ProcessHandle> all = new ArrayList<>();
    for (String name : DAEMONS) {
      daemon(name)
          .ifPresent(
              daemon -> all.addAll(Stream.concat(Stream.of(daemon), daemon.children()).toList()));
    }
    return all;
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> started = processes();
    standalone("stop");
    assertThat(secretFile()).doesNotExist();
    // An ended process that nobody has waited for is still listed, but has no command.
    assertThat(started)
        .noneMatch(process -> process.isAlive() && process.info().command().isPresent());
  }
}
