package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.jumpsweep.sweep.Progress;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static String shown(ProgressDisplay.Layout layout) {
    StringWriter err = new StringWriter();
    new ProgressDisplay(new PrintWriter(err), layout)
        .show(
            new Progress(
                500, 2000, 0, 0, 10, 4e8, 19, 2, OptionalDouble.of(185), false, List.of()));
    return err.toString();
  }

  @Test
  void aTerminalGetsABarThatIsRedrawn() {
    assertThat(shown(ProgressDisplay.Layout.BAR))
        .isEqualTo(
            "\r[######------------------] 500/2,000 runs, 40M evaluations/s, 3 min 05 s left");
  }

  @Test
  void aLogGetsPlainLines() {
    assertThat(shown(ProgressDisplay.Layout.LINES))
        .isEqualToNormalizingNewlines("500/2,000 runs, 40M evaluations/s, 3 min 05 s left\n");
  }
}
