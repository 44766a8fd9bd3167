package org.jumpsweep.store.files;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk for embedded Spark, without the calls that need Hadoop's library on Windows. */
public final class EmbeddedFileSystem extends LocalFileSystem {
  public EmbeddedFileSystem() {
    super(new WithoutNativeCalls());
  }

  private static final class WithoutNativeCalls extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The umask has decided already.
    }

    @Override
    public FileStatus[] listStatus(Path path) throws IOException {
      FileStatus own = getFileStatus(path);
      if (!own.isDirectory()) {
        return new FileStatus[] {own};
      }
      URI folder = own.getPath().toUri();
      return new LocalDisk(pathToFile(path).toPath())
          .list("").entrySet().stream()
              .map(
                  file ->
                      new FileStatus(
                          file.getValue().bytes(),
                          file.getValue().isFolder(),
                          1,
                          own.getBlockSize(),
                          file.getValue().modified(),
                          new Path(
                              folder.getScheme(),
                              folder.getAuthority(),
                              folder.getPath() + "/" + file.getKey())))
              .toArray(FileStatus[]::new);
    }
  }
}
