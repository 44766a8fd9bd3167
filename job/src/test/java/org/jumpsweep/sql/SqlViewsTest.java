package org.jumpsweep.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.Table;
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

  /** A full disk leaves one, and the folder's own file would then be called damaged. */
  @Test
  void aCopyThatWasCutShortIsMadeAgain(@TempDir Path dir, @TempDir Path copies) throws IOException {
    String config = "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 7}}";
    Snapshot snapshot = KnownSweeps.simulated(dir, config).snapshot();
    var unused = snapshot.copyTo(Storage.at(copies), table -> true);
    for (File copy : FileUtils.listFiles(copies.toFile(), null, true)) {
      Files.write(copy.toPath(), new byte[10]);
    }
    Snapshot again = snapshot.copyTo(Storage.at(copies), table -> true);
    assertThat(again.read(TestSpark.session(), Table.RUNS).count()).isEqualTo(7);
  }

  @Test
  void listingTheTablesBesideASweepCopiesNone(@TempDir Path dir) {
    ResultsFolder folder =
        KnownSweeps.simulated(dir, "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 7}}");
    SparkSession spark = TestSpark.session().newSession();
    try (var unused = folder.lock(notice -> {})) {
      new SqlViews(spark, folder).refreshFor("SHOW TABLES");
      assertThat(spark.table("runs").inputFiles())
          .isNotEmpty()
          .allMatch(file -> Path.of(URI.create(file)).startsWith(dir));
    }
  }
}
