package org.jumpsweep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.sweep.launch.Sessions;
import picocli.CommandLine.IVersionProvider;

/** The versions that the build wrote down. */
final class Version implements IVersionProvider {
  private static @Nullable String build;

  /** The product's version, as in the pom. */
  static String product() {
    return property("version");
  }

  /** Differs between any two builds, and with the plug-ins, the Spark and the Java beside them. */
  static synchronized String build() {
    if (build == null) {
      build = readBuild();
    }
    return build;
  }

  /** Fixes {@link #build} now, since the jars may be replaced while a long command runs. */
  static void noteBuild() {
    build();
  }

  private static String readBuild() {
    return Stream.concat(
                Stream.of(Version.class), Algorithms.all().stream().map(Algorithm::getClass))
            .map(Version::codeOf)
            .distinct()
            .map(Version::checksum)
            .toList()
        + Sessions.version()
        + Runtime.version();
  }

  /** The jar of a class, or else its own file. */
  private static String codeOf(Class<?> type) {
    String file =
        String.valueOf(type.getResource("/" + type.getName().replace('.', '/') + ".class"));
    return file.replaceFirst("^jar:(.*)!/.*", "$1");
  }

  private static long checksum(String url) {
    try (CheckedInputStream in =
        new CheckedInputStream(URI.create(url).toURL().openStream(), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    } catch (IOException | IllegalArgumentException e) {
      // Code that cannot be read again counts as changed.
      return System.nanoTime();
    }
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
