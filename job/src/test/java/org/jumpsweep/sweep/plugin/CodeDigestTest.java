package org.jumpsweep.sweep.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeDigestTest {
  @TempDir Path dir;

  private int builds;

  private static void tool(String name, Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  /** Of a class in a jar with a neighbour and a resource, whose helper lies in a folder. */
  private String digest(String call, int helper, int neighbour, int resource) throws Exception {
    Path build = Files.createDirectories(dir.resolve("a build " + builds++));
    Path source =
        Files.writeString(
            build.resolve("All.java"),
            """
            package my;
            class Mine { Object work() { return %s; } }
            class Helper { static Object[] rate() { return new Object[%s]; } }
            class Neighbour { int rate = %s; }
            """
                .formatted(call, helper, neighbour));
    Path classes = build.resolve("classes");
    Path helpers = Files.createDirectories(build.resolve("helpers/my"));
    tool("javac", "-proc:none", "-cp", build, "-d", classes, source);
    Files.move(classes.resolve("my/Helper.class"), helpers.resolve("Helper.class"));
    Files.writeString(classes.resolve("rate.txt"), "" + resource);
    tool("jar", "cf", build.resolve("mine.jar"), "-C", classes, ".");
    URL[] path = {build.resolve("mine.jar").toUri().toURL(), helpers.getParent().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path)) {
      return CodeDigest.of(loader.loadClass("my.Mine"));
    }
  }

  @Test
  void itCoversWhatTheCodeCanReachAndNoMore() throws Exception {
    String calling = "Helper.rate()";
    assertThat(digest(calling, 1, 1, 1))
        .isEqualTo(digest(calling, 1, 2, 2))
        .isNotEqualTo(digest(calling, 2, 1, 1));
    String reading = "getClass().getResourceAsStream(\"/rate.txt\")";
    assertThat(digest(reading, 1, 1, 1))
        .isEqualTo(digest(reading, 2, 1, 1))
        .isNotEqualTo(digest(reading, 1, 1, 2));
  }
}
