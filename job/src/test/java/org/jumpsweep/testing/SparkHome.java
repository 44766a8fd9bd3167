package org.jumpsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Spark as a site installs it, from Maven's jars. */
public final class SparkHome {
  /** Maven has no scripts. Like Spark's own, this runs the command that Spark's launcher prints. */
  private static final String SCRIPT =
      """
      #!/usr/bin/env bash
      export SPARK_HOME='%s' SPARK_SCALA_VERSION=%s
      words=()
      while IFS= read -r -d '' word; do
        word=${word#$'\\n'}
        [ -z "$word" ] || words+=("$word")
      done < <('%s' -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main \\
        org.apache.spark.deploy.SparkSubmit "$@")
      exec "${words[@]}"
      """;

  /** Every sweep that is submitted in the tests has to cope with these. */
  private static final String DEFAULTS =
      """
      spark.serializer org.apache.spark.serializer.KryoSerializer
      spark.kryo.registrationRequired true
      """;

  private SparkHome() {}

  /** Makes the folder, with these lines added to its {@code spark-defaults.conf}. */
  public static Path create(Path home, Path jars, String scala, String defaults)
      throws IOException {
    Path script = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(script, SCRIPT.formatted(home, scala, Command.JAVA));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(home.resolve("jars"), jars);
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"),
        DEFAULTS + defaults);
    return home;
  }

  /** Has Maven put the dependencies of {@code src/test/PROJECT} into {@code target/NAME/jars}. */
  public static Path fetch(String project, String name, String... options) throws IOException {
    Path jars = Command.ROOT.resolve("job/target/" + name + "/jars");
    Command.of(
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "-B",
            "-q",
            "-f",
            "src/test/" + project + "/pom.xml",
            "dependency:copy-dependencies",
            "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
            List.of(options),
            "-DoutputDirectory=" + jars)
        .expect(0);
    return jars;
  }
}
