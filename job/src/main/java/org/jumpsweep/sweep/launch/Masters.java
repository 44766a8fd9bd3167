package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.failure.BadInputException;

/** What a Spark master's URL says. */
public final class Masters {
  static final String ALL_CORES = "local[*]";

  private static final String KEY = "spark.master";

  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,4})(?:\\s*,\\s*\\d+)?\\])?");
  private static final String STANDALONE = "spark://";
  private static final Pattern ADDRESS = Pattern.compile("(\\S+):([1-5]?\\d{1,4}|6[0-5]\\d{3})");
  private static final int CONNECT_MILLIS = 5000;

  private Masters() {}

  /** Whether spark-submit started this JVM. Nothing else sets the property. */
  public static boolean isSubmitted() {
    return System.getProperty(KEY) != null;
  }

  /** Whether a cluster started this JVM as its driver. Kubernetes does so in client mode. */
  public static boolean isInsideCluster() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** The master that is named, or else that of the settings or of spark-submit, or all cores. */
  public static String choose(@Nullable String named, SparkSettings settings) {
    String usual = settings.all().getOrDefault(KEY, System.getProperty(KEY, ALL_CORES));
    String master = Objects.requireNonNullElse(named, usual);
    boolean known =
        isStandalone(master)
            ? addresses(master).allMatch(ADDRESS.asMatchPredicate())
            : isLocal(master) || master.matches("yarn|k8s://\\S+");
    if (!known && !isSubmitted()) {
      throw new BadInputException(
          "'%s' is no master. Use local[*], local[N], spark://HOST:PORT, yarn or k8s://URL."
              .formatted(master));
    }
    return master;
  }

  /** Whether this master runs tasks in the driver's JVM. */
  public static boolean isLocal(String master) {
    return LOCAL.matcher(master).matches();
  }

  static boolean isStandalone(String master) {
    return master.startsWith(STANDALONE);
  }

  /** Whether the whole cluster must be on this machine. */
  static boolean isOnLoopback(String master) {
    return master.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+");
  }

  /** How many tasks a master runs at once in the driver's JVM. */
  public static int localSlots(String master) {
    Matcher matcher = LOCAL.matcher(master);
    String threads = matcher.matches() ? Objects.requireNonNullElse(matcher.group(1), "1") : "0";
    return threads.equals("*")
        ? Runtime.getRuntime().availableProcessors()
        : Integer.parseInt(threads);
  }

  /** Spark takes a minute to give up on a standalone master, and then says so only in its log. */
  static void requireListening(String master) {
    if (isStandalone(master) && addresses(master).noneMatch(Masters::answers)) {
      throw new IllegalStateException(
          "No master answers at %s. Check the URL, and that the cluster is up.".formatted(master));
    }
  }

  private static Stream<String> addresses(String master) {
    return Stream.of(master.substring(STANDALONE.length()).split(",", -1));
  }

  private static boolean answers(String address) {
    int colon = address.lastIndexOf(':');
    try (Socket socket = new Socket()) {
      int port = Integer.parseInt(address.substring(colon + 1));
      socket.connect(new InetSocketAddress(address.substring(0, colon), port), CONNECT_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }
}
