package org.jumpsweep.testing;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkEnv;

/** The local disk as {@code driveronly:///}, which executors see as empty. */
public final class DriverOnlyFileSystem extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("driveronly:///");
  }

  /** A driver inside a cluster has only so long to start Spark, and a listing may take longer. */
  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    if ("cluster".equals(System.getProperty("spark.submit.deployMode")) && SparkEnv.get() == null) {
      throw new IOException("The folder was listed before Spark had started");
    }
    return super.listStatus(path);
  }

  @Override
  public boolean exists(Path path) throws IOException {
    return (SparkEnv.get() == null || SparkEnv.get().executorId().equals("driver"))
        && super.exists(path);
  }
}
