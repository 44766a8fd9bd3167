package org.jumpsweep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.jumpsweep.kernel.Kernel;
import picocli.CommandLine.IVersionProvider;

/** The versions that the build wrote down. */
final class Version implements IVersionProvider {
  /** The product's version, such as 1.0.0. */
  static String product() {
    return property("version");
  }

  @Override
  public String[] getVersion() {
    return new String[] {
      "jumpsweep %s (kernel %s, embedded Spark %s, Java %s)"
          .formatted(product(), Kernel.VERSION, property("spark"), Runtime.version())
    };
  }

  private static String property(String key) {
    try (InputStream in = Version.class.getResourceAsStream("/org/jumpsweep/version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "the jar lacks version.properties"));
      return Objects.requireNonNull(properties.getProperty(key), key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
