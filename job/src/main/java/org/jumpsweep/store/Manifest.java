package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.jumpsweep.store.files.JsonFiles.texts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.store.Invocation.Filter;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.FailureMarks;
import org.jumpsweep.store.parquet.StoredFile;

/**
 * The file that marks a results folder and lists the invocations that wrote to it.
 *
 * @param invocations oldest first
 * @param makers who made the runs and estimates of each algorithm, by its name
 * @param remaking the algorithms that were set aside since the last sweep that was done
 * @param cleanParts the {@link #fingerprint} of files in which a writer knew each run to be once
 */
record Manifest(
    int formatVersion,
    List<Invocation> invocations,
    Map<String, Maker> makers,
    Set<String> remaking,
    String cleanParts) {
  static final String FILE = "manifest.json";
  static final int FORMAT_VERSION = 4;

  /** Of a folder that has none. */
  static final Manifest EMPTY = new Manifest(0, List.of(), Map.of(), Set.of(), "");

  private static final String PRODUCT = "jumpsweep";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_.]+");

  private Manifest with(List<Invocation> calls) {
    return new Manifest(formatVersion, calls, makers, remaking, cleanParts);
  }

  /** This manifest with these makers in the place of any for their algorithms. */
  Manifest recording(Map<String, Maker> found, Set<String> setAside) {
    Map<String, Maker> all = new TreeMap<>(makers);
    all.putAll(found);
    Set<String> names = new TreeSet<>(remaking);
    names.addAll(setAside);
    return new Manifest(formatVersion, invocations, all, names, cleanParts);
  }

  /** This manifest, telling readers that they need not search these files for duplicates. */
  Manifest vouchingFor(List<StoredFile> ofParts) {
    return new Manifest(formatVersion, invocations, makers, remaking, fingerprint(ofParts));
  }

  boolean vouchesFor(List<StoredFile> ofParts) {
    return cleanParts.equals(fingerprint(ofParts));
  }

  /** Names and sizes, but no times, so that it holds for a copy of the folder too. */
  static String fingerprint(List<StoredFile> files) {
    Stream<String> lines = files.stream().map(file -> file.path() + " " + file.bytes());
    return JsonFiles.hash(lines.sorted().collect(joining("\n")));
  }

  boolean exists() {
    return formatVersion > 0;
  }

  boolean isOutdated() {
    return formatVersion < FORMAT_VERSION;
  }

  Manifest inPresentFormat() {
    return new Manifest(FORMAT_VERSION, invocations, makers, remaking, cleanParts);
  }

  /** For the holder of the lease, an invocation that never ended was killed. */
  Manifest withNoneRunning() {
    return with(invocations.stream().map(call -> call.foundTo(State.KILLED, "")).toList());
  }

  /** A merge may have left several configs of the call's file name. It follows the most alike. */
  Manifest followedBy(Invocation next) {
    List<Invocation> namesakes = new ArrayList<>(Invocation.latest(invocations));
    namesakes.removeIf(each -> !each.configFile().equals(next.configFile()));
    Collections.reverse(namesakes);
    Optional<String> edited =
        namesakes.stream()
            .map(Invocation::configText)
            .min(Comparator.comparingInt(text -> distance(text, next.configText())));
    namesakes.removeIf(each -> !edited.equals(Optional.of(each.configText())));
    Invocation linked = next.with(namesakes.stream().map(Invocation::key).toList(), next.filter());
    return with(ListUtils.union(invocations, List.of(linked)));
  }

  /** How many words and numbers one text has more often than the other. */
  private static int distance(String one, String other) {
    Map<String, Integer> surplus = new HashMap<>();
    WORD.matcher(one).results().forEach(word -> surplus.merge(word.group(), 1, Integer::sum));
    WORD.matcher(other).results().forEach(word -> surplus.merge(word.group(), -1, Integer::sum));
    return one.equals(other) ? -1 : surplus.values().stream().mapToInt(Math::abs).sum();
  }

  Manifest withLastEnded(State outcome, String message) {
    List<Invocation> all = new ArrayList<>(invocations);
    all.add(all.remove(all.size() - 1).endedAs(outcome, message));
    Set<String> left = outcome == State.DONE ? Set.of() : remaking;
    return new Manifest(formatVersion, all, makers, left, cleanParts);
  }

  /** Each invocation of both lists once. A folder that was copied during a sweep lacks its end. */
  Manifest unitedWith(List<Invocation> others) {
    Map<String, Invocation> once = new LinkedHashMap<>();
    ListUtils.union(invocations, others)
        .forEach(one -> once.merge(one.key(), one, Manifest::united));
    return with(once.values().stream().sorted(Comparator.comparing(Invocation::started)).toList());
  }

  private static Invocation united(Invocation first, Invocation second) {
    Invocation known = first.ended().isPresent() ? first : second;
    return known.with(known.follows(), first.filter().flatMap(one -> second.filter().map(one::or)));
  }

  /**
   * Refuses what is not ours.
   *
   * @param names those in the results folder
   */
  static Manifest decode(Storage storage, byte[] bytes, Collection<String> names) {
    JsonNode root = JsonFiles.parse(bytes).orElseThrow(() -> unreadable(storage, bytes));
    int version = root.path("format_version").asInt(0);
    if (version > FORMAT_VERSION) {
      throw new FolderException(
          "%s has format version %s, and this jumpsweep knows only those up to %s. Use a newer jumpsweep, or another folder."
              .formatted(storage.describe(""), version, FORMAT_VERSION));
    }
    if (version < 1 || !root.path("product").asText().equals(PRODUCT)) {
      throw unreadable(storage, bytes);
    }
    try {
      List<Invocation> invocations = new ArrayList<>();
      List<Filter> filters = new ArrayList<>();
      for (JsonNode node : root.path("filters")) {
        filters.add(
            new Filter(node.path("where").asText(), new TreeSet<>(texts(node.path("left_out")))));
      }
      Map<String, List<String>> lastByFile = new HashMap<>();
      for (JsonNode node : root.path("invocations")) {
        Invocation call = invocation(node, lastByFile, filters);
        lastByFile.put(call.configFile(), List.of(call.key()));
        Optional<String> failure = FailureMarks.cause(names, call.started());
        invocations.add(failure.map(cause -> call.foundTo(State.FAILED, cause)).orElse(call));
      }
      return new Manifest(
          version,
          invocations,
          JsonFiles.entries(root.path("algorithms"), Maker::of),
          Set.copyOf(texts(root.path("remaking"))),
          root.path("clean_parts").asText());
    } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
      throw unreadable(storage, bytes);
    }
  }

  /** Other programs have files of this name too. */
  static boolean isOurs(Path file) {
    try {
      return JsonFiles.parse(Files.readAllBytes(file))
          .filter(root -> root.path("product").asText().equals(PRODUCT))
          .isPresent();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static FolderException unreadable(Storage storage, byte[] bytes) {
    return new FolderException(
        storage.describe(FILE)
            + (storage.exists(Storage.WORK) || new String(bytes, UTF_8).contains("\"clean_parts\"")
                ? " is damaged or was edited. Restore it, or delete it and run again: the stored runs are kept, the list of earlier configs is lost."
                : " is not a jumpsweep manifest, so the folder holds something else. Choose a new or empty folder."));
  }

  /** Without {@code follows}, a call follows the last one before it with its file name. */
  private static Invocation invocation(
      JsonNode node, Map<String, List<String>> lastByFile, List<Filter> filters) {
    return new Invocation(
        node.path("id").asText(),
        node.required("config_file").asText(),
        node.required("config").asText(),
        node.path("product_version").asText(),
        node.path("spark_version").asText(),
        node.path("java_version").asText(),
        node.path("master").asText(),
        Instant.parse(node.required("started").asText()),
        Optional.ofNullable(node.path("ended").textValue()).map(Instant::parse),
        State.valueOf(node.required("outcome").asText().toUpperCase(Locale.ROOT)),
        node.path("message").asText(),
        node.has("follows")
            ? texts(node.path("follows"))
            : lastByFile.getOrDefault(node.path("config_file").asText(), List.of()),
        Optional.ofNullable(node.get("filter")).map(index -> filters.get(index.asInt())));
  }

  byte[] encode() {
    ObjectNode root =
        JsonFiles.newObject().put("product", PRODUCT).put("format_version", formatVersion);
    root.put("clean_parts", cleanParts);
    ObjectNode algorithms = root.putObject("algorithms");
    new TreeMap<>(makers).forEach((name, maker) -> algorithms.set(name, maker.tree()));
    new TreeSet<>(remaking).forEach(name -> root.withArray("remaking").add(name));
    ArrayNode list = root.putArray("invocations");
    // Many invocations share one filter, which may name thousands of cells.
    List<Filter> filters =
        invocations.stream().flatMap(each -> each.filter().stream()).distinct().toList();
    for (Filter filter : filters) {
      ObjectNode node = root.withArray("filters").addObject().put("where", filter.where());
      filter.leftOut().forEach(node.putArray("left_out")::add);
    }
    for (Invocation invocation : invocations) {
      ObjectNode node = list.addObject();
      node.put("id", invocation.id())
          .put("config_file", invocation.configFile())
          .put("config", invocation.configText())
          .put("product_version", invocation.productVersion())
          .put("spark_version", invocation.sparkVersion())
          .put("java_version", invocation.javaVersion())
          .put("master", invocation.master())
          .put("started", invocation.started().toString())
          .put("ended", invocation.ended().map(Instant::toString).orElse(null))
          .put("outcome", invocation.outcome().label())
          .put("message", invocation.message());
      invocation.follows().forEach(node.putArray("follows")::add);
      invocation.filter().ifPresent(its -> node.put("filter", filters.indexOf(its)));
    }
    return JsonFiles.encode(root);
  }
}
