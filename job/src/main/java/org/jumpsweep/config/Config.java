package org.jumpsweep.config;

import java.util.List;
import java.util.function.Consumer;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Context.Origin;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.json.ConfigBytes;
import org.jumpsweep.config.json.JsonReader;
import org.jumpsweep.config.model.UserModel;

/**
 * A checked config: its cells, and what it asks of each. Runs are held as ranges of seeds, so a
 * config of 10^9 runs is as small as one of ten. It is immutable.
 */
public final class Config {
  /** A run's budget where none is given. */
  public static final long DEFAULT_MAX_EVALUATIONS = 1_000_000_000;

  /** A larger file is refused. */
  public static final int MAX_BYTES = Limits.BYTES;

  private final String name;
  private final String text;
  private final CellTable cells;
  private final List<UserModel> models;
  private final List<String> notes;

  Config(String name, String text, CellTable cells, List<UserModel> models, List<String> notes) {
    this.name = name;
    this.text = text;
    this.cells = cells;
    this.models = models;
    this.notes = notes;
  }

  /**
   * Reads a config that the user has named, in UTF-8, UTF-16 or UTF-32.
   *
   * @param fileName names the config in messages, and the sweep if the config has no name
   * @param plugins loads the files under that key, before any algorithm is looked up
   * @throws ConfigException with all its faults
   */
  public static Config parse(byte[] bytes, String fileName, Consumer<List<String>> plugins) {
    return parse(ConfigBytes.decode(bytes, fileName), fileName, Origin.TYPED, plugins);
  }

  /**
   * Reads a config's text, whose plug-ins are loaded already.
   *
   * @param fileName names the config in messages, and the sweep if the config has no name
   * @throws ConfigException with all its faults
   */
  public static Config parse(String text, String fileName) {
    return parse(text, fileName, Origin.TYPED, files -> {});
  }

  /**
   * Reads the text of a config that has been run. It keeps the meaning it had then, even where a
   * new config is refused as a likely slip. Its {@code plugins} are never loaded.
   *
   * @throws ConfigException if it names an algorithm whose plug-in is absent, for example
   */
  public static Config parseStored(String text, String fileName) {
    return parse(text, fileName, Origin.STORED, files -> {});
  }

  private static Config parse(
      String text, String fileName, Origin origin, Consumer<List<String>> plugins) {
    ConfigBytes.checkSize(text.length(), fileName);
    Context context = new Context(fileName, text, origin);
    return new ConfigReader(context, plugins)
        .read(JsonReader.read(text, context), text, stem(fileName));
  }

  /** The sweep's name, or else the file's without its folder and {@code .json}. */
  public String name() {
    return name;
  }

  /** The source as it was written, decoded. Parsing it again gives the same config. */
  public String text() {
    return text;
  }

  /** Each cell once, in the order of {@link org.jumpsweep.kernel.Cell#compareTo}. */
  public Iterable<CellPlan> cells() {
    return cells;
  }

  public int cellCount() {
    return cells.size();
  }

  /** The runs of all cells, each once. Of a {@link Goal} only the first round counts. */
  public long runCount() {
    return cells.runCount();
  }

  /** The user's own formulas, in the order given. */
  public List<UserModel> models() {
    return models;
  }

  /** Lines to show the user, each about a value that is valid but may not be what they meant. */
  public List<String> notes() {
    return notes;
  }

  private static String stem(String fileName) {
    int folderEnd = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
    return fileName.substring(folderEnd + 1).replaceFirst("(?i)(?<=.)\\.json$", "");
  }
}
