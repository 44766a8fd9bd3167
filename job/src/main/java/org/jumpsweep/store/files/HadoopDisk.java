package org.jumpsweep.store.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.jspecify.annotations.Nullable;

/** HDFS, an object store, or whatever else Hadoop has a connector for. */
final class HadoopDisk implements Disk {
  private final FileSystem fs;
  private final Path root;
  private @Nullable FileContext context;

  HadoopDisk(FileSystem fs, Path root) {
    this.fs = fs instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : fs;
    this.root = root;
  }

  /** A colon in a name is no scheme. */
  static Path below(Path root, String name) {
    return name.isEmpty() ? root : new Path(root, new Path(null, null, "./" + name));
  }

  private static FileInfo info(FileStatus status) {
    return new FileInfo(status.getLen(), status.getModificationTime(), status.isDirectory());
  }

  @Override
  public FileInfo stat(String name) throws IOException {
    return info(fs.getFileStatus(below(root, name)));
  }

  @Override
  public Map<String, FileInfo> list(String folder) throws IOException {
    Map<String, FileInfo> entries = new HashMap<>();
    for (FileStatus entry : fs.listStatus(below(root, folder))) {
      entries.put(entry.getPath().getName(), info(entry));
    }
    return entries;
  }

  @Override
  public byte[] read(String name) throws IOException {
    try (InputStream in = fs.open(below(root, name))) {
      return in.readAllBytes();
    }
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    try (FSDataOutputStream out = fs.create(below(root, name), true)) {
      out.write(bytes);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    }
  }

  @Override
  public void sync(String name) {
    // Content is synced as it is written, and such a service keeps the names that it has confirmed.
  }

  @Override
  public void rename(String source, String target) throws IOException {
    Path from = below(root, source);
    Path to = below(root, target);
    // Without a source the target must stay.
    stat(source);
    fs.mkdirs(to.getParent());
    if ("hdfs".equals(root.toUri().getScheme())) {
      context().rename(from, to, Options.Rename.OVERWRITE);
    } else {
      delete(target);
      if (!fs.rename(from, to)) {
        throw new IOException("the file system refused the rename");
      }
    }
  }

  /** Each new one would open a client of its own. */
  private synchronized FileContext context() throws IOException {
    if (context == null) {
      context = FileContext.getFileContext(fs.getUri(), fs.getConf());
    }
    return context;
  }

  @Override
  public void delete(String name) throws IOException {
    Path path = below(root, name);
    if (!fs.delete(path, false) && fs.exists(path)) {
      throw new IOException("the file system refused");
    }
  }
}
