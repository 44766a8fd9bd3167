package org.jumpsweep.store.files;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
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
      List<FileStatus> files = new ArrayList<>();
      for (var entry : new LocalDisk(pathToFile(path).toPath()).list("").entrySet()) {
        Disk.FileInfo file = entry.getValue();
        Path at =
            new Path(
                folder.getScheme(), folder.getAuthority(), folder.getPath() + "/" + entry.getKey());
        files.add(
            new FileStatus(
                file.bytes(), file.isFolder(), 1, own.getBlockSize(), file.modified(), at));
      }
      return files.toArray(FileStatus[]::new);
    }
  }
}
