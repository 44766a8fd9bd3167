package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of one real class cache. {@link LauncherIT} has how its name and place are chosen. */
@Tag("sites")
class ClassCacheIT {
  @TempDir Path dir;

  private Command launch(Object... args) {
    return Command.of(Command.LAUNCHER, List.of(args))
        .with("JUMPSWEEP_CACHE", dir.resolve("my cache"));
  }

  private Path cache() {
    return dir.resolve("my cache/classes");
  }

  private List<String> cached() {
    try (Stream<Path> files = Files.list(cache())) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Its stderr without the lines of the {@link Screen}'s phases, which only a slow machine prints.
   */
  private static String remarks(Printed printed) {
    return printed.err().replaceAll("(?m)^[A-Z][A-Za-z ]+: \\d[\\d.]* (s|min).*\n", "");
  }

  /** What a query prints on the terminal that Linux's {@code script} provides. */
  private String atTerminal(Path out) throws IOException {
    return Command.of(
            "script", "-qec", "\"$LAUNCHER\" sql \"$OUT\" 'SET a = 1'; sleep 1", "/dev/null")
        .with("LAUNCHER", Command.LAUNCHER)
        .with("OUT", out)
        .with("CI", "")
        .with("JUMPSWEEP_CACHE", dir.resolve("my cache"))
        .expect(0)
        .out();
  }

  /** The process in the background, once it has begun its draft. */
  private ProcessHandle writer() throws IOException, InterruptedException {
    for (int tenths = 0; tenths < 1200 && cached().size() < 2; tenths++) {
      Thread.sleep(100);
    }
    String pid = Files.readSymbolicLink(cache().resolve("writer")).toString();
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }

  @Test
  void itSurvivesAKillASecondCallAndDamageAndChangesNoResult() throws Exception {
    Path out = dir.resolve("out");
    Path config = Cli.config(dir, "{\"grid\": {\"n\": [8, 12], \"k\": 2, \"mu\": 3, \"runs\": 5}}");
    String summary = Cli.ok("run", config, "--out", out);
    String page = Files.readString(out.resolve("report.html"));

    assertThat(remarks(launch("report", out).expect(0))).as("in a pipe").isEmpty();
    assertThat(cached()).isEmpty();

    assertThat(atTerminal(out)).contains("Caching Java's classes in the background");
    ProcessHandle writer = writer();
    try {
      assertThat(Command.of("ps", "-o", "ni=", "-p", writer.pid()).expect(0).out()).contains("19");
      assertThat(atTerminal(out)).doesNotContain("Caching");
    } finally {
      // The parent goes first, or it would take its child's death for a failure and note that.
      List<ProcessHandle> children = writer.descendants().toList();
      writer.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(cached()).noneMatch(name -> name.endsWith(".jsa"));

    for (int age = 1; age <= 3; age++) {
      Path old = Files.createFile(cache().resolve("other-" + age + ".jsa"));
      Files.setAttribute(old, "lastAccessTime", FileTime.fromMillis(1_000_000 / age));
    }
    assertThat(launch("warm").expect(0).out()).startsWith("The class cache is " + cache());
    assertThat(cached()).hasSize(3).endsWith("other-1.jsa", "other-2.jsa");
    assertThat(launch("warm").expect(0).err()).isEmpty();

    Path loaded = dir.resolve("loaded");
    Printed warm =
        launch("report", out)
            .with("JUMPSWEEP_CLASSPATH", out)
            .with("JUMPSWEEP_JAVA_OPTS", "-Xlog:class+load:file=" + loaded)
            .expect(0);
    assertThat(warm.out()).isEqualTo(summary);
    assertThat(remarks(warm)).isEmpty();
    assertThat(out.resolve("report.html")).hasContent(page);
    assertThat(loaded).content().contains("org.apache.spark.SparkContext source: shared objects");
    launch("sql", out, "SELECT count(*) FROM runs")
        .with("JUMPSWEEP_JAVA_OPTS", "-Xlog:class+load:file=" + loaded)
        .expect(0);
    assertThat(loaded).content().contains("org.codehaus.janino.Parser source: shared objects");

    Path archive = cache().resolve(cached().get(0));
    assertThat(archive.toFile().setWritable(true)).isTrue();
    FileTime written = Files.getLastModifiedTime(archive);
    try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
      file.seek(file.length() / 2);
      file.write(new byte[1 << 20]);
    }
    Files.setLastModifiedTime(archive, written);
    assertThat(launch("run", config, "--out", out).expect(0).out()).isEqualTo(summary);
  }
}
