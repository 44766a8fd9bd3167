package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jumpsweep.sweep.Progress;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static String shown(Screen.Layout layout) {
    StringWriter err = new StringWriter();
    new ProgressDisplay(new Screen(new PrintWriter(err), layout, Duration.ZERO))
        .show(
            new Progress(
                500,
                2000,
                List.of(),
                0,
                0,
                10,
                4e8,
                19,
                2,
                OptionalDouble.of(185),
                false,
                List.of(),
                ""));
    return err.toString();
  }

  @Test
  void aTerminalGetsABarThatIsRedrawn() {
    assertThat(shown(Screen.Layout.BAR))
        .isEqualTo(
            "\r[######------------------] 500/2,000 runs, 40M evaluations/s, 3 min 05 s left");
  }

  @Test
  void aLogGetsPlainLines() {
    assertThat(shown(Screen.Layout.LINES))
        .isEqualToNormalizingNewlines("500/2,000 runs, 40M evaluations/s, 3 min 05 s left\n");
  }

  private static List<String> lines(Progress... all) {
    StringWriter err = new StringWriter();
    ProgressDisplay display =
        new ProgressDisplay(new Screen(new PrintWriter(err), Screen.Layout.LINES, Duration.ZERO));
    Stream.of(all).forEach(display::show);
    return err.toString().lines().toList();
  }

  private static Progress ofEstimate(double seconds, double kernelSeconds, double left) {
    return new Progress(
        0,
        0,
        List.of(),
        0,
        1,
        seconds,
        0,
        kernelSeconds,
        2,
        OptionalDouble.of(left),
        true,
        List.of(),
        "");
  }

  private static Progress ofLastRun(double seconds, double running, String trouble) {
    return new Progress(
        8,
        9,
        List.of(),
        0,
        0,
        seconds,
        800,
        16,
        2,
        OptionalDouble.of(2),
        false,
        running > 0 ? List.of(running) : List.of(),
        trouble);
  }

  @Test
  void anEstimateGetsATimeOnlyFromALongRoundThatKeepsToIt() {
    assertThat(
            lines(
                ofEstimate(3, 5, 0.4),
                ofEstimate(20, 30, 90),
                ofEstimate(200, 30, 90),
                ofEstimate(780, 1500, 20)))
        .containsExactly(
            "0/1 estimates, 3 s so far, time left unknown",
            "0/1 estimates, 20 s so far, 1 min 30 s or more left",
            "0/1 estimates, 3 min 20 s so far, time left unknown",
            "0/1 estimates, 13 min 00 s so far, time left unknown");
  }

  @Test
  void aLongRunIsShownAliveUnlessItsExecutorIsGone() {
    assertThat(
            lines(
                ofLastRun(8, 6, ""),
                ofLastRun(132, 130, ""),
                ofLastRun(200, 0, "no executor for 30 s")))
        .containsExactly(
            "8/9 runs, 100 evaluations/s, 2 s left",
            "8/9 runs, 1 running for 2 min 10 s, time left unknown",
            "8/9 runs, no executor for 30 s");
  }
}
