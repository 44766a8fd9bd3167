package org.jumpsweep.analysis;

import java.time.Instant;
import org.jumpsweep.store.Invocation;

/** What the report says of one call of {@code run}. */
public record SweepRecord(
    String configFile,
    String configText,
    Instant started,
    String master,
    String productVersion,
    String sparkVersion,
    String javaVersion) {
  static SweepRecord of(Invocation i) {
    return new SweepRecord(
        i.configFile(),
        i.configText(),
        i.started(),
        i.master(),
        i.productVersion(),
        i.sparkVersion(),
        i.javaVersion());
  }
}
