package org.jumpsweep.sweep.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.testing.SamplePlugin;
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
  void onlyCommentsAndLayoutDropOutOfASource() {
    assertThat(CodeDigest.words("f(/* a \"*/ x ,'\"') ; // it's\r\n\ti++"))
        .isEqualTo(CodeDigest.words("f(x, '\"'); i++"));
    assertThat(
            Stream.of(
                    "\"// a\"",
                    "\"// b\"",
                    "\"\\\" /* a */\"",
                    "\"\\\" /* b */\"",
                    "\"\"\"\n \" // a\n\"\"\"",
                    "\"\"\"\n \" // b\n\"\"\"",
                    "\"a b\"",
                    "\"a  b\"",
                    "a + ++b",
                    "a++ + b",
                    "// \\u000a a();",
                    "// \\u000a b();")
                .map(CodeDigest::words))
        .doesNotHaveDuplicates();
  }

  @Test
  void aSourcesDigestCoversTheFilesThatItUses() {
    String used = "class Used { static final int ONE = 1; }";
    String digest = digestWith(used, "class Unused {}");
    assertThat(digestWith("// One.\n" + used, "class Unused { int more; }")).isEqualTo(digest);
    assertThat(digestWith(used.replace('1', '2'), "class Unused {}")).isNotEqualTo(digest);
  }

  /**
   * For a final variable or a case label the compiler copies a constant, and leaves no trace of its
   * class.
   */
  @Test
  void aSourcesDigestCoversTheConstantsThatItCopies() {
    String used =
        "import far.*; class Used { static int ONE; int f() { final int one = Unused.ONE; return one; } }";
    String far = "package far; public class Unused { public static final int ONE = 1; }";
    assertThat(digestWith(used, far.replace('1', '2'))).isNotEqualTo(digestWith(used, far));
  }

  private static String digestWith(String used, String unused) {
    Map<String, String> others = Map.of("Used.java", used, "Unused.java", unused);
    try (SourcePlugins plugins = new SourcePlugins()) {
      plugins.compile(
          List.of(SamplePlugin.FILE, "Used.java", "Unused.java"),
          file ->
              others
                  .getOrDefault(file, SamplePlugin.text().replace("i = 0", "i = Used.ONE"))
                  .getBytes(UTF_8));
      return CodeDigest.of(Algorithms.find("one_plus_lambda").orElseThrow());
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
