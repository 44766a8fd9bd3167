package org.jumpsweep.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.text.failure.BadInputException;

/**
 * A distinct id of 16 bits for each function with its k. Unless two hashes collide, it does not
 * depend on the other cells, so that several exports can be loaded together.
 */
final class FunctionIds {
  /** IOHinspector holds ids and dimensions in 16 bits. */
  static final int LARGEST = 65_535;

  private static final int PER_PRESET = 1000;
  private static final int FIRST_HASHED = 10_000;
  private static final int HASHES = LARGEST + 1 - FIRST_HASHED;

  private final Map<String, Integer> hashes = new HashMap<>();
  private final BitSet taken = new BitSet();

  static String name(Cell cell) {
    return cell.function() + " k=" + cell.k();
  }

  int of(Cell cell) {
    int preset = Objective.PRESETS.indexOf(cell.function().label());
    return preset >= 0 && cell.k() < PER_PRESET
        ? (preset + 1) * PER_PRESET + cell.k()
        : FIRST_HASHED + hashes.computeIfAbsent(name(cell), this::freeHash);
  }

  private int freeHash(String name) {
    int wanted = Math.floorMod(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).hashCode(), HASHES);
    int next = taken.nextClearBit(wanted);
    int free = next < HASHES ? next : taken.nextClearBit(0);
    if (free == HASHES) {
      throw new BadInputException(
          "the folder has more pairs of a function and k than there are ids. Export a part of it, which `jumpsweep merge --where` makes.");
    }
    taken.set(free);
    return free;
  }
}
