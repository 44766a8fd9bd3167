package org.jumpsweep.sweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserJarsTest {
  @Test
  void jarsWildcardsAndFoldersAllBecomeJars(@TempDir Path dir) throws IOException {
    Path lib = Files.createDirectory(dir.resolve("my libs, old"));
    Path a = Files.createFile(lib.resolve("a.jar"));
    Path b = lib.resolve("b.JAR");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(b))) {
      out.putNextEntry(new JarEntry("B.class"));
    }
    Files.createFile(lib.resolve("notes.txt"));
    Files.createFile(Files.createDirectories(dir.resolve("classes/my")).resolve("Ea.class"));
    String classPath =
        String.join(
            File.pathSeparator,
            b.toString(),
            "",
            lib + File.separator + "*",
            dir.resolve("missing.jar").toString(),
            dir.resolve("classes").toString());

    List<Path> jars =
        Stream.of(UserJars.of(classPath).split(",", -1))
            .map(url -> Path.of(URI.create(url)))
            .toList();

    assertThat(jars).hasSize(3).startsWith(b, a);
    try (JarFile packed = new JarFile(jars.get(2).toFile())) {
      assertThat(packed.getEntry("my/Ea.class")).isNotNull();
    }
    assertThat(UserJars.of("")).isEmpty();
    assertThat(UserJars.unusable(classPath + File.pathSeparator + a))
        .containsExactly(dir.resolve("missing.jar").toString(), a.toString());
  }
}
