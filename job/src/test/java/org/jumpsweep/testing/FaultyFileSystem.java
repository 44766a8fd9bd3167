package org.jumpsweep.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** The local disk as {@code faulty:///}, with a hook before each change that may fail it. */
public final class FaultyFileSystem extends RawLocalFileSystem {
  /** A process with this property stands still just before it publishes a file of runs. */
  public static final String STALL = "faulty.stall";

  private static volatile Hook hook =
      (operation, file) -> {
        if (Boolean.getBoolean(STALL)
            && operation == Operation.RENAME
            && file.getParent().endsWith("runs")) {
          System.err.println(STALL);
          while (true) {
            LockSupport.park();
          }
        }
      };
  private static volatile Rename rename = Rename.ATOMIC;

  /** A change to the file system. */
  public enum Operation {
    CREATE,
    /** Comes after half of the bytes have been written. */
    WRITE,
    RENAME,
    DELETE
  }

  /** How a rename works. None replaces an existing file. */
  public enum Rename {
    ATOMIC,
    /** As on object stores: the copy appears whole, and then the source is deleted. */
    COPY,
    /** The copy grows in place. */
    SLOW_COPY
  }

  /** Called before each change; for a rename the file is the target. */
  public interface Hook {
    void before(Operation operation, java.nio.file.Path file) throws IOException;
  }

  /** Sets how all instances behave from now on. */
  public static void behave(Rename newRename, Hook newHook) {
    rename = newRename;
    hook = newHook;
  }

  public static void heal() {
    behave(Rename.ATOMIC, (operation, file) -> {});
  }

  public static String url(java.nio.file.Path dir) {
    return "faulty://" + dir.toAbsolutePath();
  }

  public static Configuration configuration() {
    Configuration hadoop = new Configuration(false);
    hadoop.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    return hadoop;
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(
        local.getLen(),
        local.isDirectory(),
        1,
        1 << 25,
        local.getModificationTime(),
        makeQualified(path));
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    java.nio.file.Path file = pathToFile(path).toPath();
    hook.before(Operation.CREATE, file);
    Files.createDirectories(file.getParent());
    Files.write(file, new byte[0]);
    OutputStream out =
        new ByteArrayOutputStream() {
          private boolean closed;

          @Override
          public void close() throws IOException {
            if (!closed) {
              closed = true;
              writeInHalves(file, toByteArray());
            }
          }
        };
    return new FSDataOutputStream(out, null);
  }

  private static void writeInHalves(java.nio.file.Path file, byte[] bytes) throws IOException {
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    hook.before(Operation.WRITE, file);
    Files.write(file, bytes);
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    java.nio.file.Path from = pathToFile(source).toPath();
    java.nio.file.Path to = pathToFile(target).toPath();
    hook.before(Operation.RENAME, to);
    if (Files.exists(to) || !Files.exists(from)) {
      return false;
    }
    switch (rename) {
      case ATOMIC -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      case COPY -> Files.createLink(to, from);
      case SLOW_COPY -> writeInHalves(to, Files.readAllBytes(from));
    }
    return rename == Rename.ATOMIC || delete(source, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (pathToFile(path).exists()) {
      hook.before(Operation.DELETE, pathToFile(path).toPath());
    }
    return super.delete(path, recursive);
  }
}
