package org.jumpsweep.sweep.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOFunction;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.json.ConfigBytes;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;

/**
 * How a config and its plug-ins reach a driver: as a file, at a URL, or packed into an argument.
 */
public final class ConfigSource {
  private ConfigSource() {}

  /** Reads a local file, and compiles its plug-ins. */
  public static Config read(Path file, SourcePlugins plugins) {
    return Config.parse(
        ConfigBytes.read(file),
        file.toString(),
        names ->
            plugins.compile(names.stream().map(it -> file.resolveSibling(it).toString()).toList()));
  }

  /** The same for a path, or for a URL, which Hadoop reads with these Spark settings. */
  public static Config read(String location, SparkSettings settings, SourcePlugins plugins) {
    try {
      if (!Storage.isUrl(location)) {
        return read(Path.of(location), plugins);
      }
      IOFunction<String, byte[]> opener = url -> download(url, settings);
      var folder = new org.apache.hadoop.fs.Path(location).getParent();
      UnaryOperator<String> beside = name -> new org.apache.hadoop.fs.Path(folder, name).toString();
      return Config.parse(
          opener.apply(location),
          location,
          names -> plugins.compile(names.stream().map(beside).toList(), opener));
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException(
          "cannot read the config %s: %s".formatted(location, Failures.oneLine(e)), e);
    }
  }

  private static byte[] download(String location, SparkSettings settings) throws IOException {
    var url = new org.apache.hadoop.fs.Path(location);
    try (InputStream in = url.getFileSystem(settings.hadoop()).open(url)) {
      return in.readNBytes(Config.MAX_BYTES + 1);
    }
  }

  /** The location's last part. */
  public static String fileName(String location) {
    return location.substring(
        1 + Math.max(location.lastIndexOf('/'), location.lastIndexOf(File.separatorChar)));
  }

  /** The config as one word that no shell or cluster manager alters. */
  public static String pack(Config config) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(config.text().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  public static Config unpack(String word, String fileName) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(word)))) {
      return Config.parse(new String(in.readNBytes(Config.MAX_BYTES + 1), UTF_8), fileName);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("the config was damaged on its way to the driver", e);
    }
  }
}
