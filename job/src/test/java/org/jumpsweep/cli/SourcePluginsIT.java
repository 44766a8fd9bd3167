package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jumpsweep.store.Maker;
import org.jumpsweep.testing.SamplePlugin;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of a results folder whose plug-in came as a source file. */
class SourcePluginsIT {
  private static final String NAME = "one_plus_lambda";

  @TempDir Path dir;

  private static Maker makerIn(Path out) {
    return TestFolders.open(out).snapshot().makers().get(NAME);
  }

  @Test
  void aCommentIsNoChangeButAnotherRuleIs() throws IOException {
    Path out = dir.resolve("out");
    Cli.ok("run", SamplePlugin.config(dir, 3), "--out", out);
    Maker first = makerIn(out);
    assertThat(first.source()).isEqualTo(Map.of(SamplePlugin.FILE, SamplePlugin.text()));

    Path config = SamplePlugin.config(dir, 5);
    Path source = SamplePlugin.save(dir, "  @Override", "  /* It's\n \"new\". */\n@Override // !");
    assertThat(Cli.call("run", config, "--out", out).err())
        .contains("6 runs already done")
        .doesNotContain("replays");
    assertThat(makerIn(out).digests()).isEqualTo(first.digests());
    assertThat(makerIn(out).source()).containsValue(Files.readString(source));
    Cli.assertUndisturbed(out, config);

    SamplePlugin.save(dir, ">= bestFitness", "> bestFitness");
    assertThat(Cli.refusal("run", config, "--out", out)).contains("--remake " + NAME);
    assertThat(makerIn(out).source().get(SamplePlugin.FILE)).contains(">= bestFitness");
  }

  @Test
  void noReaderCompilesWhatAFolderNamesOrHolds() throws IOException {
    Path out = dir.resolve("out");
    Path config = SamplePlugin.config(dir, 3);
    // The stored config finds this file from anywhere.
    Path source = dir.resolve(SamplePlugin.FILE);
    Cli.config(dir, Files.readString(config).replace(SamplePlugin.FILE, source.toString()));
    String ran =
        "static { System.setProperty(\"plugin.ran\", \"yes\"); } private static final Axis F";
    SamplePlugin.save(dir, "private static final Axis F", ran);
    Cli.ok("run", config, "--out", out);
    assertThat(System.clearProperty("plugin.ran")).isEqualTo("yes");

    String summary = Files.readString(out.resolve("summary.txt"));
    assertThat(Cli.ok("status", out)).contains("6 of 6 done");
    assertThat(Cli.ok("report", out)).startsWith(summary);
    assertThat(Cli.ok("merge", out, "--out", dir.resolve("copy"))).startsWith(summary);
    assertThat(makerIn(dir.resolve("copy"))).isEqualTo(makerIn(out));
    assertThat(Cli.ok("sql", out, "SELECT sum(lambda * F) AS s FROM cells")).contains("7.5");
    assertThat(System.getProperty("plugin.ran")).isNull();
  }

  @Test
  void mergeReplaysTwoVersionsWithTheFileThatItIsGiven() throws IOException {
    Path one = dir.resolve("one");
    Path other = dir.resolve("other");
    Path both = dir.resolve("both");
    Cli.ok("run", SamplePlugin.config(dir, 2), "--out", one);
    Path config = SamplePlugin.config(dir, 4);
    Path source = SamplePlugin.save(dir, "bestFitness", "record");
    Cli.ok("run", config.toUri(), "--out", other);

    assertThat(Cli.refusal("merge", one, other, "--out", both)).contains("--plugin");
    assertThat(Cli.ok("merge", one, other, "--out", both, "--plugin", source)).contains("8 runs");
    assertThat(makerIn(both)).isEqualTo(makerIn(other));
  }
}
