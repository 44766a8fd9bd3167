package org.jumpsweep.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DestinationTest {
  @TempDir Path dir;

  private static Object identity(Path folder) throws IOException {
    return Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
  }

  /** Returns the identity of the folder in which the file was made. */
  private static Object export(Path out) {
    return Destination.ofExport(out.toString())
        .write(stage -> identity(Files.writeString(stage.resolve("a.json"), "{}").getParent()));
  }

  @Test
  void anEmptyFolderGetsAllFilesInOneStepAndKeepsItsPermissions() throws IOException {
    Path out = Files.createDirectory(dir.resolve("out"));
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rwx--x---"));
    assertThat(export(out)).isEqualTo(identity(out));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
        .isEqualTo("rwx--x---");
    assertThat(out.toFile().list()).containsExactly("a.json");
    assertThat(dir.toFile().list()).containsExactly("out");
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
