package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTest {
  private static final Pattern NAMED =
      Pattern.compile("(?:jumpsweep(?:-parent)?</artifactId>\\s*<version>|jumpsweep:)([0-9.]+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pom.xml",
        "job/pom.xml",
        "job/src/test/sites/pom.xml",
        "job/src/test/spark/pom.xml",
        "bench/pom.xml",
        "docs/kernel.md",
        "submit/kubernetes.properties"
      })
  void aFileThatNamesTheVersionNamesThisOne(String file) throws IOException {
    assertThat(
            NAMED.matcher(Files.readString(Path.of("..", file))).results().map(one -> one.group(1)))
        .containsOnly(Version.product());
  }
}
