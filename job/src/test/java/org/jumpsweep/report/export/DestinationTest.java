package org.jumpsweep.report.export;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DestinationTest {
  @TempDir Path dir;

  private static void export(Path out) {
    var unused =
        Destination.ofExport(out.toString())
            .write(stage -> Files.writeString(stage.resolve("a.json"), "{}"));
  }

  /** Another folder of its name would lack its access lists too, and no shell would be in it. */
  @Test
  void anEmptyFolderStaysTheSameWithItsGroupAndPermissions() throws IOException {
    Path out = Files.createDirectory(dir.resolve("out"));
    // New files take the folder's group.
    Files.setAttribute(out, "unix:mode", 02710);
    Map<String, Object> before = Files.readAttributes(out, "unix:mode,gid,ino");
    export(out);
    assertThat(Files.readAttributes(out, "unix:mode,gid,ino")).isEqualTo(before);
    assertThat(out.toFile().list()).containsExactly("a.json");
    assertThat(dir.toFile().list()).containsExactly("out");
  }

  /** A kill leaves what is seen at that moment. */
  @Test
  void theFolderKeepsItsNameAndStopsBothReadersUntilAllFilesAreThere() throws IOException {
    Path out = Files.createDirectory(dir.resolve("out"));
    Destination.Writing<Path> many =
        stage -> {
          for (int i = 1000; i <= 2000; i++) {
            Files.createFile(stage.resolve(i + ".json"));
          }
          return stage;
        };
    var export = supplyAsync(() -> Destination.ofExport(out.toString()).write(many));
    while (!export.isDone()) {
      assertThat(out).isDirectory();
      boolean hasBegun = Files.exists(out.resolve("1000.json"));
      boolean stopsReaders =
          Files.isDirectory(out.resolve("UNFINISHED.json"))
              && Files.isRegularFile(out.resolve("IOHprofiler_UNFINISHED.json"));
      assertThat(!hasBegun || stopsReaders || Files.exists(out.resolve("2000.json"))).isTrue();
    }
    var unused = export.join();
    assertThat(out.toFile().list()).hasSize(1001);
  }

  @Test
  void anExportThatStopsAmongItsFilesStopsBothReadersUntilItIsRepeated() throws IOException {
    Path out = dir.resolve("out");
    Destination.Writing<Path> blocked =
        stage -> {
          Files.createFile(stage.resolve("b.json"));
          Files.createFile(stage.resolve("c.json"));
          return Files.writeString(out.resolve("c.json"), "the user's");
        };
    assertThatThrownBy(() -> Destination.ofExport(out.toString()).write(blocked))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(out.resolve("b.json")).exists();
    assertThat(out.resolve("UNFINISHED.json")).isDirectory();
    assertThat(out.resolve("IOHprofiler_UNFINISHED.json")).isRegularFile();
    assertThatThrownBy(() -> export(out)).hasMessageContaining("already holds c.json");
    assertThat(Files.move(out.resolve("c.json"), dir.resolve("c.json"))).hasContent("the user's");
    export(out);
    assertThat(out.toFile().list()).containsExactly("a.json");
  }

  @Test
  void aFileThatArrivesMeanwhileStaysBesideTheExport() {
    Path out = dir.resolve("new");
    var unused =
        Destination.ofExport(out.toString())
            .write(
                stage -> {
                  Files.createFile(out.resolve("notes.txt"));
                  return Files.createFile(stage.resolve("a.json"));
                });
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.json", "notes.txt");
    assertThat(dir.toFile().list()).containsExactly("new");
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path real = Files.createDirectory(dir.resolve("real"));
    Path link = Files.createSymbolicLink(dir.resolve("link"), real);
    export(link);
    assertThat(link).isSymbolicLink();
    assertThat(real.toFile().list()).containsExactly("a.json");
  }
}
