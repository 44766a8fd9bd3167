package org.jumpsweep.config.json;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Limits;

/** A config file's bytes, and their text. */
public final class ConfigBytes {
  private ConfigBytes() {}

  /** The file's bytes, or one more than the limit: a pipe or a device may have no end. */
  public static byte[] read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw Context.ofFile(
          name, "this is a folder; name a config, such as configs/quickstart.json");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(Limits.BYTES + 1);
    } catch (NoSuchFileException e) {
      String guess = name + ".json";
      throw Context.ofFile(
          name,
          Files.exists(file.getFileSystem().getPath(guess))
              ? "no such file; did you mean " + guess + "?"
              : "no such file; check the path");
    } catch (AccessDeniedException e) {
      throw Context.ofFile(name, "permission to read it is denied; check the file's permissions");
    } catch (IOException e) {
      throw Context.ofFile(name, "cannot be read (" + e.getMessage() + "); check the path");
    }
  }

  public static void checkSize(int size, String fileName) {
    if (size > Limits.BYTES) {
      throw Context.ofFile(fileName, "the config is larger than 4 MB; write long lists as ranges");
    }
  }

  /** The text of a config in UTF-8, UTF-16 or UTF-32. */
  public static String decode(byte[] bytes, String fileName) {
    checkSize(bytes.length, fileName);
    // Where it keeps no table of names, Jackson decodes the bytes through a reader.
    try (JsonParser parser = JsonReader.FACTORY.createParser(bytes)) {
      String text = IOUtils.toString((Reader) parser.getInputSource());
      if (!text.contains("\uFFFD")) {
        return text;
      }
    } catch (IOException e) {
      // So it reports bytes that are no UTF-32.
    }
    throw Context.ofFile(fileName, "the file is not Unicode text; save it as UTF-8");
  }
}
