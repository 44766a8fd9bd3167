package org.jumpsweep.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.network.TransportContext;
import org.apache.spark.network.client.TransportClientFactory;
import org.apache.spark.network.server.NoOpRpcHandler;
import org.apache.spark.network.util.MapConfigProvider;
import org.apache.spark.network.util.TransportConf;
import org.jumpsweep.failure.BadInputException;

/** The cluster that {@code submit/standalone} has started for this user. */
final class OwnCluster {
  private OwnCluster() {}

  /** The settings that open it, if this is its master. No other master gets its secret. */
  static Map<String, String> secretFor(String master) {
    String folder = System.getProperty("jumpsweep.standalone");
    if (folder == null || !Masters.isOnLoopback(master)) {
      return Map.of();
    }
    Path url = Path.of(folder, "url");
    Path file = Path.of(folder, "master.properties");
    try {
      if (!Files.exists(url)
          || !Files.exists(file)
          || !Files.readString(url)
              .strip()
              .equals(master.replace("localhost", Sessions.LOOPBACK))) {
        return Map.of();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + url, e);
    }
    Map<String, String> settings = SparkSettings.read(file, "STANDALONE_DIR");
    settings.keySet().removeIf(key -> !key.startsWith(Secrets.AUTHENTICATE));
    return settings;
  }

  /** Spark would try for a minute, and then give the reason only in its log. */
  static void requireSecret(String master, Map<String, String> settings) {
    if (Masters.isOnLoopback(master)
        && !Boolean.parseBoolean(settings.get(Secrets.AUTHENTICATE))
        && asksForSecret(Integer.parseInt(master.substring(master.lastIndexOf(':') + 1)))) {
      throw new BadInputException(
          "the master at %s asks for a secret. Set STANDALONE_DIR as it was for `standalone start`, or give spark.authenticate and its secret in --properties-file."
              .formatted(master));
    }
  }

  /** Whether this port of loopback turns Spark's client away for lack of a secret. */
  static boolean asksForSecret(int port) {
    Logs.off();
    TransportConf conf = new TransportConf("rpc", MapConfigProvider.EMPTY);
    try (TransportContext context = new TransportContext(conf, new NoOpRpcHandler());
        TransportClientFactory clients = context.createClientFactory()) {
      clients.createClient(Sessions.LOOPBACK, port).sendRpcSync(ByteBuffer.allocate(1), 5000);
      return false;
    } catch (Exception e) {
      return String.valueOf(e.getMessage()).contains("Expected SaslMessage");
    }
  }
}
