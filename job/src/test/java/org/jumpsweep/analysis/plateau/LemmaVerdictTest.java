package org.jumpsweep.analysis.plateau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.plateau.ExcessSection;
import org.jumpsweep.report.plateau.TransitionSection;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LemmaVerdictTest {
  /**
   * An independent simulation has p+ at 1.19 times Lemma 5's term for n = 500, and at 1.006 ± 0.016
   * for n = 10^8. Each check allows four standard errors or more, for a false alarm in 10^-4. The
   * two ranges are disjoint, so a term or a count that is off by a tenth would fail.
   */
  @Test
  void theExcessOverLemma5FadesWithNAndTheTotalDriftIsNegativeAtChi1(@TempDir Path dir) {
    ResultsFolder folder =
        KnownSweeps.simulated(
            dir,
            """
            {"start": "plateau", "record": ["transitions"], "grid": [
             {"n": 500, "k": 10, "mu": 32, "p_c": 0.8, "seed": {"from": 1, "to": 20}, "max_evaluations": 1e6},
             {"n": 1e8, "k": 10, "mu": 32, "chi": [0.5, 1], "p_c": 0.8, "seed": {"from": 1, "to": 15},
              "max_evaluations": 1e10}]}""");
    Recordings recordings = new Analysis(TestSpark.session(), folder.snapshot()).recordings;
    TestFolders.writeTables(folder, draft -> recordings.write(draft, List.of()));

    List<String> ratios =
        StoredRows.query(
            dir,
            Table.LEMMAS,
            "SELECT ratio_at_half FROM t WHERE claim = 'lemma_5' AND chi = 1 ORDER BY n");
    assertThat(Double.parseDouble(ratios.get(0))).isCloseTo(1.19, within(0.1));
    assertThat(Double.parseDouble(ratios.get(1))).isCloseTo(1.006, within(0.05));
    assertThat(
            StoredRows.query(
                dir,
                Table.LEMMAS,
                "SELECT n, chi, verdict FROM t WHERE claim = 'total_drift' ORDER BY ALL"))
        .containsExactly("500 1.0 within", "100000000 0.5 beyond", "100000000 1.0 within");
    Naming naming = new Naming(List.of());
    assertThat(new TransitionSection(recordings, naming).headlines)
        .singleElement()
        .asString()
        .containsPattern("negative, is between -0.0.* χ = 1, and 0.0.* χ = 0.5");
    assertThat(ReportText.rows(new ExcessSection(recordings.steps().summaries, naming)))
        .singleElement()
        .asString()
        .contains("at n = 500 and", "at n = 10⁸");
  }
}
