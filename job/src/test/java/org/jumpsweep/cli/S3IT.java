package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.Sockets;
import org.jumpsweep.testing.SparkHome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe of docs/clusters.md, against an S3 server on loopback. */
@Tag("sites")
class S3IT {
  private static final String OUT = "s3a://results/sweep";

  private static final String SERVER =
      """
      s3proxy.endpoint=http://127.0.0.1:%s
      s3proxy.authorization=aws-v2-or-v4
      s3proxy.identity=dummy
      s3proxy.credential=dummy
      jclouds.provider=filesystem
      jclouds.filesystem.basedir=%s
      jclouds.identity=dummy
      jclouds.credential=dummy
      """;

  /** With all of these given, the connector looks for nothing outside this machine. */
  private static final String CLIENT =
      """
      spark.hadoop.fs.s3a.endpoint http://127.0.0.1:%s
      spark.hadoop.fs.s3a.endpoint.region us-east-1
      spark.hadoop.fs.s3a.path.style.access true
      spark.hadoop.fs.s3a.aws.credentials.provider org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider
      spark.hadoop.fs.s3a.access.key dummy
      spark.hadoop.fs.s3a.secret.key dummy
      """;

  @TempDir Path dir;
  private Path connector;

  private Command jumpsweep(Object... words) {
    return Command.of(
            Command.LAUNCHER, List.of(words), "--properties-file", dir.resolve("s3.properties"))
        .with("JUMPSWEEP_CLASSPATH", connector + "/*")
        .with("STANDALONE_DIR", dir);
  }

  /** The recipe of "Secrets" in the manual. */
  private void keepKeysInAStore() throws IOException {
    String store = "localjceks://file" + dir.resolve("s3.jceks");
    for (String key : List.of("fs.s3a.access.key", "fs.s3a.secret.key")) {
      Command.of(
              List.of(Command.JAVA, "-cp", Command.ROOT.resolve("job/target/spark/jars/*")),
              "org.apache.hadoop.security.alias.CredentialShell",
              List.of("create", key, "-provider", store, "-value", "dummy"))
          .expect(0);
    }
    Path file = dir.resolve("s3.properties");
    Files.writeString(
        file,
        Files.readString(file).replaceAll(".* dummy\n", "")
            + "spark.hadoop.hadoop.security.credential.provider.path "
            + store);
  }

  @Test
  void everyCommandWorksOnABucketWithTheSameSettings() throws IOException {
    connector = SparkHome.fetch("sites", "s3-connector", "-Ps3-connector");
    Path jars = SparkHome.fetch("sites", "s3-server", "-Ps3-server");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.createDirectories(dir.resolve("buckets/results"));
    Path settings =
        Files.writeString(
            dir.resolve("server.properties"), SERVER.formatted(port, dir.resolve("buckets")));
    Files.writeString(dir.resolve("s3.properties"), CLIENT.formatted(port));
    Path config = Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000));
    try (Command server =
        Command.of(
                Command.JAVA, "-cp", jars + "/*", "org.gaul.s3proxy.Main", "--properties", settings)
            .start()) {
      server.until("its port", () -> Sockets.answers(port));
      Sockets.assertOnLoopback(List.of(server.handle()));

      assertThat(jumpsweep("run", config, "--out", OUT).expect(0).out())
          .contains("99 runs in 14 cells");
      Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(12, 5000));
      try (TestCluster cluster = TestCluster.ofEmbeddedSpark(dir)) {
        assertThat(
                jumpsweep(
                        "run",
                        config,
                        "--out",
                        OUT,
                        "--master",
                        cluster.url,
                        "--conf=spark.cores.max=1")
                    .with("SPARK_HOME", cluster.home)
                    .expect(0)
                    .err())
            .contains("replaced for a larger budget");
        Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(13, 5000));
        keepKeysInAStore();
        Printed inCluster =
            jumpsweep("run", config, "--out", OUT, "--master", cluster.url, "--deploy-mode=cluster")
                .expect(0);
        assertThat(inCluster.out()).contains("159 runs in 14 cells");
        assertThat(inCluster.err()).doesNotContain("Warning");
      }
      assertThat(jumpsweep("status", OUT).expect(0).out()).contains("159 of 159 done");
      assertThat(jumpsweep("sql", OUT, "SELECT count(*) FROM runs").expect(0).out())
          .contains("159");
      assertThat(jumpsweep("report", OUT).expect(0).out()).contains("159 runs in 14 cells");
    }
    Cli.assertUndisturbed(dir.resolve("buckets/results/sweep"), config);
  }
}
