package org.jumpsweep.store.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.StoredFile;

/** Reads stored files, and notes those that are damaged or of an earlier format. */
public final class FileCheck {
  /** On an object store, reading a small file is mostly waiting. */
  private static final int THREADS = 8;

  public final Set<StoredFile> damaged = ConcurrentHashMap.newKeySet();
  public final Set<StoredFile> outdated = ConcurrentHashMap.newKeySet();

  /** The entries of each footer. */
  public final Map<StoredFile, Map<String, String>> footers = new ConcurrentHashMap<>();

  private final Set<StoredFile> checked = ConcurrentHashMap.newKeySet();

  /** Checks every byte of the files that were not yet read, without decoding a value. */
  public void verify(List<StoredFile> files) {
    readAll(
        files.stream().filter(file -> !checked.contains(file)).toList(),
        reader -> {
          reader.verify();
          return true;
        });
  }

  /** Refuses the first of these files that was found damaged. */
  public void requireWhole(List<StoredFile> files) {
    for (StoredFile file : files) {
      if (damaged.contains(file)) {
        throw new RowReader.DamagedException(file);
      }
    }
  }

  /** What the function makes of each file that is not damaged, in the files' order. */
  public <T> List<T> readAll(List<StoredFile> files, Function<RowReader, T> reading) {
    // Reading a label loads the plug-ins, and a broken one must not pass for a damaged file.
    Algorithms.all();
    boolean local = files.isEmpty() || files.get(0).storage().localRoot().isPresent();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            local ? Math.min(THREADS, Runtime.getRuntime().availableProcessors()) : THREADS);
    try {
      List<CompletableFuture<Optional<T>>> results =
          files.stream()
              .map(file -> CompletableFuture.supplyAsync(() -> read(file, reading), pool))
              .toList();
      return results.stream().flatMap(result -> result.join().stream()).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private <T> Optional<T> read(StoredFile file, Function<RowReader, T> reading) {
    Optional<T> result = Optional.empty();
    try {
      RowReader reader = file.reader();
      result = Optional.of(reading.apply(reader));
      footers.put(file, reader.footer());
      if (reader.isOutdated()) {
        outdated.add(file);
      }
    } catch (RowReader.DamagedException | IllegalArgumentException e) {
      // The latter is a value that jumpsweep never writes, such as an unknown method.
      damaged.add(file);
    }
    checked.add(file);
    return result;
  }
}
