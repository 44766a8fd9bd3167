package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the build yields, used away from the checkout. */
class PackageIT {
  private static final String NAME = "jumpsweep-" + System.getProperty("product.version");

  @TempDir Path dir;

  @Test
  void theArchiveRunsTheQuickstartFromAnAwkwardPlaceInATurkishLocale() throws IOException {
    Path place = Files.createDirectory(dir.resolve("my résumé 100%"));
    Command.of("unzip", "-q", Command.ROOT.resolve("job/target/" + NAME + ".zip"), "-d", place)
        .expect(0);
    assertThat(Files.readString(place.resolve(NAME + "/bin/jumpsweep.cmd"))).contains("\r\n");
    Path link = Files.createSymbolicLink(dir.resolve("js"), place.resolve(NAME + "/bin/jumpsweep"));
    Path config = place.resolve(NAME + "/configs/quickstart.json");

    Printed run =
        Command.of(link, "run", config)
            .verifying()
            .in(place)
            .with("LC_ALL", "C")
            .with("JUMPSWEEP_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
            .expect(0);

    Path out = place.resolve("results/quickstart");
    assertThat(run.err()).doesNotContain("Building", "WARN", "INFO");
    assertThat(run.out())
        .startsWith(Cli.ok("run", config, "--out", dir.resolve("plain")).split("Report: ", -1)[0]);
    assertThat(out.resolve("figures/runtime-n.svg"))
        .hasSameTextualContentAs(dir.resolve("plain/figures/runtime-n.svg"));
    // The paper's point. Each exponent's standard error is about 0.03.
    assertThat(
            StoredRows.query(
                out,
                Table.FITS,
                "SELECT p_c, exponent BETWEEN 2.8 AND 3.2, exponent < 2 FROM t WHERE model = 'power_law' ORDER BY 1"))
        .containsExactly("0.0 true false", "1.0 false true");
    String readme = Files.readString(Command.ROOT.resolve("README.md"));
    assertThat(run.out().lines().filter(line -> line.contains("start=uniform")))
        .hasSize(2)
        .allMatch(readme::contains);

    assertThat(place.resolve(NAME + "/docs/api/org/jumpsweep/kernel/PlainAlgorithm.html")).exists();
    String manual = Files.readString(place.resolve(NAME + "/docs/plugins.md"));
    Files.writeString(place.resolve("Climber.java"), block(manual, "java"));
    Cli.config(place, block(manual, "json"));
    assertThat(Command.of(link, "run", "sweep.json").in(place).with("LC_ALL", "C").expect(0).out())
        .contains("200 runs in 2 cells, all solved", "climber(bits=3)");

    String piped =
        "printf 'SELECT count(*) AS c FROM runs;\\nSELECT 0.5 AS half' | \"$0\" sql \"$1\" --format csv";
    assertThat(Command.of("bash", "-c", piped, link, out).expect(0).out())
        .isEqualTo("c\n2000\n\nhalf\n0.5\n");
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileAndHeadingInTheArchive() throws IOException {
    Path archive = Command.ROOT.resolve("job/target/" + NAME + ".zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath(NAME))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).toList();
      assertThat(pages).hasSizeGreaterThan(15);
      for (Path page : pages) {
        Matcher link = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target =
              link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
          assertThat(target).as("%s in %s", link.group(), page).exists();
          if (!link.group(2).isEmpty()) {
            assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
          }
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("^#+ |[^\\p{L}\\d_ -]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void theArchiveIsAtMost200Megabytes() throws IOException {
    assertThat(Files.size(Command.ROOT.resolve("job/target/" + NAME + ".zip")))
        .isLessThanOrEqualTo(200_000_000);
  }

  @Test
  void theDocumentedProgramCallsTheKernelWithoutSpark() throws IOException {
    String manual = Files.readString(Command.ROOT.resolve("docs/kernel.md"));
    Path program = Files.writeString(dir.resolve("Example.java"), block(manual, "java"));
    String classPath =
        String.join(
            File.pathSeparator,
            "target/" + NAME + ".jar",
            jarOf(XoRoShiRo128PlusPlus.class),
            jarOf(UniformRandomProvider.class));
    assertThat(Command.of(Command.JAVA, "-cp", classPath, program).expect(0).out())
        .isEqualTo(block(manual, "text"));
  }

  @Test
  void theJobJarLeavesSparksLibrariesToSpark() throws IOException {
    try (ZipFile jar = new ZipFile(TestCluster.JOB_JAR.toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .contains("org/jumpsweep/cli/Main.class")
          .noneMatch(
              name ->
                  name.matches(
                      "(com/fasterxml|org/slf4j|scala|org/apache/(spark|hadoop|parquet))/.*"));
    }
  }

  private static String block(String manual, String language) {
    return manual.split("```" + language + "\n", -1)[1].split("```", -1)[0];
  }

  private static String jarOf(Class<?> type) {
    return Path.of(
            java.net.URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }
}
