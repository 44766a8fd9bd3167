package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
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
    SparkSettings settings =
        new SparkSettings(
            site(), file == null ? Map.of() : read(file, "--properties-file"), fromConf);
    Secrets.checkOwnLine(
        settings,
        Masters.isSubmitted() ? "" : System.getenv().getOrDefault(SparkSubmit.JAVA_OPTIONS, ""));
    return settings;
  }

  /** Under spark-submit the site's settings are system properties already. */
  private static Map<String, String> site() {
    return Optional.ofNullable(System.getenv("SPARK_CONF_DIR"))
        .filter(dir -> !dir.isBlank())
        .map(Path::of)
        .or(() -> SparkSubmit.home().map(home -> home.resolve("conf")))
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
    Map<String, String> file = new HashMap<>(fromFile);
    file.putAll(OwnCluster.secretFor(master));
    return new SparkSettings(fromSite, file, fromConf);
  }

  /** For this JVM. Of the site's only the file systems count: the rest is about its cluster. */
  public Map<String, String> all() {
    Map<String, String> all = new HashMap<>(fromSite);
    all.keySet().removeIf(key -> !key.startsWith(HADOOP_PREFIX));
    all.putAll(fromFile);
    all.putAll(fromConf);
    return all;
  }

  /** All that spark-submit will have. */
  Map<String, String> submitted() {
    Map<String, String> submitted = new HashMap<>(fromSite);
    submitted.putAll(all());
    return submitted;
  }

  /** A list that spark-submit would be given, with further entries at its end. */
  String extend(String key, String entries) {
    String list = submitted().getOrDefault(key, "");
    return list.isEmpty() ? entries : list + "," + entries;
  }

  /**
   * The file for spark-submit, which reads it in place of the site's, so it holds both. Only this
   * user can read it, and it lasts as long as the JVM.
   */
  Path writeFile() {
    Properties properties = new Properties();
    properties.putAll(fromSite);
    properties.putAll(fromFile);
    try {
      Path file = Files.createTempFile("jumpsweep-", ".properties");
      file.toFile().deleteOnExit();
      try (Writer out = Files.newBufferedWriter(file)) {
        properties.store(out, null);
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the settings for spark-submit", e);
    }
  }

  /** Hadoop's settings as Spark will have them. Hadoop's log is dropped until Spark starts. */
  public Configuration hadoop() {
    Logs.off();
    Map<String, String> all = new HashMap<>();
    System.getProperties().stringPropertyNames().forEach(k -> all.put(k, System.getProperty(k)));
    all.putAll(all());
    Configuration hadoop = new Configuration();
    all.forEach(
        (key, value) -> {
          if (key.startsWith(HADOOP_PREFIX)) {
            hadoop.set(key.substring(HADOOP_PREFIX.length()), value);
          }
        });
    return hadoop;
  }
}
