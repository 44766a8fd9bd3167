package org.jumpsweep.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.jumpsweep.store.files.Storage;

/** Private local folders for copies of a folder's files. They are removed when the JVM ends. */
final class Scratch {
  private Scratch() {}

  static Storage newFolder() {
    try {
      Path folder = Files.createTempDirectory("jumpsweep-copy");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
      return Storage.at(folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder: " + e.getMessage(), e);
    }
  }
}
