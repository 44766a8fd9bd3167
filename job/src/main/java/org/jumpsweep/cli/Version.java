package org.jumpsweep.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ResourceBundle;
import org.apache.commons.io.FileUtils;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.plugin.CodeDigest;
import picocli.CommandLine.IVersionProvider;

/** The versions that the build wrote down. */
final class Version implements IVersionProvider {
  private static final ResourceBundle WRITTEN = ResourceBundle.getBundle("org.jumpsweep.version");

  /** The product's version, as in the pom. */
  static String product() {
    return WRITTEN.getString("version");
  }

  /** Differs between any two builds, and with the plug-ins, the Spark and the Java beside them. */
  static String build() {
    // The job jar, or else this class's own file.
    String code = String.valueOf(Version.class.getResource("Version.class"));
    try {
      return FileUtils.checksumCRC32(new File(URI.create(code.replaceFirst("^jar:(.*)!/.*", "$1"))))
          + Algorithms.all().stream().map(CodeDigest::of).toList().toString()
          + Sessions.version()
          + Runtime.version();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + code, e);
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {
      "jumpsweep %s (kernel %s, embedded Spark %s, Java %s)"
          .formatted(product(), Kernel.VERSION, WRITTEN.getString("spark"), Runtime.version())
    };
  }
}
