package org.jumpsweep.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * What a folder's report was made from, and what it wrote.
 *
 * @param state a hash of the configs, the makers and the stored files
 * @param build differs between any two builds that might write different reports
 * @param files a hash of each file's content, by its path
 */
record ReportStamp(String state, String build, Map<String, String> files) {
  static final String FILE = ".report-stamp";

  static String stateOf(Snapshot snapshot) {
    // Each config once, in order of last use, since a later one overrides an earlier one.
    Set<List<Object>> configs = new LinkedHashSet<>();
    for (Invocation call : snapshot.invocations()) {
      if (call.outcome() != Invocation.State.REFUSED) {
        List<Object> config = List.of(call.configFile(), call.configText(), call.filter());
        configs.remove(config);
        configs.add(config);
      }
    }
    StringBuilder state = new StringBuilder(Manifest.fingerprint(snapshot.storedFiles()));
    new TreeMap<>(snapshot.makers()).forEach((name, by) -> state.append(name).append(by.tree()));
    return JsonFiles.hash(state.append(configs).toString());
  }

  /** Empty if there is none, or it is damaged or of format 3. */
  static Optional<ReportStamp> of(Snapshot snapshot) {
    return snapshot.listing.document(FILE).flatMap(JsonFiles::parse).map(ReportStamp::decode);
  }

  private static ReportStamp decode(JsonNode root) {
    Map<String, String> files = JsonFiles.entries(root.path("files"), JsonNode::asText);
    return new ReportStamp(root.path("state").asText(), root.path("build").asText(), files);
  }

  byte[] encode() {
    ObjectNode root = JsonFiles.newObject().put("state", state).put("build", build);
    files.forEach(root.putObject("files")::put);
    return JsonFiles.encode(root);
  }

  /** Whether the report is of this state and build, and is still just as it was written. */
  boolean isCurrent(Snapshot snapshot, String ofBuild) {
    return state.equals(stateOf(snapshot))
        && build.equals(ofBuild)
        && snapshot.listing.marks().isEmpty()
        && snapshot.files(Table::isDerived).stream().allMatch(t -> files.containsKey(t.path()))
        && files.keySet().stream()
            .allMatch(path -> snapshot.storage.read(path).filter(b -> wrote(path, b)).isPresent());
  }

  boolean wrote(String path, byte[] content) {
    return JsonFiles.hash(content).equals(files.get(path));
  }

  /** The hashes of the files that jumpsweep is known to have written. */
  static Map<String, String> written(Snapshot snapshot) {
    Map<String, String> files =
        new TreeMap<>(of(snapshot).map(ReportStamp::files).orElseGet(() -> ofFormat3(snapshot)));
    // A stamp may come from anybody.
    files.keySet().removeIf(path -> !path.matches("(\\w+/)?\\w[\\w.-]*"));
    return files;
  }

  /** Its lines are a hash of the inputs, one hash of all that was written, and the files' names. */
  private static Map<String, String> ofFormat3(Snapshot snapshot) {
    List<String> lines = snapshot.listing.lines(FILE);
    Map<String, String> files = new LinkedHashMap<>();
    StringJoiner all = new StringJoiner("\0");
    Stream<String> tables = snapshot.files(Table::isDerived).stream().map(StoredFile::path);
    for (String path : Stream.concat(tables, lines.stream().skip(2)).toList()) {
      if (path.matches("[\\w/.-]+")) {
        Optional<String> hash = snapshot.storage.read(path).map(JsonFiles::hash);
        hash.ifPresent(its -> files.put(path, its));
        all.add(path + hash);
      }
    }
    return lines.size() > 2 && lines.get(1).equals(JsonFiles.hash(all.toString()))
        ? files
        : Map.of();
  }
}
