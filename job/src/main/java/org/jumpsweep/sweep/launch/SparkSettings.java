package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.collections4.MapUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.files.TextFiles;
import org.jumpsweep.text.failure.BadInputException;

/**
 * A command's Spark settings. Each source overrides those before it.
 *
 * @param fromSite those of the site's {@code spark-defaults.conf}
 * @param fromFile those of {@code --properties-file}, which may be secret
 * @param fromConf those of {@code --conf}
 */
public record SparkSettings(
    Map<String, String> fromSite, Map<String, String> fromFile, Map<String, String> fromConf) {
  private static final String HADOOP_PREFIX = "spark.hadoop.";

  /** Those of this command. Refuses a secret that its command line shows. */
  public static SparkSettings of(@Nullable Path file, Map<String, String> fromConf) {
    Map<String, String> fromFile = file == null ? Map.of() : read(file, "--properties-file");
    SparkSettings settings = new SparkSettings(site(), fromFile, fromConf);
    Secrets.checkOwnLine(settings, Masters.isSubmitted() ? "" : SparkSubmit.ownJavaOptions());
    return settings;
  }

  /** Under spark-submit the site's settings are system properties already. */
  private static Map<String, String> site() {
    return SparkSubmit.folder("SPARK_CONF_DIR")
        .or(() -> SparkSubmit.folder("SPARK_HOME").map(home -> home.resolve("conf")))
        .map(dir -> dir.resolve("spark-defaults.conf"))
        .filter(file -> !Masters.isSubmitted() && Files.isReadable(file))
        .map(file -> read(file, "SPARK_HOME and SPARK_CONF_DIR"))
        .orElse(Map.of());
  }

  static Map<String, String> read(Path file, String namedBy) {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(TextFiles.reader(in));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "cannot read %s as a file of Spark settings; check %s".formatted(file, namedBy), e);
    }
    Map<String, String> settings = new HashMap<>();
    properties.forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
    return settings;
  }

  /** With the secret of this user's {@link OwnCluster}, if that has this master. */
  public SparkSettings withSecretOf(String master) {
    return new SparkSettings(fromSite, over(fromFile, OwnCluster.secretFor(master)), fromConf);
  }

  /** For this JVM. Of the site's only the file systems count: the rest is about its cluster. */
  public Map<String, String> all() {
    return over(startingWith(HADOOP_PREFIX, fromSite), over(fromFile, fromConf));
  }

  /** All that spark-submit will have. */
  Map<String, String> submitted() {
    return over(fromSite, all());
  }

  /** A list that spark-submit would be given, with further entries at its end. */
  String extend(String key, String entries) {
    return UserJars.join(",", submitted().get(key), entries);
  }

  /** Spark's settings among the system properties, overridden by these. */
  static Map<String, String> overSystemProperties(Map<String, String> settings) {
    Map<String, String> properties = new HashMap<>();
    System.getProperties()
        .stringPropertyNames()
        .forEach(key -> properties.put(key, System.getProperty(key, "")));
    return over(startingWith("spark.", properties), settings);
  }

  /** A new map of both, in which the later counts. */
  static Map<String, String> over(Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> both = new HashMap<>(earlier);
    both.putAll(later);
    return both;
  }

  static Map<String, String> startingWith(String prefix, Map<String, String> settings) {
    Map<String, String> some = new HashMap<>(settings);
    some.keySet().removeIf(key -> !key.startsWith(prefix));
    return some;
  }

  /**
   * The file for spark-submit, which reads it in place of the site's, so it holds both. Only this
   * user can read it, and it lasts as long as the JVM.
   */
  Path writeFile() throws IOException {
    try {
      Path file = Files.createTempFile("jumpsweep-", ".properties");
      file.toFile().deleteOnExit();
      try (Writer out = Files.newBufferedWriter(file)) {
        MapUtils.toProperties(over(fromSite, fromFile)).store(out, null);
      }
      return file;
    } catch (IOException e) {
      throw new IOException("Cannot write the settings for spark-submit", e);
    }
  }

  /** Hadoop's settings as Spark will have them. Hadoop's log is dropped until Spark starts. */
  public Configuration hadoop() {
    Logs.off();
    Configuration hadoop = new Configuration();
    startingWith(HADOOP_PREFIX, overSystemProperties(all()))
        .forEach((key, value) -> hadoop.set(key.substring(HADOOP_PREFIX.length()), value));
    return hadoop;
  }
}
