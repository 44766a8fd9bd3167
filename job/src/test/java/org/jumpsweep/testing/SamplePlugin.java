package org.jumpsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's algorithm as one source file: the (1+λ) EA with the mutation rate F/n. */
public final class SamplePlugin {
  public static final String FILE = "OnePlusLambdaEa.java";

  private SamplePlugin() {}

  public static String text() throws IOException {
    return Files.readString(Command.ROOT.resolve("job/src/test/resources/plugins").resolve(FILE));
  }

  /** Saves it in a folder, with one piece of its text replaced. */
  public static Path save(Path dir, String piece, String replacement) throws IOException {
    assertThat(text()).contains(piece);
    return Files.writeString(dir.resolve(FILE), text().replace(piece, replacement));
  }

  /** Saves it in a folder beside {@code sweep.json}, which asks for so many runs of two cells. */
  public static Path config(Path dir, int runs) throws IOException {
    save(dir, "", "");
    return Files.writeString(
        dir.resolve("sweep.json"),
        """
        {"plugins": ["%s"],
         "grid": {"n": 10, "k": 2, "algorithm": "one_plus_lambda", "lambda": [1, 4], "F": 1.5, "runs": %s}}"""
            .formatted(FILE, runs));
  }
}
