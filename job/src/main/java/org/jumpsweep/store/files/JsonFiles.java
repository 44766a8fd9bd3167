package org.jumpsweep.store.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;

/**
 * The JSON of manifests, journals, stamps and leases. A checksum covers the values and not their
 * layout, so other line ends do no harm. Fractions are stored as text, since Javas print them
 * differently.
 */
public final class JsonFiles {
  private static final String CHECKSUM = "checksum";

  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private JsonFiles() {}

  public static ObjectNode newObject() {
    return MAPPER.createObjectNode();
  }

  /** A collection, a map or a record as JSON. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** The record that {@link #tree} took. Other JSON is an illegal argument. */
  public static <T> T record(JsonNode tree, Class<T> type) {
    return MAPPER.convertValue(tree, type);
  }

  public static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  public static <T> SortedMap<String, T> entries(JsonNode object, Function<JsonNode, T> value) {
    SortedMap<String, T> entries = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      entries.put(entry.getKey(), value.apply(entry.getValue()));
    }
    return entries;
  }

  /** The content of a file with this object and its checksum. */
  public static byte[] encode(ObjectNode root) {
    ObjectNode sealed = newObject().put(CHECKSUM, hash(root.toString())).setAll(root);
    return (sealed.toPrettyString() + "\n").getBytes(UTF_8);
  }

  /** The object in these bytes, unless they are cut short, damaged or something else. */
  public static Optional<JsonNode> parse(byte[] bytes) {
    try {
      if (!(MAPPER.readTree(bytes) instanceof ObjectNode root)) {
        return Optional.empty();
      }
      // Earlier formats have none.
      JsonNode checksum = root.remove(CHECKSUM);
      return checksum == null || checksum.asText().equals(hash(root.toString()))
          ? Optional.of(root)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public static String hash(String text) {
    return hash(text.getBytes(UTF_8));
  }

  public static String hash(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }
}
