package org.jumpsweep.sweep.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.jumpsweep.sweep.launch.Submission.DeployMode;
import org.jumpsweep.text.failure.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a submission keeps from command lines and from the cluster. All secrets are made up. */
class SecretsTest {
  private static final String STANDALONE = "spark://a:1";

  private static Optional<String> inAFile(
      Map<String, String> settings, String master, DeployMode mode) {
    return Secrets.check(new SparkSettings(Map.of(), settings, Map.of()), master, mode);
  }

  @ParameterizedTest
  @CsvSource({
    "spark.hadoop.fs.s3a.secret.key, hush",
    "spark.hadoop.fs.s3a.bucket.provider.secret.key, hush",
    "spark.hadoop.fs.s3a.access.key, hush",
    "spark.hadoop.fs.s3a.session.token, hush",
    "spark.hadoop.fs.s3a.server-side-encryption.key, hush",
    "spark.hadoop.fs.azure.account.key.lab.dfs.core.windows.net, hush",
    "spark.hadoop.fs.azure.sas.results.lab.blob.core.windows.net, hush",
    "spark.hadoop.fs.azure.account.oauth2.client.secret, hush",
    "spark.hadoop.fs.adl.oauth2.credential, hush",
    "spark.hadoop.fs.gs.auth.service.account.private.key, hush",
    "spark.hadoop.fs.oss.accessKeyId, hush",
    "spark.hadoop.ssl.keystore.pass, hush",
    "spark.ssl.keyStorePassword, hush",
    "spark.executorEnv.AZURE_STORAGE_KEY, hush",
    "spark.executorEnv.https_proxy, http://me:hush@proxy:3128",
    "spark.files, https://lab/a?sv=1&sig=hush",
    "spark.executor.extraJavaOptions, -ea -Dhttp.proxyPassword=hush",
    "spark.executor.extraJavaOptions, -Durl=jdbc:a://b?password=hush"
  })
  void aSecretIsRefusedWhereAWorkerWouldShowItAndHiddenInLogs(String key, String value) {
    Map<String, String> settings = Map.of(key, value, "spark.executor.memory", "1g");
    assertThatThrownBy(() -> inAFile(settings, STANDALONE, DeployMode.CLUSTER))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(": " + key + ". ", "credential provider", "--deploy-mode client")
        .hasMessageNotContaining("hush");

    SparkConf conf = new SparkConf(false).set("spark.redaction.regex", "pin");
    Secrets.redact(conf.set(key, value).set("spark.pin", "hush"));
    assertThat(conf.toDebugString()).contains(key).doesNotContain("hush");

    assertThatThrownBy(() -> SparkSettings.of(null, settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(": " + key + ". ", "--properties-file")
        .hasMessageNotContaining("hush");

    if (!key.endsWith("JavaOptions")) {
      assertThat(inAFile(settings, STANDALONE, DeployMode.CLIENT)).isEmpty();
      assertThat(inAFile(settings, "yarn", DeployMode.CLUSTER)).isEmpty();
    }
  }

  @Test
  void aSecretInJavasOptionsIsRefusedUnlessItIsTheSites() {
    String option = "-Dhttp.proxyPassword=hush";
    Map<String, String> settings = Map.of("spark.executor.extraJavaOptions", option);
    assertThatThrownBy(() -> inAFile(settings, "yarn", DeployMode.CLIENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("extraJavaOptions", "@FILE");

    SparkSettings site = new SparkSettings(settings, Map.of(), Map.of());
    assertThat(Secrets.check(site, "yarn", DeployMode.CLIENT).orElseThrow())
        .startsWith("Warning")
        .doesNotContain("hush");

    Secrets.checkOwnLine(site, "-Xmx8g @/home/me/secret.options");
    assertThatThrownBy(() -> Secrets.checkOwnLine(site, "-Xmx8g " + option))
        .hasMessageContainingAll("JUMPSWEEP_JAVA_OPTS", "@FILE")
        .hasMessageNotContaining("hush");
  }

  @Test
  void aSystemPropertyWouldReachTheWorkerToo() {
    String key = "spark.hadoop.fs.s3a.secret.key";
    System.setProperty(key, "hush");
    try {
      assertThat(inAFile(Map.of(), STANDALONE, DeployMode.CLIENT)).isEmpty();
      assertThatThrownBy(() -> inAFile(Map.of(), STANDALONE, DeployMode.CLUSTER))
          .hasMessageContaining(key);
    } finally {
      System.clearProperty(key);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "spark.authenticate.secret, hush",
    "spark.ssl.rpc.keyStorePassword, hush",
    "spark.authenticate.secretBitLength, 256",
    "spark.hadoop.hadoop.security.credential.provider.path, localjceks://file/secrets",
    "spark.hadoop.fs.s3a.aws.credentials.provider, org.example.Provider",
    "spark.hadoop.fs.s3a.secret.key, ${env.KEY}",
    "spark.hadoop.fs.azure.account.keyprovider.lab.blob.core.windows.net, org.example.Provider",
    "spark.hadoop.fs.azure.sas.token.provider.type.lab.dfs.core.windows.net, org.example.Provider",
    "spark.security.credentials.hive.enabled, false",
    "spark.security.credentials.renewalRatio, 0.75",
    "spark.kubernetes.container.image.pullSecrets, registry",
    "spark.redaction.regex, (?i)secret|password",
    "spark.eventLog.dir, abfs://logs@lab:443/secretary/tokens",
    "spark.executor.extraJavaOptions, -Djava.io.tmpdir=/home/secretary"
  })
  void whatOnlySpeaksOfSecretsPasses(String key, String value) {
    assertThat(inAFile(Map.of(key, value), STANDALONE, DeployMode.CLUSTER)).isEmpty();
  }

  @Test
  void theSitesPatternAddsToOurs() {
    SparkSettings site =
        new SparkSettings(
            Map.of("spark.redaction.regex", "pin", "spark.pin", "1234", "spark.token", "hush"),
            Map.of(),
            Map.of());
    assertThatThrownBy(() -> Secrets.check(site, STANDALONE, DeployMode.CLUSTER))
        .hasMessageContaining(": spark.pin, spark.token. ");
  }

  @Test
  void evenSparksOwnSecretShowsInConf() {
    assertThatThrownBy(() -> SparkSettings.of(null, Map.of("spark.authenticate.secret", "hush")))
        .hasMessageContaining(": spark.authenticate.secret. Give settings in --properties-file");
  }

  @Test
  void onlyAStandaloneDriversSubmissionLosesVariables() {
    Map<String, String> mine =
        Map.of(
            "Path", "/tools",
            "SPARK_HOME", "/spark",
            "JAVA_HOME", "/my/java",
            "AWS_SECRET_ACCESS_KEY", "hush",
            "SPARK_TOKEN", "hush",
            "JDK_JAVA_OPTIONS", "-Dpassword=hush");
    Map<String, String> sent = new HashMap<>(mine);
    SubmitEnvironment.adjust(sent, STANDALONE, DeployMode.CLIENT);
    SubmitEnvironment.adjust(sent, "yarn", DeployMode.CLUSTER);
    assertThat(sent).isEqualTo(mine);

    SubmitEnvironment.adjust(sent, STANDALONE, DeployMode.CLUSTER);
    assertThat(sent).containsOnlyKeys("Path", "SPARK_HOME", "JDK_JAVA_OPTIONS");
    assertThat(sent.get("Path")).startsWith(System.getProperty("java.home")).endsWith("/tools");
    assertThat(sent.get("JDK_JAVA_OPTIONS")).contains("--add-opens").doesNotContain("hush");
  }
}
