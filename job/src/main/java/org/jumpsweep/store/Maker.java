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
import org.apache.commons.collections4.ListUtils;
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

  /**
   * What a file's own footer says of the maker of an algorithm's rows in it.
   *
   * @param digests none if it says nothing
   */
  record Attribution(String algorithm, StoredFile file, Set<String> digests) {
    static Attribution of(String algorithm, StoredFile file, Map<String, String> footer) {
      String text = footer.get(IN_FOOTER + algorithm);
      return new Attribution(
          algorithm, file, text == null ? Set.of() : Set.of(text.split(";", -1)));
    }

    /** Whether a new file would say the same. */
    boolean isAsIn(Map<String, Maker> makers) {
      return equals(of(algorithm, file, footer(makers)));
    }
  }

  /**
   * The attributions that name another version than is recorded, or else than the first one does.
   */
  static List<Attribution> foreign(List<Attribution> attributions, Map<String, Maker> makers) {
    List<Attribution> named = ListUtils.select(attributions, one -> !one.digests.isEmpty());
    Map<String, Set<String>> right = new HashMap<>();
    makers.forEach((name, maker) -> right.put(name, maker.digests));
    return ListUtils.select(
        named,
        one -> disjoint(one.digests, right.computeIfAbsent(one.algorithm, any -> one.digests)));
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
