package org.jumpsweep.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlViewsTest {
  @Test
  void aQueryBesideASweepOutlivesTheFilesThatItBeganWith(@TempDir Path dir) throws IOException {
    String config =
        "{\"record\": [\"progress\"], \"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 7}}";
    ResultsFolder folder = KnownSweeps.simulated(dir, config);
    SparkSession spark = TestSpark.session().newSession();
    String query = "SELECT DISTINCT seed FROM progress";
    try (var unused = folder.lock(notice -> {})) {
      new SqlViews(spark, folder).refreshFor(query);
      FileUtils.cleanDirectory(dir.resolve("progress").toFile());
      assertThat(spark.sql(query).count()).isEqualTo(7);
    }
  }
}
