package org.jumpsweep.store.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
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

  /** Hadoop's own listing needs its native library on Windows, and is slow. */
  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    FileStatus own = getFileStatus(path);
    if (!own.isDirectory()) {
      return new FileStatus[] {own};
    }
    URI folder = own.getPath().toUri();
    List<FileStatus> entries = new ArrayList<>();
    try (DirectoryStream<java.nio.file.Path> names =
        Files.newDirectoryStream(pathToFile(path).toPath())) {
      for (java.nio.file.Path name : names) {
        try {
          BasicFileAttributes file = Files.readAttributes(name, BasicFileAttributes.class);
          entries.add(
              new FileStatus(
                  file.size(),
                  file.isDirectory(),
                  1,
                  own.getBlockSize(),
                  file.lastModifiedTime().toMillis(),
                  new Path(
                      folder.getScheme(),
                      folder.getAuthority(),
                      folder.getPath() + "/" + name.getFileName())));
        } catch (NoSuchFileException e) {
          // It was removed meanwhile.
        }
      }
    } catch (NoSuchFileException e) {
      throw new FileNotFoundException(path + " was removed");
    }
    return entries.toArray(FileStatus[]::new);
  }
}
