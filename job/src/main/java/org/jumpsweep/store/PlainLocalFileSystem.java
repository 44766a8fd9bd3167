package org.jumpsweep.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk without Hadoop's habits: no .crc files, no chmod process per file (nor winutils on
 * Windows), and no silent copy when a rename fails, which would show readers a partial file.
 */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The umask has decided already.
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    java.nio.file.Path from = pathToFile(source).toPath();
    // Without this a power cut could leave the new name with no content.
    if (Files.isWritable(from)) {
      try (FileChannel content = FileChannel.open(from, StandardOpenOption.WRITE)) {
        content.force(true);
      }
    }
    Files.move(from, pathToFile(target).toPath(), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }
}
