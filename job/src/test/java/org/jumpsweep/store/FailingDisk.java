package org.jumpsweep.store;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jumpsweep.store.files.Disk;
import org.jumpsweep.store.files.Storage;

/**
 * A disk in memory that promises no more than POSIX. A file's content outlasts a power cut only
 * once it is synced, and a change of names only once their folder is. Any call may be made to fail.
 */
final class FailingDisk implements Disk {
  /** What stands between the store and the disk. */
  interface Fault {
    /** Makes the call, or throws, or both. */
    Object call(String verb, String name, DiskCall call) throws IOException;
  }

  interface DiskCall {
    Object make() throws IOException;
  }

  static final Fault NONE = (verb, name, call) -> call.make();

  private static final class Inode {
    byte[] content;
    byte[] synced;
  }

  private static final Inode FOLDER = new Inode();

  /** A creation has no source, and a deletion no target. */
  private record Renaming(String source, String target, Inode file) {
    void applyTo(Map<String, Inode> names) {
      names.remove(source == null ? "" : source);
      if (target != null) {
        names.put(target, file);
      }
    }

    /** Nothing can have entered a folder whose creation is lost. */
    boolean isPossibleIn(Map<String, Inode> names) {
      return target == null || folderOf(target).isEmpty() || names.containsKey(folderOf(target));
    }

    boolean touches(String folder) {
      return folder.equals(folderOf(target == null ? source : target));
    }
  }

  Fault fault = NONE;

  private final Map<String, Inode> names = new TreeMap<>();
  private final Map<String, Inode> syncedNames = new TreeMap<>();
  private final List<Renaming> unsynced = new ArrayList<>();

  private static String folderOf(String name) {
    return Storage.foldersAbove(name).get(0);
  }

  /** The disk after a kill: all is there, and a later power cut may still take it. */
  synchronized FailingDisk copy() {
    FailingDisk copy = new FailingDisk();
    Map<Inode, Inode> twins = new HashMap<>(Map.of(FOLDER, FOLDER));
    names.forEach((name, file) -> copy.names.put(name, twin(file, twins)));
    syncedNames.forEach((name, file) -> copy.syncedNames.put(name, twin(file, twins)));
    unsynced.forEach(
        each -> copy.unsynced.add(new Renaming(each.source, each.target, twin(each.file, twins))));
    return copy;
  }

  private static Inode twin(Inode file, Map<Inode, Inode> twins) {
    return twins.computeIfAbsent(
        file,
        original -> {
          Inode twin = new Inode();
          twin.content = original.content;
          twin.synced = original.synced;
          return twin;
        });
  }

  /**
   * The disk after a power cut.
   *
   * @param keepsName says of each change of names that was not synced whether it is kept
   * @param keepsContent the same for content; what is not kept is cut in half
   */
  synchronized FailingDisk afterPowerCut(BooleanSupplier keepsName, BooleanSupplier keepsContent) {
    Map<String, Inode> left = new TreeMap<>(syncedNames);
    for (Renaming each : unsynced) {
      if (keepsName.getAsBoolean() && each.isPossibleIn(left)) {
        each.applyTo(left);
      }
    }
    FailingDisk next = new FailingDisk();
    left.forEach(
        (name, file) -> {
          if (Storage.foldersAbove(name).stream()
              .allMatch(f -> f.isEmpty() || left.containsKey(f))) {
            Inode kept = file.content == null ? FOLDER : new Inode();
            if (file.content != null) {
              boolean isWhole =
                  Arrays.equals(file.content, file.synced) || keepsContent.getAsBoolean();
              kept.content = Arrays.copyOf(file.content, file.content.length / (isWhole ? 1 : 2));
              kept.synced = kept.content;
            }
            next.names.put(name, kept);
            next.syncedNames.put(name, kept);
          }
        });
    return next;
  }

  /** The disk once all has been written out. */
  FailingDisk settled() {
    return afterPowerCut(() -> true, () -> true);
  }

  /** The content of each file. */
  synchronized Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    names.forEach((name, file) -> files.put(name, file.content));
    files.values().removeIf(content -> content == null);
    return files;
  }

  private synchronized Object call(String verb, String name, DiskCall call) throws IOException {
    // Renewals come with the clock, and would make the number of calls vary.
    return Thread.currentThread().getName().equals("jumpsweep-lease")
        ? call.make()
        : fault.call(verb, name, call);
  }

  private Inode find(String name) throws NoSuchFileException {
    Inode file = name.isEmpty() ? FOLDER : names.get(name);
    if (file == null) {
      throw new NoSuchFileException(name);
    }
    return file;
  }

  private static FileInfo info(Inode file) {
    return new FileInfo(file.content == null ? 0 : file.content.length, 0, file.content == null);
  }

  private void change(String source, String target, Inode file) {
    if (target != null && !folderOf(target).isEmpty() && !names.containsKey(folderOf(target))) {
      change(null, folderOf(target), FOLDER);
    }
    Renaming renaming = new Renaming(source, target, file);
    renaming.applyTo(names);
    unsynced.add(renaming);
  }

  @Override
  public FileInfo stat(String name) throws IOException {
    return (FileInfo) call("stat", name, () -> info(find(name)));
  }

  @Override
  @SuppressWarnings("unchecked")
  public Map<String, FileInfo> list(String folder) throws IOException {
    return (Map<String, FileInfo>) call("list", folder, () -> entries(folder));
  }

  private Map<String, FileInfo> entries(String folder) throws NoSuchFileException {
    find(folder);
    Map<String, FileInfo> entries = new HashMap<>();
    names.forEach(
        (name, file) -> {
          if (folderOf(name).equals(folder)) {
            entries.put(name.substring(name.lastIndexOf('/') + 1), info(file));
          }
        });
    return entries;
  }

  @Override
  public byte[] read(String name) throws IOException {
    return (byte[]) call("read", name, () -> find(name).content.clone());
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    call(
        "write",
        name,
        () -> {
          if (!names.containsKey(name)) {
            change(null, name, new Inode());
          }
          names.get(name).content = bytes.clone();
          return name;
        });
  }

  @Override
  public void sync(String name) throws IOException {
    call(
        "sync",
        name,
        () -> {
          Inode file = find(name);
          file.synced = file.content;
          unsynced.stream().filter(each -> each.touches(name)).forEach(e -> e.applyTo(syncedNames));
          return unsynced.removeIf(each -> each.touches(name));
        });
  }

  @Override
  public void rename(String source, String target) throws IOException {
    call(
        "rename",
        target,
        () -> {
          change(source, target, find(source));
          return target;
        });
  }

  @Override
  public void delete(String name) throws IOException {
    call(
        "delete",
        name,
        () -> {
          if (names.containsKey(name)) {
            if (!entries(name).isEmpty()) {
              throw new DirectoryNotEmptyException(name);
            }
            change(name, null, FOLDER);
          }
          return name;
        });
  }
}
