package org.jumpsweep.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;

/** The files in which unfinished estimates wait: seconds, chunks, and a checksum. */
final class Checkpoints {
  /** It outlives a lease. */
  static final String FOLDER = Storage.WORK + "/checkpoints";

  private Checkpoints() {}

  /** A cell has one file, so that the chunks of an abandoned request do not pile up. */
  static String name(Cell cell) {
    return FOLDER + "/" + JsonFiles.hash(cell.toString());
  }

  static byte[] encode(Checkpoint checkpoint, String version) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeDouble(checkpoint.seconds());
      for (Map.Entry<Integer, double[]> chunk : new TreeMap<>(checkpoint.chunks()).entrySet()) {
        out.writeInt(chunk.getKey());
        out.writeInt(chunk.getValue().length);
        for (double value : chunk.getValue()) {
          out.writeDouble(value);
        }
      }
      out.writeLong(checksum(checkpoint.request(), version, bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The checkpoint, unless it is damaged, or of another request or version. */
  static Optional<Checkpoint> decode(
      Cell cell, EstimateRequest request, String version, byte[] bytes) {
    int end = bytes.length - Long.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (end < Double.BYTES || in.getLong(end) != checksum(request, version, bytes, end)) {
      return Optional.empty();
    }
    double seconds = in.getDouble();
    Map<Integer, double[]> chunks = new HashMap<>();
    while (in.position() < end) {
      int index = in.getInt();
      double[] values = new double[in.getInt()];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.getDouble();
      }
      chunks.put(index, values);
    }
    return Optional.of(new Checkpoint(cell, request, chunks, seconds));
  }

  /** It also covers all else that a chunk depends on. */
  private static long checksum(EstimateRequest request, String version, byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update((request + " " + version).getBytes(StandardCharsets.UTF_8));
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}
