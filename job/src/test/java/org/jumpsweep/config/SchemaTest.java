package org.jumpsweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.testing.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the JSON Schema to the reader. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String GRID = "\"n\": 10, \"k\": 2, \"mu\": 3";

  private static JsonNode tree() throws IOException {
    return JSON.readTree(Command.ROOT.resolve("docs/config.schema.json").toFile());
  }

  private static boolean isValid(String text) throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree());
    return schema.validate(JSON.readTree(text)).isEmpty();
  }

  static List<Path> shipped() throws IOException {
    try (Stream<Path> files = Files.list(Command.ROOT.resolve("configs"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void bothTakeEveryShippedConfig(Path file) throws IOException {
    assertThat(isValid(Files.readString(file))).isTrue();
    try (SourcePlugins plugins = new SourcePlugins()) {
      assertThat(ConfigSource.read(file, plugins).cellCount()).isPositive();
    }
  }

  @Test
  void theCheckedInSchemaIsCurrent() throws IOException {
    Path fresh = Command.ROOT.resolve("job/target/config.schema.json");
    Files.writeString(fresh, SchemaWriter.text());
    assertThat(Command.ROOT.resolve("docs/config.schema.json"))
        .as("the axes have changed; copy %s over it", fresh)
        .hasSameTextualContentAs(fresh);
  }

  @Test
  void everyKeyIsOffered() throws IOException {
    List<JsonNode> offered = tree().findValues("properties");
    Stream.of(Keys.OF_CONFIG, Keys.BESIDE_AXES, Keys.OF_ESTIMATE, Keys.OF_RANGE)
        .flatMap(List::stream)
        .forEach(key -> assertThat(offered).as(key).anyMatch(properties -> properties.has(key)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | "seed": [1, {"from": 5, "to": 9, "step": 2}, "n"], "where": "mu < n"
          true  | "seed": 1, "chi": {"from": 0.5, "to": 4, "factor": 2}, "p_c": [0, "1/n"]
          true  | "seed": 1, "start": ["uniform", "plateau"], "record": ["phases"], "lambda": 0.9
          true  | "estimate": true, "max_evaluations": 9e18
          true  | "estimate": {"method": "sampling", "rel_error": 0.1, "max_steps": 1e6}
          true  | "runs": 100, "algorithm": ["ga", "ea"], "max_evaluations": "100*n^k"
          true  | "runs": 100, "function": ["jump", "cliff", "max(ones, zeros)"], "width": [1, "k"]
          false | "runs": 100, "function": []
          false | "runs": 100, "algorithm": "ea"
          false | "runs": 100, "bias": 0.5
          false | "runs": 100, "seed": 1
          true  | "runs": {"precision": "5%", "min": 10, "max": 1e4, "race": true}
          false | "runs": {"precision": 5}
          false | "runs": {"race": true}
          false | "runs": 0
          false | "chi": 1
          false | "seed": 1, "sead": 2
          false | "seed": 1.5
          false | "seed": 1, "p_c": 50
          false | "seed": 1, "chi": -1
          false | "seed": {"from": 1}
          false | "seed": {"from": 1, "to": 4, "step": 1, "factor": 2}
          false | "seed": []
          false | "seed": 1, "start": "middle"
          false | "seed": 1, "record": ["species"]
          false | "seed": 1, "lambda": 1
          false | "seed": 1, "max_evaluations": 0
          false | "estimate": {"method": "guess"}
          """)
  void bothGiveTheSameVerdict(boolean valid, String keys) throws IOException {
    String text = "{\"grid\": {" + GRID + ", " + keys + "}}";
    assertThat(isValid(text)).isEqualTo(valid);
    if (valid) {
      assertThat(Config.parse(text, "a.json").cellCount()).isPositive();
    } else {
      assertThatThrownBy(() -> Config.parse(text, "a.json")).isInstanceOf(ConfigException.class);
    }
  }
}
