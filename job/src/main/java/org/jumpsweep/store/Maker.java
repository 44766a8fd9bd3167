package org.jumpsweep.store;

import static java.util.Collections.disjoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.Part;

/**
 * Who made an algorithm's runs and estimates.
 *
 * @param digests the versions of its code that are known to make them all
 * @param declaration what a plug-in says of itself, once its code has been seen
 * @param source its files by name, if it came as source. They are a record, and never compiled.
 */
public record Maker(
    Set<String> digests, Optional<Declaration> declaration, Map<String, String> source) {
  /** The digest of every built-in algorithm. Their versions are in {@code kernel_version}. */
  public static final String BUILT_IN = "built in";

  static final Maker SEVERAL = new Maker("several versions");

  private static final String IN_FOOTER = Part.FOOTER_PREFIX + "made_by.";

  /** Code of which only this digest is known. */
  public Maker(String digest) {
    this(Set.of(digest), Optional.empty(), Map.of());
  }

  /** Each file has its makers too, since files may be copied from one folder to another. */
  static Map<String, String> footer(Map<String, Maker> makers) {
    Map<String, String> footer = new HashMap<>();
    makers.forEach((name, by) -> footer.put(IN_FOOTER + name, String.join(";", by.digests)));
    return footer;
  }

  /** The digests that a file's footer has for an algorithm, if any. */
  static @Nullable Set<String> digestsIn(Map<String, String> footer, String name) {
    String text = footer.get(IN_FOOTER + name);
    return text == null ? null : Set.of(text.split(";", -1));
  }

  /** Of these origins, the files of another version than is recorded, or else than the first. */
  static Map<String, List<StoredFile>> foreign(
      Map<String, Map<StoredFile, Set<String>>> origins, Map<String, Maker> makers) {
    Map<String, List<StoredFile>> foreign = new TreeMap<>();
    origins.forEach(
        (name, files) -> {
          Maker recorded = makers.get(name);
          Set<String> right =
              recorded != null
                  ? recorded.digests
                  : files.values().stream().findFirst().orElse(Set.of());
          foreign.put(
              name,
              files.keySet().stream().filter(one -> disjoint(files.get(one), right)).toList());
        });
    foreign.values().removeIf(List::isEmpty);
    return foreign;
  }

  static Maker of(JsonNode node) {
    return new Maker(
        Set.copyOf(JsonFiles.texts(node.required("made_by"))),
        Optional.ofNullable(node.get("declaration"))
            .map(tree -> JsonFiles.record(tree, Declaration.class)),
        JsonFiles.entries(node.path("source"), JsonNode::asText));
  }

  JsonNode tree() {
    ObjectNode node = JsonFiles.newObject();
    new TreeSet<>(digests).forEach(node.putArray("made_by")::add);
    declaration.ifPresent(its -> node.set("declaration", JsonFiles.tree(its)));
    if (!source.isEmpty()) {
      node.set("source", JsonFiles.tree(new TreeMap<>(source)));
    }
    return node;
  }
}
