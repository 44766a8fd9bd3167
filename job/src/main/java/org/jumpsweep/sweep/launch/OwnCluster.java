package org.jumpsweep.sweep.launch;

import static org.jumpsweep.sweep.launch.SparkSettings.startingWith;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.network.TransportContext;
import org.apache.spark.network.client.TransportClient;
import org.apache.spark.network.client.TransportClientBootstrap;
import org.apache.spark.network.client.TransportClientFactory;
import org.apache.spark.network.sasl.SaslClientBootstrap;
import org.apache.spark.network.sasl.SecretKeyHolder;
import org.apache.spark.network.server.NoOpRpcHandler;
import org.apache.spark.network.util.MapConfigProvider;
import org.apache.spark.network.util.TransportConf;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.failure.BadInputException;

/** The cluster that {@code submit/standalone} has started for this user. */
final class OwnCluster {
  private static final Pattern REFUSAL =
      Pattern.compile("Expected SaslMessage|Mismatched response");

  private OwnCluster() {}

  /** The settings that open it, if this is its master. No other master gets its secret. */
  static Map<String, String> secretFor(String master) {
    String folder = System.getProperty("jumpsweep.standalone");
    if (folder == null || !Masters.isOnLoopback(master)) {
      return Map.of();
    }
    Path url = Path.of(folder, "url");
    Path file = Path.of(folder, "master.properties");
    String own = master.replace("localhost", Sessions.LOOPBACK);
    try {
      return Files.exists(url) && Files.exists(file) && Files.readString(url).strip().equals(own)
          ? startingWith(Secrets.AUTHENTICATE, SparkSettings.read(file, "STANDALONE_DIR"))
          : Map.of();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + url, e);
    }
  }

  /** Spark would try for a minute, and then give the reason only in its log. */
  static void requireSecret(String master, Map<String, String> settings) {
    boolean authenticates = Boolean.parseBoolean(settings.get(Secrets.AUTHENTICATE));
    String secret = authenticates ? settings.get(Secrets.OWN_SECRET) : null;
    // Without the setting, Spark may yet find a secret in its environment.
    if (Masters.isOnLoopback(master)
        && (!authenticates || secret != null)
        && turnsAway(Integer.parseInt(master.substring(master.lastIndexOf(':') + 1)), secret)) {
      throw new BadInputException(
          "the master at %s asks for %s secret. Set STANDALONE_DIR as it was for `standalone start`, or give spark.authenticate and its secret in --properties-file."
              .formatted(master, authenticates ? "another" : "a"));
    }
  }

  /** Whether this port of loopback turns away Spark's client that has this secret, or none. */
  static boolean turnsAway(int port, @Nullable String secret) {
    Logs.off();
    TransportConf conf = new TransportConf("rpc", MapConfigProvider.EMPTY);
    List<TransportClientBootstrap> login =
        secret == null
            ? List.of()
            : List.of(new SaslClientBootstrap(conf, Login.USER, new Login(secret)));
    try (TransportContext context = new TransportContext(conf, new NoOpRpcHandler());
        TransportClientFactory clients = context.createClientFactory(login)) {
      TransportClient client = clients.createClient(Sessions.LOOPBACK, port);
      if (secret == null) {
        client.sendRpcSync(ByteBuffer.allocate(1), 5000);
      }
      return false;
    } catch (Exception e) {
      return REFUSAL.matcher(String.valueOf(e.getMessage())).find();
    }
  }

  private record Login(String secret) implements SecretKeyHolder {
    /** Spark has one name for all. */
    static final String USER = "sparkSaslUser";

    @Override
    public String getSaslUser(String application) {
      return USER;
    }

    @Override
    public String getSecretKey(String application) {
      return secret;
    }
  }
}
