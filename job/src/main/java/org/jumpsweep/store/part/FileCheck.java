package org.jumpsweep.store.part;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import java.util.LinkedHashMap;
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
import org.apache.commons.lang3.exception.ExceptionUtils;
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

  /** Checks every byte of the files that were not yet read, without decoding a value. */
  public void verify(List<StoredFile> files) {
    readAll(
        files.stream().filter(one -> !footers.containsKey(one) && !damaged.contains(one)).toList(),
        RowReader::verify);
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
  public <T> Map<StoredFile, T> readAll(List<StoredFile> files, Function<RowReader, T> reading) {
    // Reading a label loads the plug-ins, and a broken one must not pass for a damaged file.
    Algorithms.all();
    boolean local = files.isEmpty() || files.get(0).storage().localRoot().isPresent();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            local ? Math.min(THREADS, Runtime.getRuntime().availableProcessors()) : THREADS);
    try {
      Map<StoredFile, CompletableFuture<Optional<T>>> tasks = new LinkedHashMap<>();
      files.forEach(file -> tasks.put(file, supplyAsync(() -> read(file, reading), pool)));
      Map<StoredFile, T> results = new LinkedHashMap<>();
      tasks.forEach((file, task) -> task.join().ifPresent(result -> results.put(file, result)));
      return results;
    } catch (CompletionException e) {
      return ExceptionUtils.rethrow(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private <T> Optional<T> read(StoredFile file, Function<RowReader, T> reading) {
    try {
      RowReader reader = file.reader();
      T result = reading.apply(reader);
      footers.put(file, reader.footer());
      if (reader.isOutdated) {
        outdated.add(file);
      }
      return Optional.of(result);
    } catch (RowReader.DamagedException | IllegalArgumentException e) {
      // The latter is a value that jumpsweep never writes, such as an unknown method.
      damaged.add(file);
      return Optional.empty();
    }
  }
}
