package org.jumpsweep.sweep.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.lookup.StrSubstitutor;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.network.util.MapConfigProvider;
import org.apache.spark.network.util.TransportConf;
import org.apache.spark.rpc.RpcEnv;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.failure.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Option;

class SessionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileOfSettingsMayStartWithAByteOrderMark(Charset charset, @TempDir Path dir)
      throws IOException {
    Path file = Files.writeString(dir.resolve("a.properties"), "\uFEFFspark.a é \r\n", charset);
    assertThat(SparkSettings.of(file, Map.of()).fromFile()).isEqualTo(Map.of("spark.a", "é"));
  }

  @Test
  void theLogIsSetUpWithoutLookingUpThisHost() {
    var unused = TestSpark.session();
    StrSubstitutor known = LoggerContext.getContext(false).getConfiguration().getStrSubstitutor();
    assertThat(known.replace("${hostName}")).isEqualTo(Sessions.LOOPBACK);
  }

  @Test
  void embeddedSparksTimeoutLastsWeeksAsSparkReadsIt() {
    String key = "spark.network.timeout";
    SparkConf conf = TestSpark.session().sparkContext().conf();
    TransportConf network =
        new TransportConf("rpc", new MapConfigProvider(Map.of(key, conf.get(key))));
    assertThat(Duration.ofMillis(network.connectionTimeoutMs())).isGreaterThan(Duration.ofDays(14));
  }

  @Test
  void bothPortsOfEmbeddedSparkAskForASecret() {
    SparkEnv spark = TestSpark.session().sparkContext().env();
    assertThat(OwnCluster.turnsAway(spark.rpcEnv().address().port(), null)).isTrue();
    assertThat(OwnCluster.turnsAway(spark.blockManager().blockManagerId().port(), null)).isTrue();

    SparkConf plain = new SparkConf(false);
    SecurityManager nobody = new SecurityManager(plain, Option.empty(), null);
    RpcEnv open = RpcEnv.create("open", Sessions.LOOPBACK, 0, plain, nobody, false);
    try {
      assertThat(OwnCluster.turnsAway(open.address().port(), null)).isFalse();
    } finally {
      open.shutdown();
    }
  }

  @Test
  void aWrongSecretIsToldAtOnce() {
    SparkEnv spark = TestSpark.session().sparkContext().env();
    String master = "spark://127.0.0.1:" + spark.rpcEnv().address().port();
    Function<String, Map<String, String>> with =
        secret -> Map.of(Secrets.AUTHENTICATE, "true", Secrets.OWN_SECRET, secret);
    OwnCluster.requireSecret(master, with.apply(spark.securityManager().getSecretKey()));
    assertThatThrownBy(() -> OwnCluster.requireSecret(master, with.apply("stale")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("another secret", "STANDALONE_DIR");
  }

  @Test
  void thePageStaysOnLoopbackUnlessItIsAskedForOrProxied() {
    assertThat(isOnLoopback("spark://a:1", "spark.ui.port", "4050")).isTrue();
    assertThat(isOnLoopback("k8s://a", "spark.ui.port", "4050")).isTrue();
    assertThat(isOnLoopback("local", "spark.ui.enabled", "true")).isTrue();
    assertThat(isOnLoopback("spark://a:1", "spark.ui.enabled", "true")).isFalse();
    assertThat(isOnLoopback("spark://a:1", "spark.ui.reverseProxy", "true")).isFalse();
    assertThat(isOnLoopback("k8s://a", "spark.kubernetes.submitInDriver", "true")).isFalse();
    assertThat(isOnLoopback("yarn", "spark.ui.port", "4050")).isFalse();
  }

  private static boolean isOnLoopback(String master, String key, String value) {
    SparkConf conf = LoopbackPage.unlessWanted(new SparkConf(false).set(key, value), master);
    assertThat(conf.clone().get(key)).isEqualTo(value);
    return conf.clone() instanceof LoopbackPage;
  }
}
