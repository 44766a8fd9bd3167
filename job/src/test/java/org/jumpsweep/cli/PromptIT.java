package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import org.jumpsweep.testing.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at the prompt of {@code sql}, on the terminal that Linux's {@code script} provides. */
@EnabledOnOs(OS.LINUX)
class PromptIT {
  private static final String UP = "\033OA";
  private static final String LEFT = "\033OD";
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";

  /** JLine sends this whenever it begins to read a line. */
  private static final String READY = "\033[?2004h";

  @TempDir Path dir;

  private static int prompts(Command sql) {
    return sql.out().split(Pattern.quote(READY), -1).length - 1;
  }

  @Test
  void linesAreCompletedEditedAbandonedAndRemembered() throws IOException {
    Path out = dir.resolve("out");
    Path config = Cli.config(dir, "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 5}}");
    Cli.ok("run", config, "--out", out);
    Path history = Files.createDirectories(dir.resolve("state/jumpsweep")).resolve("sql-history");
    Files.writeString(history, "1:SELECT 6 * 7 AS earlier;\n");

    String[] keys = {
      UP + "\r",
      "SELECT count(plateau_e\t) >= 0 AS a, count(*) * 1001 AS b FROM ru\t;\r",
      "SELECT 'never closed\r",
      CTRL_C,
      "SELECT 12 * 1000 AS c;" + LEFT.repeat(14) + "3\r",
      "SELECT runs * 111 AS d FROM cel\t WHERE solved_cl\t != -1;\r",
      "SELECT id FROM range(1000000000000) WHERE id < 100000 OR rand() > 2;\r"
    };
    // A build that runs in the background ignores Ctrl-C, and so would all that it starts.
    String command =
        "exec perl -e '$SIG{INT} = q(DEFAULT); exec @ARGV' '%s' sql '%s' --format csv"
            .formatted(Command.LAUNCHER, out);
    try (Command sql =
        Command.of("script", "-qefc", command, "/dev/null")
            .with("TERM", "xterm")
            .with("XDG_STATE_HOME", dir.resolve("state"))
            .start()) {
      for (int i = 0; i < keys.length; i++) {
        int typed = i;
        sql.until("prompt " + i, () -> prompts(sql) > typed);
        sql.type(keys[i].getBytes(UTF_8));
      }
      sql.until("the endless query runs", () -> sql.out().contains("\n50000\r"));
      sql.type(CTRL_C.getBytes(UTF_8));
      sql.until("the last prompt", () -> prompts(sql) > keys.length);
      sql.type(CTRL_D.getBytes(UTF_8));
      assertThat(sql.await()).isZero();
      assertThat(sql.out())
          .contains("earlier\r\n42\r\n", "\ntrue,5005\r\n", "\n132000\r\n", "\n555\r\n")
          .containsOnlyOnce("jumpsweep:")
          .contains("cancelled");
    }
    assertThat(history).content().contains("count(plateau_evaluations)", "solved_climbing != -1");
    assertThat(Files.getPosixFilePermissions(history.getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }
}
