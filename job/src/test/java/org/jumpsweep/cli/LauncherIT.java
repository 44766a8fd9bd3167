package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout, with stand-ins for Maven and Java that say how they were called. */
class LauncherIT {
  @TempDir Path dir;
  private Path checkout;

  @BeforeEach
  void copyCheckout() throws IOException {
    checkout = Files.createDirectory(dir.resolve("a checkout"));
    Command.of("cp", "-R", Command.ROOT.resolve("submit"), checkout).expect(0);
    Files.createDirectories(checkout.resolve("job/src/main"));
    for (String file : List.of("pom.xml", "job/pom.xml", "job/src/main/A.java")) {
      Files.writeString(checkout.resolve(file), "");
    }
    tool(
        "mvn",
        "mkdir -p job/target/spark/jars && touch job/target/spark/jars/a.jar job/target/jumpsweep-job.jar");
    tool("java", "printf '<%s>' \"$@\"");
  }

  private void tool(String name, String body) throws IOException {
    Path file = Files.createDirectories(dir.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private Command launch(Object... args) {
    return Command.of(checkout.resolve("submit/jumpsweep"), List.of(args))
        .in(dir)
        .with("JAVA_HOME", dir)
        .with("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void itBuildsOnlyWhenTheSourceIsNewerAndPassesWordsOnAsTheyAre() throws IOException {
    assertThat(launch().expect(0).err()).contains("Building");
    Printed again = launch("sql", "a b", "SELECT * FROM $x", "").expect(0);
    assertThat(again.err()).isEmpty();
    assertThat(again.out()).endsWith("<sql><a b><SELECT * FROM $x><>");
    Files.setLastModifiedTime(
        checkout.resolve("job/src/main/A.java"), FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(launch().expect(0).err()).contains("Building");
  }

  @Test
  void theUsersCollectorReplacesOurs() throws IOException {
    assertThat(launch("run").expect(0).out()).contains("UseParallelGC");
    assertThat(launch("run").with("JUMPSWEEP_JAVA_OPTS", "-XX:+UseG1GC").expect(0).out())
        .doesNotContain("UseParallelGC");
  }

  private Command withHome(Path home, String command) {
    return launch(command)
        .with("JUMPSWEEP_CACHE", "")
        .with("XDG_CACHE_HOME", "")
        .with("HOME", home);
  }

  /** A Java that also writes the class cache that it is asked for. */
  private void javaThatCaches(String comment) throws IOException {
    tool(
        "java",
        """
        printf '<%s>' "$@"
        case $2 in -XX:ArchiveClassesAtExit=*) printf whole >"${2#*=}" ;; esac #"""
            + comment);
  }

  /** The class cache that is lacking, and that {@code warm} then writes. */
  private Path warmed() throws IOException {
    assertThat(withHome(dir, "sql").expect(0).out()).doesNotContain(".jsa", "jumpsweep.warm");
    String said = withHome(dir, "warm").expect(0).out();
    Path archive = Path.of(said.strip().replace("The class cache is ", ""));
    assertThat(withHome(dir, "sql").with("JUMPSWEEP_CLASSPATH", "more.jar").expect(0).out())
        .contains("<-XX:SharedArchiveFile=" + archive + ">");
    return archive;
  }

  private boolean asksForCache(String prefix, String suffix) throws IOException {
    return onTerminal(prefix, suffix).contains("-Djumpsweep.warm=");
  }

  /** What a command prints on the terminal of Linux's {@code script}. */
  private String onTerminal(String prefix, String suffix) throws IOException {
    return Command.of("script", "-qec", prefix + " \"$LAUNCHER\" sql " + suffix, "/dev/null")
        .with("LAUNCHER", checkout.resolve("submit/jumpsweep"))
        .with("CI", "")
        .with("JAVA_HOME", dir)
        .with("JUMPSWEEP_CACHE", dir)
        .expect(0)
        .out();
  }

  @Test
  void onlyAPersonAtATerminalGetsACacheUnaskedAndNotAgainAfterAFailure() throws IOException {
    launch().expect(0);
    assertThat(asksForCache("", "")).isTrue();
    assertThat(asksForCache("", "| cat")).isFalse();
    assertThat(asksForCache("CI=true", "")).isFalse();
    assertThat(asksForCache("SLURM_JOB_ID=7", "")).isFalse();
    assertThat(launch("warm").with("JUMPSWEEP_CACHE", dir).expect(1).err()).contains(".failed");
    assertThat(asksForCache("", "")).isFalse();
  }

  @Test
  void onlyATerminalOnStderrGetsABar() throws IOException {
    launch().expect(0);
    tool("java", "echo \"bar: $JUMPSWEEP_BAR\"");
    assertThat(onTerminal("TERM=xterm", "| cat")).contains("bar: yes");
    assertThat(onTerminal("TERM=xterm", "2>/dev/null")).contains("bar: no");
    assertThat(onTerminal("TERM=dumb", "")).contains("bar: no");
  }

  private static void write(Path file, String text, long seconds) throws IOException {
    Files.setLastModifiedTime(Files.writeString(file, text), FileTime.fromMillis(1000 * seconds));
  }

  @Test
  void onlyQueriesOnASmallFolderGoWithoutTheOptimisingCompiler() throws IOException {
    String limit = "<-XX:TieredStopAtLevel=1>";
    Path folder = Files.createDirectory(dir.resolve("my results"));
    Files.createFile(folder.resolve("manifest.json"));
    assertThat(launch("sql", "--format", "csv", folder, "SELECT 1").expect(0).out())
        .contains(limit);
    assertThat(launch("report", folder).expect(0).out()).doesNotContain(limit);
    assertThat(launch("sql", "s3a://bucket/results").expect(0).out()).doesNotContain(limit);

    byte[] incompressible = new byte[17 << 20];
    new Random(1).nextBytes(incompressible);
    Files.write(folder.resolve("large"), incompressible);
    assertThat(launch("sql", folder).expect(0).out()).doesNotContain(limit);
  }

  @Test
  void eachBuildAndEachJavaHasAPrivateCacheOfItsOwn() throws IOException {
    javaThatCaches("");
    Path archive = warmed();
    assertThat(archive.getParent()).isEqualTo(dir.resolve(".cache/jumpsweep/classes"));
    Files.setPosixFilePermissions(
        archive.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));

    write(archive, "cut", Files.getLastModifiedTime(archive).toMillis() / 1000);
    write(warmed(), "other", 1000);
    Path ofFirstBuild = warmed();
    assertThat(Files.getPosixFilePermissions(archive.getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));

    Files.writeString(checkout.resolve("job/target/jumpsweep-job.jar"), "rebuilt");
    Path ofSecondBuild = warmed();
    assertThat(ofFirstBuild).doesNotExist();
    javaThatCaches("another Java");
    assertThat(warmed()).isNotEqualTo(ofSecondBuild);
  }

  @Test
  void withoutAPlaceOrAWishForACacheThereIsNone() throws IOException {
    launch().expect(0);
    Path blocked = Files.createDirectory(dir.resolve("blocked"));
    Files.createFile(blocked.resolve(".cache"));
    for (Command command :
        List.of(
            withHome(dir.resolve("absent"), "sql"),
            withHome(blocked, "sql"),
            withHome(dir, "sql").with("JUMPSWEEP_CACHE", "off"))) {
      Printed printed = command.expect(0);
      assertThat(printed.out()).endsWith("<sql>");
      assertThat(printed.err()).isEmpty();
    }
    assertThat(withHome(blocked, "warm").expect(1).err()).contains("Set JUMPSWEEP_CACHE");
    assertThat(dir.resolve("absent")).doesNotExist();
    assertThat(dir.resolve(".cache")).doesNotExist();
  }

  @Test
  void aFailedBuildShowsItsErrorAndIsTriedAgain() throws IOException {
    tool(
        "mvn",
        "mkdir -p job/target/spark/jars; touch job/target/jumpsweep-job.jar; echo '[ERROR] no network'; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(launch().expect(1).err()).contains("no network", "the build failed");
    }
  }

  @Test
  void anOldJavaIsNamed() throws IOException {
    tool("java", "echo 'openjdk full version \"11.0.2+9\"' >&2");
    assertThat(launch().expect(1).err()).contains("is Java 11", "Install Java 17");
  }

  @Test
  void aLaptopWhoseNameDoesNotResolveSweeps() throws IOException {
    Path names = Files.writeString(dir.resolve("hosts"), "127.0.0.1 localhost\n");
    Path config = Cli.config(dir, "{\"grid\": {\"n\": 9, \"k\": 2, \"mu\": 3, \"seed\": 1}}");
    Command.of(Command.LAUNCHER, "run", config, "--out", dir.resolve("out"))
        .with("JUMPSWEEP_JAVA_OPTS", "-Djdk.net.hosts.file=" + names)
        .expect(0);
    assertThat(dir.resolve("out/report.html")).exists();
  }

  @Test
  void aClusterThatCannotBeUsedIsReportedWithItsFix() throws IOException {
    List<Object> run =
        List.of(
            Command.LAUNCHER, "run", Command.ROOT.resolve("configs/quickstart.json"), "--master");
    assertThat(Command.of(run, "yarn").expect(2).err()).contains("Set SPARK_HOME");
    assertThat(Command.of(run, "yarn").with("SPARK_HOME", dir).expect(2).err())
        .contains("neither bin/spark-submit nor jars");
    tool("spark-submit", "exit 1");
    assertThat(
            Command.of(run, "yarn", "--deploy-mode", "cluster")
                .in(dir)
                .with("SPARK_HOME", dir)
                .expect(1)
                .err())
        .contains("left no trace");
  }
}
