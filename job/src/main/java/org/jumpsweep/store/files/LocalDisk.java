package org.jumpsweep.store.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A mounted file system. Hadoop's own access would call every file absent that it cannot stat. */
record LocalDisk(Path root) implements Disk {
  @Override
  public FileInfo stat(String name) throws IOException {
    return stat(root.resolve(name));
  }

  /** A link that leads nowhere is listed, and so fails only a command that needs it. */
  private static FileInfo statOrLink(Path path) throws IOException {
    try {
      return stat(path);
    } catch (IOException e) {
      return stat(path, LinkOption.NOFOLLOW_LINKS);
    }
  }

  private static FileInfo stat(Path path, LinkOption... links) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, links);
    return new FileInfo(file.size(), file.lastModifiedTime().toMillis(), file.isDirectory());
  }

  @Override
  public Map<String, FileInfo> list(String folder) throws IOException {
    Map<String, FileInfo> entries = new HashMap<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(root.resolve(folder))) {
      for (Path path : paths) {
        try {
          entries.put(path.getFileName().toString(), statOrLink(path));
        } catch (NoSuchFileException e) {
          // It was removed meanwhile.
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return entries;
  }

  @Override
  public byte[] read(String name) throws IOException {
    return Files.readAllBytes(root.resolve(name));
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    Files.write(withFolder(name), bytes);
  }

  @Override
  public void sync(String name) throws IOException {
    Path path = root.resolve(name);
    try (FileChannel channel =
        FileChannel.open(
            path, Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  @Override
  public void rename(String source, String target) throws IOException {
    Files.move(root.resolve(source), withFolder(target), StandardCopyOption.ATOMIC_MOVE);
  }

  private Path withFolder(String name) throws IOException {
    Path path = root.resolve(name);
    Path folder = Objects.requireNonNull(path.getParent());
    // Java 17 would refuse to "create" a folder that is reached through a link.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return path;
  }

  @Override
  public void delete(String name) throws IOException {
    Files.deleteIfExists(root.resolve(name));
  }
}
