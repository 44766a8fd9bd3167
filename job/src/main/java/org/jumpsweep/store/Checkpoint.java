package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;

/**
 * The chunks of an estimate that are computed so far. Its file has the seconds, the chunks and a
 * checksum.
 *
 * @param chunks by index; a round that is under way has gaps
 * @param seconds the time spent in them
 */
public record Checkpoint(
    Cell cell, EstimateRequest request, Map<Integer, double[]> chunks, double seconds) {
  /** It outlives a lease. */
  static final String FOLDER = Storage.WORK + "/checkpoints";

  /** A cell has one file, so that the chunks of an abandoned request do not pile up. */
  static String pathOf(Cell cell) {
    return FOLDER + "/" + JsonFiles.hash(cell.toString());
  }

  byte[] encode(String version) {
    int words = 2 + chunks.values().stream().mapToInt(values -> 1 + values.length).sum();
    ByteBuffer out = ByteBuffer.allocate(words * Long.BYTES).putDouble(seconds);
    for (Map.Entry<Integer, double[]> chunk : new TreeMap<>(chunks).entrySet()) {
      out.putInt(chunk.getKey()).putInt(chunk.getValue().length);
      Arrays.stream(chunk.getValue()).forEach(out::putDouble);
    }
    return out.putLong(checksum(request, version, out.array())).array();
  }

  /** The checkpoint, unless it is damaged, or of another request or version. */
  static Optional<Checkpoint> decode(
      Cell cell, EstimateRequest request, String version, byte[] bytes) {
    int end = bytes.length - Long.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (end < Double.BYTES || in.getLong(end) != checksum(request, version, bytes)) {
      return Optional.empty();
    }
    Checkpoint found = new Checkpoint(cell, request, new HashMap<>(), in.getDouble());
    while (in.position() < end) {
      found.chunks.put(
          in.getInt(), DoubleStream.generate(in::getDouble).limit(in.getInt()).toArray());
    }
    return Optional.of(found);
  }

  /** It also covers all else that a chunk depends on. */
  private static long checksum(EstimateRequest request, String version, byte[] file) {
    CRC32 crc = new CRC32();
    crc.update((request + " " + version).getBytes(UTF_8));
    crc.update(file, 0, file.length - Long.BYTES);
    return crc.getValue();
  }
}
