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
 *
 * @param name the sweep's, or else the file's without its folder and {@code .json}
 * @param text the source as it was written, decoded. Parsing it again gives the same config.
 * @param cells each once, in the order of {@link org.jumpsweep.kernel.Cell#compareTo}
 * @param runCount the runs of all cells, each once. Of a {@link Goal} only the first round counts.
 * @param models the user's own formulas, in the order given
 * @param notes lines to show the user, each about a value that is valid but may not be meant
 */
public record Config(
    String name,
    String text,
    List<CellPlan> cells,
    long runCount,
    List<UserModel> models,
    List<String> notes) {
  /** A run's budget where none is given. */
  public static final long DEFAULT_MAX_EVALUATIONS = 1_000_000_000;

  /** A larger file is refused. */
  public static final int MAX_BYTES = Limits.BYTES;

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

  /** The same for a config's text, whose plug-ins are loaded already. */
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
    String stem = fileName.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)(?<=.)\\.json$", "");
    return new ConfigReader(JsonReader.read(text, context), context).read(text, stem, plugins);
  }

  public int cellCount() {
    return cells.size();
  }
}
