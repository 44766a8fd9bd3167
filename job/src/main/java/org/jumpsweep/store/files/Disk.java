package org.jumpsweep.store.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Map;

/**
 * The calls that a results folder needs of a file system, on names below its root. Only {@link
 * NoSuchFileException}, or Hadoop's {@link FileNotFoundException}, means that a file is absent. A
 * call that fails may have taken effect.
 */
public interface Disk {
  /** What a listing tells of a file or a folder. */
  record FileInfo(long bytes, long modified, boolean isFolder) {}

  FileInfo stat(String name) throws IOException;

  Map<String, FileInfo> list(String folder) throws IOException;

  byte[] read(String name) throws IOException;

  /** Writes in place, and creates the folders above. */
  void write(String name, byte[] bytes) throws IOException;

  /** Makes a file's content, or the names in a folder, outlast a power cut. */
  void sync(String name) throws IOException;

  /** Replaces the target, and creates the folders above. The source goes last. */
  void rename(String source, String target) throws IOException;

  /** Deletes a file or an empty folder, if it exists. */
  void delete(String name) throws IOException;
}
